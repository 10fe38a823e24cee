import Module from 'node:module';
import { sep } from 'node:path';
import type { MockedFile, MockedModule, ModuleFacts, ModuleHost } from '../../contract/mocked-file';
import { shared } from '../../state/shared-state';
import { resolve, runNow } from '../graph/resolving';
import { resolveAsRequire } from '../node/graphs';
import { isLoaded, keepSourceMap, setAsideImporters, workerState } from './module-cache';

/** What is used here of the module `vitest`. */
interface Vitest {
    vi: {
        doMock(id: string, factory: () => unknown): void;
        importActual(id: string): Promise<unknown>;
    };
    afterAll(hook: () => void): void;
}

/** What the plugin found out about a file that calls `Mock.module`. */
export interface Caller {
    readonly file: string;
    readonly facts: readonly ModuleFacts[];
    /** Vite's id for each mocked module. */
    readonly ids: readonly string[];
}

/** What to take back before the next test file, where files share their modules. */
const toUndo = shared('vitest mocks', (): (() => void)[] => []);

export function endMockedFile(): void {
    for (const undo of toUndo.splice(0).reverse()) undo();
}

/** Vitest leaves `require` to Node. */
function hookRequire(mocks: readonly MockedModule[]): () => void {
    const loader = Module as unknown as {
        _load(name: string, parent?: NodeJS.Module | null, isMain?: boolean): unknown;
        _cache: Record<string, unknown>;
    };
    const { _load, _cache } = loader;
    const isOwn = (file: string | null | undefined): file is string =>
        Boolean(file) && !file?.includes(`${sep}node_modules${sep}`) && !file?.startsWith(__dirname);
    const loadedBefore = new Set(Object.keys(_cache));
    loader._load = function (name, parent, isMain): unknown {
        const importer = parent?.filename;
        const id = isOwn(importer)
            ? runNow(resolve(name, importer, 'require'), resolveAsRequire)?.replaceAll(sep, '/')
            : null;
        const isThis = ({ specifier, facts }: MockedModule): boolean =>
            facts.id === undefined
                ? specifier.endsWith(name) && id === undefined
                : facts.id === id ||
                  (id !== null && !name.startsWith('.') && facts.id.includes(`/node_modules/${name}/`));
        const mock = id === null ? undefined : mocks.find(isThis);
        return mock ? mock.forRequire() : _load.call(this, name, parent, isMain);
    };
    return () => {
        loader._load = _load;
        for (const file of Object.keys(_cache)) if (!loadedBefore.has(file) && isOwn(file)) delete _cache[file];
    };
}

export function moduleHostFor({ file, facts, ids }: Caller, { vi, afterAll }: Vitest): ModuleHost {
    const { filepath, config } = workerState();
    const isTestFile = filepath === file;
    const isHelper = !isTestFile && !config.setupFiles.includes(file);
    const hasTestStarted = filepath !== undefined && isLoaded(filepath);
    const loaded = isHelper && hasTestStarted ? ids.find(id => isLoaded(id, filepath)) : undefined;
    let modules: readonly MockedModule[] = [];
    const asked = new Set<number>();
    const thrown = new Set<unknown>();

    /** In an import cycle the real module asks for its own mock, which must not wait for it. */
    const giveReal = async (at: number): Promise<void> => {
        if (!modules[at]?.needsReal || asked.has(at)) return;
        asked.add(at);
        const real = await vi.importActual(ids[at] as string);
        keepSourceMap(ids[at] as string);
        modules[at]?.giveReal(real);
    };

    return {
        facts,
        isLazy: !isTestFile && !isHelper,
        problem:
            loaded &&
            `Mock.module in ${file} comes too late for the test that imports this file: ${loaded} has loaded already.\n` +
                'Call it in the test file, or list this file under setupFiles.',
        install(running: MockedFile): void {
            ({ modules } = running);
            // A real module that has loaded already may still run, for a set-up file or a later test file.
            ids.forEach(keepSourceMap);
            toUndo.push(setAsideImporters(ids, [file, filepath, ...config.setupFiles]), hookRequire(modules));
            for (const [at, mock] of modules.entries()) {
                vi.doMock(ids[at] as string, async () => {
                    // Too early, the mock throws with no real module loaded.
                    if (mock.isGiven) await giveReal(at);
                    try {
                        return mock.forImport();
                    } catch (error) {
                        thrown.add(error);
                        throw error;
                    }
                });
            }
            if (isTestFile && facts.some(({ id }) => id === undefined)) afterAll(() => running.reportUnused());
        },
        unwrap(error: unknown): unknown {
            const { cause } = Object(error) as { cause?: unknown };
            return thrown.has(cause) ? cause : undefined;
        },
        async importReals(): Promise<void> {
            for (const at of modules.keys()) await giveReal(at);
        },
    };
}
