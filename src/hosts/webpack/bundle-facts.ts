import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Project } from '../../transform/project';
import { type BundleFacts, BundlePlan, variantIn } from '../graph/bundle-plan';
import { runLater } from '../graph/resolving';

type Resolve = (folder: string, request: string, callback: (error: unknown, file?: string | false) => void) => void;

/** What is used here of the loader context of webpack 4, webpack 5 and Rspack. */
export interface PlanContext {
    resourcePath: string;
    resourceQuery: string;
    _compiler?: { rspack?: unknown; context: string; options: { entry: Record<string, { import?: string[] }> } };
    _compilation?: { moduleGraph?: { getIssuer(module: unknown): unknown } };
    _module?: { type?: string; issuer?: unknown };
    getResolve(options: object): Resolve;
    addDependency(file: string): void;
}

/** webpack reads `\0#` as a `#` of the name. */
export function escapePath(path: string): string {
    return path.replace(/[#?]/g, '\0$&');
}

/** The file in a resolver's answer, without its query. Rspack's resolver escapes with a zero-width space. */
function fileOf(resolved: string): string {
    return resolved.replace(/(?<![\0\u200b])\?.*$/, '').replace(/[\0\u200b](?=[#?])/g, '');
}

/** Any file would do as the resource of generated code, which stands in the query. */
export const CODE_QUERY = '?mockswap-code=';
export const CODE_PREFIX = escapePath(join(__dirname, 'webpack-loader.mjs')) + CODE_QUERY;

const plans = new WeakMap<object, BundlePlan>();

function isEntryPoint({ _compiler: compiler, _compilation, _module, resourcePath }: PlanContext): boolean {
    // Rspack has no module graph to ask while it builds one.
    if (compiler?.rspack !== undefined) {
        const requests = Object.values(compiler.options.entry).flatMap(entry => entry.import ?? []);
        return requests.some(request => resolve(compiler.context, request) === resourcePath);
    }
    const graph = _compilation?.moduleGraph;
    return !(graph === undefined ? _module?.issuer : graph.getIssuer(_module));
}

/** What `Mock.module` and `reload` add to a module. */
export async function bundleFactsOf(context: PlanContext, project: Project, source: string): Promise<BundleFacts> {
    const { _compilation: compilation, resourcePath, resourceQuery } = context;
    const plan =
        (compilation && plans.get(compilation)) ??
        new BundlePlan(project, { codePrefix: CODE_PREFIX, pathOf: escapePath });
    if (compilation !== undefined) plans.set(compilation, plan);
    const resolvers = {
        import: context.getResolve({ dependencyType: 'esm' }),
        require: context.getResolve({ dependencyType: 'commonjs' }),
    };
    const facts = await runLater(
        plan.factsOf(resourcePath, source, variantIn(resourceQuery), isEntryPoint(context)),
        ({ specifier, importer, kind }) =>
            new Promise(done =>
                resolvers[kind](dirname(importer), specifier, (error, file) => {
                    // A name that the config maps to `false` is there, and empty.
                    done(error ? undefined : file ? fileOf(file) : specifier);
                }),
            ),
    );
    for (const file of plan.sources.files) if (isAbsolute(file)) context.addDependency(file);
    return facts;
}
