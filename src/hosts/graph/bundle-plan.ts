import { isAbsolute, resolve } from 'node:path';
import { mayCallMockModule } from '../../transform/analysis/mock-calls';
import { summaryOf } from '../../transform/analysis/summary';
import type { HostFacts } from '../../transform/options';
import type { Project } from '../../transform/project';
import type { Link } from '../../transform/rewrite/links';
import { literal } from '../../transform/rewrite/registration';
import { encodeForQuery } from '../../transform/rewrite/steps';
import type { MockFacts } from '../../transform/rewrite/waiting-imports';
import { mockCode, mockFacade } from './mock-facade';
import { MockGraph } from './mock-graph';
import type { Resolving } from './resolving';
import { Sources } from './sources';

/** Another module of the same file, which a bundler tells from the first by a query. */
export interface Variant {
    /** It is the instance that this test file has for itself. */
    readonly instanceOf?: string | undefined;
    /** It keeps the file's code for `reload`. */
    readonly isReloadable?: boolean | undefined;
}

export const VARIANT = /\?mockswap=([^&?]*)(&again)?$/;

export function variantIn(query: string): Variant {
    const [, instanceOf, again] = VARIANT.exec(query) ?? [];
    return {
        instanceOf: instanceOf ? decodeURIComponent(instanceOf) : undefined,
        isReloadable: Boolean(again) || undefined,
    };
}

function queryOf({ instanceOf = '', isReloadable }: Variant): string {
    return instanceOf || isReloadable ? `?mockswap=${encodeForQuery(instanceOf)}${isReloadable ? '&again' : ''}` : '';
}

/** How one bundler spells the specifiers of generated code. */
export interface Spelling {
    /** With URL-encoded code after it, the specifier of a module that has that code. */
    readonly codePrefix: string;
    pathOf(file: string): string;
    /** The modules are not joined into one file, so a test file can await its imports. */
    readonly canAwaitImports?: boolean;
    /** The transform gets each file as it was written. */
    readonly isUncompiled?: boolean;
}

export type BundleFacts = Pick<HostFacts, 'mocks' | 'links' | 'instanceOf' | 'isReloadable' | 'reloadables'>;

/** What `Mock.module` and `reload` add to one build: mocks, and further modules of the project's files. */
export class BundlePlan {
    readonly sources: Sources;
    private readonly graphs = new Map<string, MockGraph>();

    constructor(
        project: Project,
        private readonly spelling: Spelling,
    ) {
        this.sources = new Sources(project);
    }

    /** A cheap test. Where it says no, the file has no facts. */
    static concerns(source: string, variant: Variant): boolean {
        const mayReload = /\breload\b/.test(source) && /mockswap|ts-mocking-bird/.test(source);
        return queryOf(variant) !== '' || mayCallMockModule(source) || mayReload;
    }

    /** `source` is what the compiler made of the file. */
    *factsOf(file: string, source: string, variant: Variant, isEntryPoint: boolean): Resolving<BundleFacts> {
        const { selection } = this.sources.project;
        const { imports, calls, mayReload } = this.spelling.isUncompiled
            ? this.sources.summaryOf(file)
            : summaryOf(source, 'compiled.jsx');
        const isTestFile = calls.length > 0 && !variant.isReloadable;
        const testFile = isTestFile ? file : variant.instanceOf && resolve(selection.config.root, variant.instanceOf);
        const graph = testFile ? yield* this.graphOf(testFile) : undefined;

        const links: Link[] = [];
        for (const { kind, specifier } of graph ? imports : []) {
            const id = yield* this.sources.resolve(specifier, file, kind);
            const to = yield* this.linkTo(graph as MockGraph, id, specifier, kind);
            if (to !== undefined) links.push({ kind, specifier, to });
        }
        const reloadables: string[] = [];
        for (const { kind, specifier } of variant.isReloadable ? [] : mayReload) {
            const id = yield* this.sources.resolve(specifier, file, kind);
            const isOwn =
                this.sources.isOwnScript(id) && selection.has(id) && (graph?.mockOf(id, specifier) ?? -1) === -1;
            if (isOwn) reloadables.push(yield* this.specifierOf(id, graph, true));
        }
        const mocks = isTestFile ? yield* this.mockFactsOf(graph as MockGraph, isEntryPoint) : undefined;
        return { ...variant, links, reloadables, mocks };
    }

    /** For a host that links as it resolves: where an `import` leads for this test file, if not to the shared module. */
    *linkOf(testFile: string, specifier: string, importer: string): Resolving<string | undefined> {
        const graph = yield* this.graphOf(testFile);
        const id = yield* this.sources.resolve(specifier, importer, 'import');
        const to = yield* this.linkTo(graph, id, specifier, 'import');
        return to && 'specifier' in to ? to.specifier : undefined;
    }

    isMockedName(specifier: string): boolean {
        return [...this.graphs.values()].some(graph => graph.mockOf(undefined, specifier) !== -1);
    }

    private *graphOf(testFile: string): Resolving<MockGraph> {
        const graph = this.graphs.get(testFile) ?? (yield* (yield* MockGraph.of(testFile, this.sources)).exploreAll());
        this.graphs.set(testFile, graph);
        return graph;
    }

    private nameOf({ testFile }: MockGraph): string {
        return this.sources.project.selection.nameOf(testFile);
    }

    private *specifierOf(id: string, graph: MockGraph | undefined, isReloadable = false): Resolving<string> {
        const instanceOf = graph && (yield* graph.leadsToMock(id)) ? this.nameOf(graph) : undefined;
        return this.spelling.pathOf(id) + queryOf({ instanceOf, isReloadable });
    }

    private *linkTo(
        graph: MockGraph,
        id: string | undefined,
        specifier: string,
        kind: Link['kind'],
    ): Resolving<Link['to'] | undefined> {
        const at = graph.mockOf(id, specifier);
        if (at === -1)
            return (yield* graph.leadsToMock(id))
                ? { specifier: yield* this.specifierOf(id as string, graph) }
                : undefined;
        if (kind === 'require') return { code: `${mockCode(this.nameOf(graph), at)}.forRequire()` };
        return { specifier: yield* this.facadeOf(graph, at) };
    }

    /** The specifier of the real module, for a mock that needs it. */
    private *realOf(graph: MockGraph, at: number): Resolving<string | undefined> {
        const { needsReal, specifier, facts } = graph.mocks[at]!;
        if (!needsReal || facts.id === undefined) return undefined;
        return isAbsolute(facts.id) ? yield* this.specifierOf(facts.id, graph) : specifier;
    }

    private *facadeOf(graph: MockGraph, at: number): Resolving<string> {
        const code = mockFacade(graph, this.nameOf(graph), at, yield* this.realOf(graph, at));
        return this.spelling.codePrefix + encodeForQuery(code);
    }

    private *mockFactsOf(graph: MockGraph, isEntryPoint: boolean): Resolving<MockFacts> {
        const reals: string[] = [];
        const requires: string[] = [];
        for (const at of graph.realsInOrder()) {
            const real = yield* this.realOf(graph, at);
            if (real === undefined) continue;
            reals.push(yield* this.facadeOf(graph, at));
            requires.push(`if (n === ${at}) return require(${literal(real)});`);
        }
        const { canAwaitImports, codePrefix } = this.spelling;
        const described = literal(graph.describe(isEntryPoint));
        return {
            host: described,
            commonJsHost: `${described.slice(0, -1)}, requireReal: function (n) { ${requires.join(' ')} } }`,
            reals,
            steps: canAwaitImports ? undefined : { importer: this.spelling.pathOf(graph.testFile), codePrefix },
        };
    }
}
