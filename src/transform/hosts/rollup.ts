import { findConfig, type MockswapConfig } from '../config';
import { Project } from '../project';
import { asSourceMap } from '../source-maps';
import type { HostFacts, Transformed } from '../transform';

/** What is used here of Rollup's plugin context. */
interface Context {
    getCombinedSourcemap(): unknown;
}

interface Log {
    code?: string | undefined;
    ids?: string[] | undefined;
}

/** A plugin for Rollup or Vite. It is typed by its name alone, so that it fits every version of their own types. */
export interface RollupPlugin {
    name: string;
}

/** A module's id is its file, and perhaps a query. A file's own name may hold a `?` or a `#` too. */
function fileOf(id: string, project: Project): string | undefined {
    if (id.startsWith('\0') || /[?&](raw|url|worker|sharedworker|commonjs-[\w-]+)\b/.test(id)) return undefined;
    return [id, id.replace(/\?[^/]*$/, '')].find(file => project.selection.has(file));
}

/** The hooks that Rollup and Vite share. */
export function rollupHooks(project: () => Project, factsOf: (id: string) => Pick<HostFacts, 'self' | 'next'>): object {
    const transformed = new Set<string>();
    return {
        name: 'mockswap',
        resolveId: {
            order: 'pre',
            handler: (source: string, importer: string | undefined): string | null =>
                source === importer && transformed.has(source) ? source : null,
        },
        transform: {
            order: 'post',
            handler(this: Context, source: string, id: string): Transformed | null {
                const file = fileOf(id, project());
                if (file === undefined) return null;
                const compilersMap = (): ReturnType<typeof asSourceMap> => asSourceMap(this.getCombinedSourcemap());
                const result = project().transform({
                    ...factsOf(id),
                    file,
                    source,
                    compilersMap,
                    chainsMaps: true,
                    alwaysMap: true,
                });
                if (result !== undefined) transformed.add(id);
                return result ?? null;
            },
        },
        // The cycle is our own import of the module by itself.
        onLog: (_level: string, { code, ids = [] }: Log): boolean =>
            !(code === 'CIRCULAR_DEPENDENCY' && new Set(ids).size === 1 && transformed.has(ids[0] as string)),
    };
}

export function rollupPlugin(options: MockswapConfig): RollupPlugin {
    const project = new Project(findConfig(process.cwd(), options));
    return rollupHooks(
        () => project,
        id => ({ self: { specifier: id }, next: 'bundler' }),
    ) as RollupPlugin;
}
