import { isAbsolute } from 'node:path';
import type { ModuleFacts, ModuleHost } from '../../contract/mocked-file';
import { isRelative } from '../../transform/analysis/imports';
import type { CallSummary } from '../../transform/analysis/summary';
import type { Resolving } from './resolving';
import type { Sources } from './sources';

export interface Mocked extends CallSummary {
    readonly facts: ModuleFacts;
}

/**
 * The modules that one test file imports, with its `Mock.module` calls in place. Where test files share their modules,
 * those that lead to a mocked one must run again for this file.
 */
export class MockGraph {
    /** For each file that has been explored and each mock, by its place: the files that import it. */
    private readonly importers = new Map<string | number, Set<string>>();
    /** For each of those: the names that are read from it. */
    private readonly wanted = new Map<string | number, Set<string>>();
    /** For each of those: the barrels that export all of it. */
    private readonly barrels = new Map<string | number, Set<string>>();
    private readonly explored = new Set<string>();
    private readonly leading = new Set<string>();
    private hasComputedImport = false;

    private constructor(
        readonly testFile: string,
        readonly mocks: readonly Mocked[],
        private readonly sources: Sources,
    ) {}

    /** Without `explore`, it knows only the mocks. */
    static *of(testFile: string, sources: Sources): Resolving<MockGraph> {
        const mocks: Mocked[] = [];
        for (const call of sources.summaryOf(testFile).calls)
            mocks.push({
                ...call,
                facts: yield* sources.factsOf(yield* sources.resolveMocked(call.specifier, testFile)),
            });
        return new MockGraph(testFile, mocks, sources);
    }

    /** The place of the call that mocks this module, or -1. A package may have one file for `import` and one for `require`. */
    mockOf(id: string | undefined, specifier: string): number {
        const isSamePackage = ({ specifier: name, facts }: Mocked): boolean =>
            name === specifier &&
            !isRelative(name) &&
            !this.sources.isOwnScript(facts.id) &&
            !this.sources.isOwnScript(id);
        return this.mocks.findIndex(mock => (id !== undefined && mock.facts.id === id) || isSamePackage(mock));
    }

    /** Reads all that the test file, and the real modules that it asks for, may import. */
    *exploreAll(): Resolving<this> {
        for (const { needsReal, facts } of this.mocks)
            if (needsReal && facts.id !== undefined) yield* this.explore(facts.id);
        yield* this.explore(this.testFile);
        return this;
    }

    /** Whether the test file needs an instance of its own of this module. */
    *leadsToMock(id: string | undefined): Resolving<boolean> {
        if (id === undefined || id === this.testFile) return false;
        yield* this.explore(id);
        return this.leading.has(id);
    }

    /** The exports that an ES module for this mock must have, for its importers to link. */
    namesOf(at: number): string[] {
        const { facts, names } = this.mocks[at] as Mocked;
        const all = new Set([...facts.exports.map(([name]) => name), ...(facts.kind === 'esm' ? [] : ['default'])]);
        if (facts.isComplete && facts.kind !== 'data') return [...all];
        const readFrom = new Set<string | number>([at]);
        for (const module of readFrom) for (const barrel of this.barrels.get(module) ?? []) readFrom.add(barrel);
        const wanted = [...readFrom].flatMap(module => [...(this.wanted.get(module) ?? [])]);
        return [...new Set([...all, ...names, ...wanted])].filter(
            name => !/^(then|__esModule)$|\p{Surrogate}/u.test(name),
        );
    }

    /** The calls that need the real module, each after those whose mocks that module imports. */
    realsInOrder(): number[] {
        const dependsOn = (at: number, other: number): boolean =>
            this.filesLeadingTo(other).has(this.mocks[at]?.facts.id as string);
        const calls = [...this.mocks.keys()].filter(at => this.mocks[at]?.needsReal);
        const ordered = new Set<number>();
        const add = (at: number, above: readonly number[]): void => {
            for (const other of calls)
                if (!above.includes(other) && !ordered.has(other) && dependsOn(at, other))
                    add(other, [...above, other]);
            ordered.add(at);
        };
        for (const at of calls) add(at, [at]);
        return [...ordered];
    }

    /** A file that imports this mocked module, and that the real module imports in turn. */
    importerInCycleWith(at: number): string | undefined {
        const { id } = (this.mocks[at] as Mocked).facts;
        return [...(this.importers.get(at) ?? [])].find(file => id !== undefined && this.filesLeadingTo(file).has(id));
    }

    /** What the test file's run-time needs to know. An entry point is no helper, whatever it looks like. */
    describe(isEntryPoint: boolean): Pick<ModuleHost, 'facts' | 'problem' | 'unused'> {
        const { sources, testFile, mocks } = this;
        const isImported = (at: number): boolean => [...(this.importers.get(at) ?? [])].some(file => file !== testFile);
        const unused = this.hasComputedImport ? [] : [...mocks.keys()].filter(at => !isImported(at));
        const { declaresTests, exports, imports } = sources.summaryOf(testFile);
        const hasExports = exports.own.length + exports.passedOn.length + exports.stars.length > 0;
        const isHelper = !isEntryPoint && !declaresTests && (hasExports || unused.length === mocks.length);
        const problem =
            `${sources.project.selection.nameOf(testFile)} calls Mock.module and has no tests. ` +
            'In this host, such a call holds only for what its own file imports, and not for the tests that import that file.\n' +
            'Move the call to each test file. They can share the members: Mock.module(db, createMembers())';
        const isNamedOnce = (at: number): boolean =>
            imports.filter(one => one.specifier === mocks[at]?.specifier).length < 2;
        return {
            facts: mocks.map(({ facts }) => facts),
            unused: unused.filter(isNamedOnce),
            problem: isHelper ? problem : undefined,
        };
    }

    private filesLeadingTo(module: string | number): Set<string> {
        const files = new Set(this.importers.get(module));
        for (const file of files) for (const importer of this.importers.get(file) ?? []) files.add(importer);
        return files;
    }

    private *explore(start: string): Resolving<void> {
        const { sources, explored } = this;
        const isOurs = (id: string | undefined): id is string =>
            id !== undefined && isAbsolute(id) && sources.project.selection.has(id);
        if (explored.has(start) || !isOurs(start)) return;
        const found = new Set([start]);
        const leading = new Set<string>();
        for (const file of found) {
            const { imports, exports, hasComputedImport } = sources.summaryOf(file);
            // Whatever it imports may lead to a mock.
            if (hasComputedImport) leading.add(file);
            this.hasComputedImport ||= hasComputedImport;
            for (const { specifier, kind, names } of imports) {
                const id = yield* sources.resolve(specifier, file, kind);
                const at = this.mockOf(id, specifier);
                if (at === -1 && !isOurs(id)) continue;
                const module = at === -1 ? (id as string) : at;
                addTo(this.importers, module, [file]);
                addTo(this.wanted, module, names);
                if (exports.stars.includes(specifier)) addTo(this.barrels, module, [file]);
                if (typeof module === 'number' || this.leading.has(module)) leading.add(file);
                else if (!explored.has(module)) found.add(module);
            }
        }
        for (const file of leading) for (const importer of this.importers.get(file) ?? []) leading.add(importer);
        // Only now, since another request may be exploring at the same time.
        for (const file of leading) this.leading.add(file);
        for (const file of found) explored.add(file);
    }
}

function addTo<K>(map: Map<K, Set<string>>, key: K, values: readonly string[]): void {
    const set = map.get(key) ?? new Set<string>();
    for (const value of values) set.add(value);
    map.set(key, set);
}
