import { type createRequire, isBuiltin } from 'node:module';
import { isAbsolute } from 'node:path';
import { type LiveModule, type Registry, REGISTRY_KEY } from '../../contract/live-module';
import type { MockedFile, MockedModule, ModuleFacts, ModuleHost } from '../../contract/mocked-file';
import { shared } from '../../state/shared-state';
import { isRelative, packageNameOf } from '../../transform/analysis/imports';
import type { Project } from '../../transform/project';
import { warn } from '../../warnings/warn';
import { MockGraph } from '../graph/mock-graph';
import { type Request, type Resolving, runNow } from '../graph/resolving';
import { Sources } from '../graph/sources';
import { followSnapshot } from './snapshots';

/** What is used here of the `jest` object. */
interface Jest {
    doMock(name: string, factory: () => unknown, options?: { virtual: boolean }): void;
    requireActual(name: string): unknown;
    unstable_mockModule(name: string, factory: () => unknown, options?: { virtual: boolean }): void;
    unstable_unmockModule?(name: string): void;
}

/** What a file that calls `Mock.module` hands over. */
export interface Caller {
    readonly file: string;
    readonly globals: { jest: Jest; afterAll?(hook: () => void): void };
    /** The sandbox's own `node:module`, whose `require` goes through Jest. */
    readonly modules: { createRequire: typeof createRequire };
    /** Set for an ES module. */
    readonly import?: (specifier: string) => Promise<unknown>;
}

/** A module's `again`. `started` gets the new instance before its code runs. */
export type RunAgain = ((count?: number, started?: (module: NodeJS.Module) => void) => unknown) & { filename: string };

/** What the transformer knew of each such file. Jest's cache keeps its code, so all else is found out when it runs. */
export const callers = shared('jest callers', () => new Map<string, { project: Project; isSetUp: boolean }>());

/** For each sandbox: the newest mock of each module. */
const newest = new WeakMap<object, Map<string, MockedModule>>();

class JestModuleHost implements ModuleHost {
    readonly facts: readonly ModuleFacts[];
    readonly problem: string | undefined;
    readonly isLazy: boolean;
    readonly requireReal: ModuleHost['requireReal'];
    private readonly require: NodeJS.Require;
    private readonly sources: Sources;
    private readonly graph: MockGraph;
    private readonly isTestFile: boolean;
    private modules: readonly MockedModule[] = [];

    constructor(
        private readonly caller: Caller,
        private readonly sandbox: typeof globalThis,
    ) {
        const { project, isSetUp } = callers.get(caller.file)!;
        const matchers = Reflect.get(sandbox, Symbol.for('$$jest-matchers-object')) as
            { state?: { testPath?: string } } | undefined;
        this.isTestFile = matchers?.state?.testPath === caller.file;
        this.isLazy = isSetUp;
        this.require = caller.modules.createRequire(caller.file);
        this.sources = new Sources(project);
        this.graph = this.run(MockGraph.of(caller.file, this.sources));
        // An ES module of Jest's needs the names of its exports, and those come from its importers.
        if (caller.import) this.run(this.graph.exploreAll());
        this.facts = this.graph.mocks.map(({ facts }) => facts);
        this.problem = this.isTestFile || isSetUp ? undefined : this.whyHelperIsTooLate();
        if (!caller.import) this.requireReal = (at): unknown => caller.globals.jest.requireActual(this.nameOf(at));
    }

    install(file: MockedFile): void {
        const { jest, afterAll } = this.caller.globals;
        const earlier = newest.get(this.sandbox) ?? new Map<string, MockedModule>();
        newest.set(this.sandbox, earlier);
        this.modules = file.modules;
        for (const [at, mock] of file.modules.entries()) {
            const { id } = mock.facts;
            // Jest goes on giving the mock of a set-up file, once anything has asked for it.
            earlier.get(id ?? mock.specifier)?.yieldTo(mock);
            earlier.set(id ?? mock.specifier, mock);
            for (const name of this.spellingsOf(mock))
                jest.doMock(name, () => mock.forRequire(), { virtual: id === undefined || id === name });
            if (this.caller.import && !mock.needsReal) this.mockEsModule(at);
        }
        if (!this.isTestFile) return;
        this.renewEarlierImporters(earlier);
        if (this.facts.some(({ id }) => id === undefined)) afterAll?.(() => file.reportUnused());
    }

    /** Jest has no way to import the real ES module once it is mocked. */
    async importReals(): Promise<void> {
        for (const at of this.graph.realsInOrder()) {
            this.warnOfCycle(at);
            this.caller.globals.jest.unstable_unmockModule?.(this.nameOf(at));
            this.modules[at]?.giveReal(await this.caller.import?.(this.nameOf(at)));
            this.mockEsModule(at);
        }
    }

