import { existsSync } from 'node:fs';
import { COMPONENT } from '../../transform/analysis/components';
import type { MockswapConfig } from '../../transform/config';
import type { HostFacts } from '../../transform/options';
import { asSourceMap } from '../../transform/source-maps';
import type { Transformed } from '../../transform/transform';
import { isCommonJs } from '../node/commonjs-facade';
import { WatchedProject } from '../watched-project';
import type { Context } from './context';
import { GeneratedModules, keptForVariants } from './generated-modules';
import type { RollupPlugin } from './plugin-type';

interface OutputOptions {
    freeze?: boolean;
    generatedCode?: string | object;
}

interface Log {
    code?: string | undefined;
    ids?: string[] | undefined;
    exporter?: string | undefined;
}

/** What differs between Rollup and the modes of Vite. */
export interface RollupHost {
    readonly project: WatchedProject;
    readonly isBuild: boolean;
    /** Where Vitest runs each module by itself. Without it, the modules end up as in a bundle. */
    runnerFacts?(context: Context, file: string, source: string): Promise<HostFacts> | undefined;
    finish?(result: Transformed, source: string): Transformed;
}

/** A module's id is its file, and perhaps a query. A file's own name may hold a `?` or a `#` too. */
export function fileOf(id: string): string | undefined {
    if (id.startsWith('\0') || /[?&](raw|url|worker|sharedworker|commonjs-[\w-]+)\b/.test(id)) return undefined;
    // A component's styles and other blocks are modules of the same file, with a `type` in the query.
    const isScript = (file: string): boolean =>
        /\.[cm]?[jt]sx?$/.test(file) || (COMPONENT.test(file) && !/[?&]type=/.test(id));
    return [id, id.replace(/\?[^/]*$/, '')].find(isScript);
}

/** The hooks that Rollup and Vite share. */
export function rollupHooks(host: () => RollupHost): object {
    /** Modules that went through the early hook, and that the commonjs plugin has wrapped since. */
    const early = new Set<string>();
    const generated = new GeneratedModules(() => host().project.current);
    const isOurs = (id: string | undefined): boolean => host().project.current.selection.has(fileOf(id ?? '') ?? '');

    async function transform(context: Context, source: string, id: string): Promise<object | null> {
        const { project, isBuild, runnerFacts, finish } = host();
        const file = fileOf(id);
        if (file === undefined || generated.has(id)) return null;
        // Rollup transforms a module again when a file that it watched for it has changed.
        if (isBuild && existsSync(project.manifest)) context.addWatchFile(project.manifest);
        if (!isOurs(id)) return null;
        const compilersMap = (): ReturnType<typeof asSourceMap> => asSourceMap(context.getCombinedSourcemap());
        const ofRunner = await runnerFacts?.(context, file, source);
        const facts = ofRunner ?? (await generated.factsOf(context, id, file, source));
        const result = project.current.transform({
            ...facts,
            file,
            source,
            compilersMap,
            chainsMaps: true,
            alwaysMap: true,
        });
        const meta = ofRunner ? undefined : keptForVariants(source, compilersMap());
        if (result === undefined) return meta ? { meta } : null;
        const { code, map } = finish?.(result, source) ?? result;
        return { code, map, meta };
    }

    // The commonjs plugin puts a module's code into a function, where its names are no longer at the top level.
    const beforeCommonJs = {
        name: 'mockswap:commonjs',
        transform: {
            order: 'pre',
            async handler(this: Context, source: string, id: string): Promise<object | null> {
                const isEarly = /\.c?js$/.test(id) && isOurs(id) && isCommonJs(source);
                const result = isEarly ? await transform(this, source, id) : null;
                early[result ? 'add' : 'delete'](id);
                return result;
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
        buildStart(): void {
            host().project.refresh();
            generated.forgetPlan();
        },
        watchChange: (): void => generated.forgetPlan(),
        resolveId: {
            order: 'pre',
            handler: (source: string, importer: string | undefined): unknown =>
                source === importer && isOurs(source) ? source : generated.resolve(source, importer),
        },
        load: {
            order: 'pre',
            handler(this: Context, id: string): Promise<Transformed | string> | null {
                return generated.has(id) ? generated.load(this, id) : null;
            },
        },
        transform: {
            order: 'post',
            handler(this: Context, source: string, id: string): Promise<object | null> | null {
                return early.has(id) ? null : transform(this, source, id);
            },
        },
        // Our own cycles: a module's import of itself, and a test file's of the modules that run its steps.
        onLog: (_level: string, { code, ids = [], exporter }: Log): boolean =>
            !(
                code === 'CIRCULAR_DEPENDENCY' &&
                ((new Set(ids).size === 1 && isOurs(ids[0])) || ids.some(id => generated.hasCode(id)))
            ) && !(code === 'UNRESOLVED_IMPORT' && generated.isMockedName(exporter)),
    };
}

export function rollupPlugin(options: MockswapConfig): RollupPlugin {
    const host = { project: new WatchedProject(process.cwd(), options, true), isBuild: true };
    return rollupHooks(() => host) as RollupPlugin;
}
