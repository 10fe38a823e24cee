import { basename } from 'node:path';
import { asSourceMap } from '../../transform/source-maps';
import { type BundleFacts, BundlePlan, variantIn } from '../graph/bundle-plan';
import { SELF } from '../graph/mock-facade';
import { literal } from '../../transform/rewrite/registration';
import { WatchedProject } from '../watched-project';
import { bundleFactsOf, CODE_PREFIX, CODE_QUERY, escapePath, type PlanContext } from './bundle-facts';
import type { LoaderOptions } from './plugin';

type Callback = (error: Error | null, code?: string, map?: unknown, meta?: unknown) => void;

interface Context extends PlanContext {
    query: LoaderOptions;
    sourceMap?: boolean;
    callback: Callback;
    async(): Callback;
}

const projects = new WeakMap<LoaderOptions, WatchedProject>();

export default function mockswapLoader(this: Context, source: string, map?: unknown, meta?: unknown): void {
    const { query, resourcePath: file, resourceQuery } = this;
    if (resourceQuery.startsWith(CODE_QUERY)) {
        const encoded = resourceQuery.slice(CODE_QUERY.length);
        return this.callback(
            null,
            decodeURIComponent(encoded).replace(literal(SELF), () => literal(CODE_PREFIX + encoded)),
        );
    }
    const watched = projects.get(query) ?? new WatchedProject(query.context, query.options, query.isDirect);
    projects.set(query, watched);
    this.addDependency(watched.manifest);
    const type = this._module?.type ?? 'javascript/auto';
    // A script that is imported as an asset is text.
    if (!type.startsWith('javascript')) return this.callback(null, source, map, meta);
    const project = watched.refresh();
    const transform = (facts: BundleFacts): Parameters<Callback> => {
        const result = project.transform({
            ...facts,
            file,
            source,
            compilersMap: () => asSourceMap(map),
            format: type === 'javascript/esm' ? 'module' : type === 'javascript/dynamic' ? 'commonjs' : undefined,
            self: { specifier: `./${escapePath(basename(file))}${resourceQuery}` },
            next: 'bundler',
            alwaysMap: this.sourceMap === true && !map,
        });
        // `meta` may hold the syntax tree of the code as it was.
        return result === undefined ? [null, source, map, meta] : [null, result.code, result.map ?? map];
    };
    if (!BundlePlan.concerns(source, variantIn(resourceQuery))) return this.callback(...transform({}));
    const done = this.async();
    bundleFactsOf(this, project, source)
        .then(transform)
        .then(result => done(...result), done);
}
