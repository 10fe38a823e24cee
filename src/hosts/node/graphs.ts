import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Project } from '../../transform/project';
import { literal } from '../../transform/rewrite/registration';
import type { MockFacts } from '../../transform/rewrite/waiting-imports';
import { ADAPTER } from '../graph/host-code';
import { mockFacade, SELF } from '../graph/mock-facade';
import { MockGraph } from '../graph/mock-graph';
import type { Request, Resolving } from '../graph/resolving';
import { Sources } from '../graph/sources';
import { callIn, instanceUrl, mockUrl, REAL, reloadUrl, SCHEME, splitImportPrefix, testFileIn, urlOf } from './urls';

/** What one `import` asks for, once our own spellings are taken off. */
export interface Wanted {
    readonly specifier: string;
    readonly parentURL: string | undefined;
    /** The name of the test file whose mocks hold for it. */
    readonly testFile: string | undefined;
    /** It is a mock's import of the real module. */
    readonly isReal?: boolean;
}

export function resolveAsRequire({ specifier, importer }: Request): string {
    return createRequire(importer).resolve(specifier);
}

export function idOfUrl(url: string): string {
    return url.startsWith('file:') ? fileURLToPath(url) : url;
}

/** The test files of one process that call `Mock.module`. Each is known by its name in the project. */
export class Graphs {
    private readonly sources: Sources;
    private readonly graphs = new Map<string, MockGraph>();
    /** Those that are ES modules, by their URLs. */
    private readonly byUrl = new Map<string, string>();

    constructor(private readonly project: Project) {
        this.sources = new Sources(project);
    }

    *of(testFile: string): Resolving<MockGraph> {
        const file = resolve(this.project.selection.config.root, testFile);
        const graph = this.graphs.get(testFile) ?? (yield* (yield* MockGraph.of(file, this.sources)).exploreAll());
        this.graphs.set(testFile, graph);
        return graph;
    }

    /** `undefined` for a file that has no such call after all. */
    *factsOf(url: string, isEntryPoint: boolean): Resolving<MockFacts | undefined> {
        const file = fileURLToPath(url);
        if (this.sources.summaryOf(file).calls.length === 0) return undefined;
        const name = this.project.selection.nameOf(file);
        const graph = yield* this.of(name);
        this.byUrl.set(url, name);
        const hostOf = `${ADAPTER}.hostOf(${literal(name)}, ${literal(graph.describe(isEntryPoint))}`;
        return {
            host: `${hostOf})`,
            commonJsHost: `${hostOf}, module)`,
            reals: graph.realsInOrder().map(at => mockUrl(name, at)),
        };
    }

    /** The URL for a specifier that Node's own resolver has no part in. */
    ownUrlOf(specifier: string, parentURL = ''): string | undefined {
        // A module's import of itself, which our transform wrote.
        if (specifier === parentURL || specifier === SELF) return parentURL;
        return callIn(specifier) === undefined ? undefined : specifier;
    }

    wantedBy(given: string, parentURL: string | undefined): Wanted {
        // It goes down the chain, since a compiler's hook tells a file's format while it resolves it.
        if (parentURL !== undefined && given.startsWith(`${SELF}?`))
            return { specifier: reloadUrl(parentURL, given.slice(SELF.length + 1)), parentURL, testFile: undefined };
        const [ofPrefix, specifier] = (given.startsWith(SCHEME) && splitImportPrefix(given)) || [undefined, given];
        const testFile = ofPrefix ?? (parentURL && (this.byUrl.get(parentURL) ?? testFileIn(parentURL)));
        const graph = specifier === REAL ? this.graphs.get(testFile as string) : undefined;
        if (graph === undefined) return { specifier, parentURL, testFile };
        const real = graph.mocks[callIn(parentURL as string) as number]?.specifier as string;
        return { specifier: real, parentURL: urlOf(graph.testFile), testFile, isReal: true };
    }

    /** Where an import leads for a test file: to a mock, to its own instance, or with `undefined` to the shared module. */
    *link({ specifier, testFile, isReal }: Wanted, url: string | undefined): Resolving<string | undefined> {
        const graph = yield* this.of(testFile as string);
        const id = url && idOfUrl(url);
        const at = isReal ? -1 : graph.mockOf(id, specifier);
        if (at !== -1) return mockUrl(testFile as string, at);
        return (yield* graph.leadsToMock(id)) ? instanceUrl(url as string, testFile as string) : undefined;
    }

    /** The source of a mock's module. */
    *facadeOf(url: string): Resolving<string> {
        const [testFile, at] = [testFileIn(url) as string, callIn(url) as number];
        const graph = yield* this.of(testFile);
        return mockFacade(graph, testFile, at, graph.mocks[at]?.needsReal ? REAL : undefined);
    }
}