    private warnOfCycle(at: number): void {
        const importer = this.graph.importerInCycleWith(at);
        if (importer === undefined) return;
        const [name, file] = [this.nameOf(at), this.sources.project.selection.nameOf(importer)];
        warn(
            'missed-swap',
            `${file} imports ${name}`,
            `${file} gets the real '${name}', and not its mock: the two import each other, and in ESM mode Jest ` +
                'loads the real module only while it is not mocked.\n' +
                'Give Mock.module the members without the real module, or use swap(module, { name: fake }) in its place.',
        );
    }

    private mockEsModule(at: number): void {
        const mock = this.modules[at] as MockedModule;
        const factory = (): object => {
            const exports = mock.forImport();
            const names = [...new Set([...Object.keys(exports), ...this.graph.namesOf(at)])];
            followSnapshot(names, module =>
                mock.bind(module.namespace, now => names.forEach(name => module.setExport(name, now[name]))),
            );
            return Object.fromEntries(names.map(name => [name, exports[name]]));
        };
        for (const name of this.spellingsOf(mock))
            this.caller.globals.jest.unstable_mockModule(name, factory, { virtual: mock.facts.id === undefined });
    }

    /** Modules that a set-up file has loaded hold the real module. They run again when this file imports them. */
    private renewEarlierImporters(mocked: ReadonlyMap<string, MockedModule>): void {
        const { jest } = this.caller.globals;
        const dependents = (Reflect.get(this.sandbox, Symbol.for(REGISTRY_KEY)) as Registry | undefined)?.dependents;
        const importersOf = (exports: unknown): LiveModule[] => dependents?.get(exports as object) ?? [];
        const importers = new Set(this.facts.flatMap(({ id }) => importersOf(this.loadedExportsOf(id))));
        // Jest can't be asked what the file's own `jest.mock` calls have replaced, and those must stay.
        if (importers.size === 0 || /\bjest\s*\.\s*mock\b/.test(this.sources.textOf(this.caller.file))) return;
        for (const importer of importers) {
            const again = importer.again as RunAgain | undefined;
            if (again?.filename === undefined || mocked.has(again.filename) || !this.require.cache[again.filename])
                continue;
            if (this.require(again.filename) !== importer.self) continue;
            for (const next of importersOf(importer.self)) importers.add(next);
            let instance: NodeJS.Module | undefined;
            jest.doMock(again.filename, () =>
                instance ? instance.exports : again(0, started => (instance = started)),
            );
        }
    }

    private loadedExportsOf(id: string | undefined): unknown {
        if (id?.startsWith('node:'))
            return this.caller.globals.jest.requireActual(isBuiltin(id.slice(5)) ? id.slice(5) : id);
        return id === undefined ? undefined : this.require.cache[id]?.exports;
    }

    private whyHelperIsTooLate(): string | undefined {
        const { file, import: isModule } = this.caller;
        const hasTestStarted = Boolean(this.require.main);
        const loaded = this.graph.mocks.find(
            ({ facts: { id } }) => id !== undefined && this.require.cache[id] !== undefined,
        );
        if (!isModule && !(hasTestStarted && loaded)) return undefined;
        const cause = isModule
            ? "Jest links all of a test file's ES modules before any of them runs"
            : `'${loaded?.specifier}' has loaded already`;
        return (
            `Mock.module in ${this.sources.project.selection.nameOf(file)} comes too late for the test that imports this file: ${cause}.\n` +
            'Call it in the test file, or list this file under setupFilesAfterEnv.'
        );
    }

    private nameOf(at: number): string {
        return this.graph.mocks[at]?.specifier as string;
    }

    /** Older Jests keep a builtin's two names apart. */
    private spellingsOf({ specifier, facts: { id } }: MockedModule): string[] {
        const bare = id?.startsWith('node:') ? id.slice('node:'.length) : undefined;
        return bare === undefined || !isBuiltin(bare) ? [specifier] : [bare, id as string];
    }

    private run<T>(work: Resolving<T>): T {
        return runNow(work, request => this.resolve(request));
    }

    private resolve({ specifier, importer }: Request): string | undefined {
        try {
            const file = this.caller.modules.createRequire(importer).resolve(specifier);
            // `moduleNameMapper` may put one script in the place of every image or style sheet.
            const isStandIn =
                /\.(?![cm]?[jt]sx?$|json$)\w+$/.test(specifier) && !file.includes(specifier.replace(/.*\//, ''));
            return isStandIn && isAbsolute(file) ? `${file}?asset` : file;
        } catch {
            // A package may be there for `import` alone.
            const name = isRelative(specifier) ? undefined : packageNameOf(specifier);
            return name && this.sources.project.packagesFor(importer).isDependency(name) ? specifier : undefined;
        }
    }
}

export function moduleHostFor(caller: Caller, sandbox: typeof globalThis): ModuleHost {
    return new JestModuleHost(caller, sandbox);
}
