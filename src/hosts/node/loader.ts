import { fileURLToPath } from 'node:url';
import type { Format } from '../../transform/analysis/syntax';
import { libraries } from '../../transform/libraries';
import type { Project } from '../../transform/project';
import { type SourceMap, withInlineMap } from '../../transform/source-maps';
import { mayCallMockModule } from '../../transform/analysis/mock-calls';
import { literal } from '../../transform/rewrite/registration';
import { ADAPTER } from '../graph/host-code';
import { SELF } from '../graph/mock-facade';
import type { Request, Resolving } from '../graph/resolving';
import { Graphs, resolveAsRequire } from './graphs';
import { importPrefixOf, testFileIn } from './urls';
import { facadeOf, isBehindFacade } from './commonjs-facade';
import { type Loaded, withRealRequire } from './imported-commonjs';
import { compiledFormat, withoutTypes } from './typescript';

/** What only `require` knows of the module that it compiles. */
interface Required {
    readonly instanceOf?: string | undefined;
    readonly isMain?: boolean;
}

const AGAIN = { module: `n => import(${literal(`${SELF}?`)} + n)`, commonjs: `() => ${ADAPTER}.runAgain(module)` };

const decoder = new TextDecoder();

/** tsx puts the CommonJS that it makes inside a function, with the opening on a line of its own. */
const TSX_WRAPPER = /^(__filename=".*";\(\(\)=>\{)(\n[^]*\n)\}\)\(\)(\s*(?:\/\/#.*\s*)?)$/;

/** c8 counts a whole file as one branch, unless the file has a map that gives no place for its end. */
function withEndMapped(map: SourceMap, code: string, source: string): SourceMap {
    const { TraceMap, decodedMappings, encodedMappings } = libraries.traceMapping();
    const trace = (input: object): InstanceType<typeof TraceMap> => new TraceMap(input as never);
    const lines = source.trimEnd().split('\n');
    const end = [[0, 0, lines.length - 1, lines.at(-1)?.length]];
    const known = decodedMappings(trace(map));
    // The last of these is the line of the map's own comment.
    const mappings = code.split('\n').map((_, at, all) => (at === all.length - 1 ? end : (known[at] ?? [])));
    return { ...map, mappings: encodedMappings(trace({ ...map, mappings: [...mappings, end] })) };
}

/** What Node's ES module hooks and its CommonJS loader both do with a file. */
export class NodeLoader {
    readonly graphs: Graphs;
    /** For what has to be resolved at once. Hooks on the calling thread put a better one here. */
    resolver: (request: Request) => string | undefined = resolveAsRequire;
    /** Behind a facade, it would no longer be `require.main`. */
    private readonly entryPoints = new Set<string>();
    /** What the project's files import. CommonJS among it gets a facade, even where it is not transformed. */
    private readonly imported = new Set<string>();
    private readonly selected = new Map<string, boolean>();

    constructor(
        readonly project: Project,
        private readonly canEval: boolean,
    ) {
        this.graphs = new Graphs(project);
    }

    resolved(url: string, parentUrl: string | undefined): void {
        if (parentUrl === undefined) this.entryPoints.add(url);
        else if (this.isSelected(parentUrl)) this.imported.add(url);
    }

    /** `format` is Node's: `module`, `commonjs`, either with `-typescript`, or none. */
    *transform(
        url: string,
        given: string,
        format: string | null | undefined,
        required: Required = {},
    ): Resolving<string | undefined> {
        if (!this.isSelected(url)) return undefined;
        const file = fileURLToPath(url);
        const isEntryPoint = required.isMain || this.entryPoints.has(url);
        const mocks = mayCallMockModule(given) ? yield* this.graphs.factsOf(url, isEntryPoint) : undefined;
        const testFile = mocks ? this.project.selection.nameOf(file) : required.instanceOf;
        const [, opening = '', body, comments = ''] = TSX_WRAPPER.exec(given) ?? [];
        const unwrapped = body === undefined ? given : body + comments;
        const source = format?.endsWith('typescript') ? withoutTypes(unwrapped) : unwrapped;
        const result =
            source &&
            this.project.transform({
                file,
                source,
                format: /^(module|commonjs)/.exec(format ?? '')?.[0] as Format | undefined,
                // A URL with a query comes through our hooks. So its code can be the same for every such instance.
                self: { specifier: /[?&]mockswap\b/.test(url) ? SELF : url },
                again: AGAIN,
                mocks,
                importPrefix: testFile && importPrefixOf(testFile),
                next: this.canEval ? 'engine' : 'tool',
            });
        if (!result) return undefined;
        const code = opening ? `${opening}${result.code}})()\n` : result.code;
        const isOnlyMap = result.map !== undefined && !source.includes('sourceMappingURL=');
        return withInlineMap(code, isOnlyMap ? withEndMapped(result.map, code, source) : result.map);
    }

    /** For `import`. `hasRealRequire` says that Node will run CommonJS with its own loader, though it has a source. */
    *loaded<T extends Loaded>(url: string, loaded: T, hasRealRequire = false): Resolving<T> {
        const format = loaded.format ?? '';
        if (!url.startsWith('file:') || !/^(module|commonjs)/.test(format)) return loaded;
        const isCommonJs = format.startsWith('commonjs');
        if (!this.isSelected(url) && !(isCommonJs && this.imported.has(url))) return loaded;
        const { source } = loaded;
        const text = typeof source === 'string' ? source : source ? decoder.decode(source) : undefined;
        if (isCommonJs && !isBehindFacade(url) && !this.entryPoints.has(url)) {
            const facade = facadeOf(url, text, this.project, testFileIn(url));
            if (facade !== undefined) return { ...loaded, format: 'module', source: facade };
        }
        if (format === 'commonjs' && text !== undefined && !hasRealRequire && this.isSelected(url))
            return { ...loaded, source: withRealRequire(text) };
        const code = text === undefined ? undefined : yield* this.transform(url, text, format);
        return code === undefined ? loaded : { ...loaded, format: compiledFormat(format), source: code };
    }

    isSelected(url: string): boolean {
        const known =
            this.selected.get(url) ?? (url.startsWith('file:') && this.project.selection.has(fileURLToPath(url)));
        this.selected.set(url, known);
        return known;
    }
}
