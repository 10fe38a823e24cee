import { existsSync } from 'node:fs';
import type { MockswapConfig } from '../../transform/config';
import { asSourceMap } from '../../transform/source-maps';
import type { HostFacts, Transformed } from '../../transform/transform';
import { isCommonJs } from '../node/commonjs-facade';
import type { RollupPlugin } from './plugin-type';
import { WatchedProject } from '../watched-project';

/** What is used here of Rollup's plugin context. */
interface Context {
    getCombinedSourcemap(): unknown;
    addWatchFile(file: string): void;
}

interface OutputOptions {
    freeze?: boolean;
    generatedCode?: string | object;
}

interface Log {
    code?: string | undefined;
    ids?: string[] | undefined;
}

/** What differs between Rollup and the modes of Vite. */
export interface RollupHost {
    readonly project: WatchedProject;
    readonly isBuild: boolean;
    factsOf(id: string): Pick<HostFacts, 'self' | 'next'>;
    finish?(result: Transformed, source: string): Transformed;
}

/** A module's id is its file, and perhaps a query. A file's own name may hold a `?` or a `#` too. */
export function fileOf(id: string): string | undefined {
    if (id.startsWith('\0') || /[?&](raw|url|worker|sharedworker|commonjs-[\w-]+)\b/.test(id)) return undefined;
    return [id, id.replace(/\?[^/]*$/, '')].find(file => /\.[cm]?[jt]sx?$/.test(file));
}

/** The hooks that Rollup and Vite share. */
export function rollupHooks(host: () => RollupHost): object {
    /** Modules that went through the early hook, and that the commonjs plugin has wrapped since. */
    const early = new Set<string>();
    const isOurs = (id: string | undefined): boolean => host().project.current.selection.has(fileOf(id ?? '') ?? '');

    function transform(context: Context, source: string, id: string): Transformed | null {
        const { project, isBuild, factsOf, finish } = host();
        const file = fileOf(id);
        if (file === undefined) return null;
        // Rollup transforms a module again when a file that it watched for it has changed.
        if (isBuild && existsSync(project.manifest)) context.addWatchFile(project.manifest);
        const compilersMap = (): ReturnType<typeof asSourceMap> => asSourceMap(context.getCombinedSourcemap());
        const input = { ...factsOf(id), file, source, compilersMap, chainsMaps: true, alwaysMap: true };
        const result = project.current.transform(input);
        return result === undefined ? null : (finish?.(result, source) ?? result);
    }

    // The commonjs plugin puts a module's code into a function, where its names are no longer at the top level.
    const beforeCommonJs = {
        name: 'mockswap:commonjs',
        transform: {
            order: 'pre',
            handler(this: Context, source: string, id: string): Transformed | null {
                const result = /\.c?js$/.test(id) && isOurs(id) && isCommonJs(source) && transform(this, source, id);
                early[result ? 'add' : 'delete'](id);
                return result || null;
            },
        },
    };

    return {
        name: 'mockswap',
        options: (options: { plugins?: unknown }): object | null =>
            host().isBuild ? { ...options, plugins: [options.plugins, beforeCommonJs].flat() } : null,
        // A swap on a module that is left out must be refused, and knows a namespace by its being frozen or tagged.
        outputOptions({ freeze, generatedCode, ...others }: OutputOptions): object | null {
            const given = typeof generatedCode === 'string' ? { preset: generatedCode } : generatedCode;
            return freeze === false ? { ...others, freeze, generatedCode: { ...given, symbols: true } } : null;
        },
        buildStart: (): void => void host().project.refresh(),
        resolveId: {
            order: 'pre',
            handler: (source: string, importer: string | undefined): string | null =>
                source === importer && isOurs(source) ? source : null,
        },
        transform: {
            order: 'post',
            handler(this: Context, source: string, id: string): Transformed | null {
                return early.has(id) ? null : transform(this, source, id);
            },
        },
        // The cycle is our own import of the module by itself.
        onLog: (_level: string, { code, ids = [] }: Log): boolean =>
            !(code === 'CIRCULAR_DEPENDENCY' && new Set(ids).size === 1 && isOurs(ids[0])),
    };
}

export function bundledFacts(id: string): Pick<HostFacts, 'self' | 'next'> {
    return { self: { specifier: id }, next: 'bundler' };
}

export function rollupPlugin(options: MockswapConfig): RollupPlugin {
    const host = { project: new WatchedProject(process.cwd(), options, true), isBuild: true, factsOf: bundledFacts };
    return rollupHooks(() => host) as RollupPlugin;
}
