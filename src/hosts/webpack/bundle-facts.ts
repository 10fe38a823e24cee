import { dirname, isAbsolute, join } from 'node:path';
import type { Project } from '../../transform/project';
import { type BundleFacts, BundlePlan, variantIn } from '../graph/bundle-plan';
import { runLater } from '../graph/resolving';

type Resolve = (folder: string, request: string, callback: (error: unknown, file?: string | false) => void) => void;

/** What is used here of the loader context of webpack 4, webpack 5 and Rspack. */
export interface PlanContext {
    resourcePath: string;
    resourceQuery: string;
    _compilation?: { moduleGraph?: { getIssuer(module: unknown): unknown } };
    _module?: { type?: string };
    getResolve(options: object): Resolve;
    addDependency(file: string): void;
}

/** webpack reads `\0#` as a `#` of the name. */
export function escapePath(path: string): string {
    return path.replace(/[#?]/g, '\0$&');
}

/** Any file would do as the resource of generated code, which stands in the query. */
export const CODE_QUERY = '?mockswap-code=';
export const CODE_PREFIX = escapePath(join(__dirname, 'webpack-loader.mjs')) + CODE_QUERY;

const plans = new WeakMap<object, BundlePlan>();

/** What `Mock.module` and `reload` add to a module. */
export async function bundleFactsOf(context: PlanContext, project: Project, source: string): Promise<BundleFacts> {
    const { _compilation: compilation, resourcePath, resourceQuery } = context;
    const plan =
        (compilation && plans.get(compilation)) ??
        new BundlePlan(project, { codePrefix: CODE_PREFIX, pathOf: escapePath });
    if (compilation !== undefined) plans.set(compilation, plan);
    const isEntryPoint = !compilation?.moduleGraph?.getIssuer(context._module);
    const resolvers = {
        import: context.getResolve({ dependencyType: 'esm' }),
        require: context.getResolve({ dependencyType: 'commonjs' }),
    };
    const facts = await runLater(
        plan.factsOf(resourcePath, source, variantIn(resourceQuery), isEntryPoint),
        ({ specifier, importer, kind }) =>
            new Promise(done =>
                resolvers[kind](dirname(importer), specifier, (error, file) => {
                    // A name that the config maps to `false` is there, and empty.
                    done(error ? undefined : file ? file.replace(/(?<!\0)\?.*$/, '').replaceAll('\0', '') : specifier);
                }),
            ),
    );
    for (const file of plan.sources.files) if (isAbsolute(file)) context.addDependency(file);
    return facts;
}
