import { basename } from 'node:path';
import { asSourceMap } from '../../transform/source-maps';
import { WatchedProject } from '../watched-project';
import type { LoaderOptions } from './plugin';

/** What is used here of the loader context of webpack 4, webpack 5 and Rspack. */
interface Context {
    query: LoaderOptions;
    resourcePath: string;
    resourceQuery: string;
    sourceMap?: boolean;
    _module?: { type?: string };
    addDependency(file: string): void;
    callback(error: null, code: string, map?: unknown, meta?: unknown): void;
}

const projects = new WeakMap<LoaderOptions, WatchedProject>();

export default function mockswapLoader(this: Context, source: string, map?: unknown, meta?: unknown): void {
    const { query, resourcePath: file } = this;
    const project = projects.get(query) ?? new WatchedProject(query.context, query.options, query.isDirect);
    projects.set(query, project);
    this.addDependency(project.manifest);
    const type = this._module?.type ?? 'javascript/auto';
    // A script that is imported as an asset is text.
    if (!type.startsWith('javascript')) return this.callback(null, source, map, meta);
    const result = project.refresh().transform({
        file,
        source,
        compilersMap: () => asSourceMap(map),
        format: type === 'javascript/esm' ? 'module' : type === 'javascript/dynamic' ? 'commonjs' : undefined,
        // webpack reads `\0#` as a `#` of the name.
        self: { specifier: `./${basename(file).replace(/[#?]/g, '\0$&')}${this.resourceQuery}` },
        next: 'bundler',
        alwaysMap: this.sourceMap === true && !map,
    });
    // `meta` may hold the syntax tree of the code as it was.
    if (result === undefined) this.callback(null, source, map, meta);
    else this.callback(null, result.code, result.map ?? map);
}
