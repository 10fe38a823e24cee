import { readFile } from 'node:fs/promises';
import { basename, dirname, extname } from 'node:path';
import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import type { MockswapConfig } from '../../transform/config';
import type { Project } from '../../transform/project';
import { withInlineMap } from '../../transform/source-maps';
import { GeneratedModules } from './generated-modules';
import { WatchedProject } from '../watched-project';

/** A plugin for esbuild. */
export interface EsbuildPlugin {
    name: string;
    setup(build: object): void;
}

/** The options that decide what becomes of types and JSX, and of names. All else is left to the user's build. */
const COMPILING = [
    'keepNames',
    'preserveSymlinks',
    'jsxSideEffects',
    'jsx',
    'jsxDev',
    'jsxFactory',
    'jsxFragment',
    'jsxImportSource',
    'tsconfig',
    'tsconfigRaw',
    'absWorkingDir',
] as const;

function loaderOf(file: string, options: BuildOptions): Loader {
    return options.loader?.[extname(file)] ?? (extname(file).replace(/^\.[cm]?/, '') as Loader);
}

/** esbuild has no step after its compiler, so the file goes through it once by itself. */
async function compile(
    build: PluginBuild,
    file: string,
    contents: string,
    loader: Loader,
): Promise<string | undefined> {
    if (loader === 'js') return contents;
    const load: Plugin = {
        name: 'mockswap',
        setup: inner => inner.onLoad({ filter: /./ }, () => ({ contents, loader })),
    };
    try {
        const { outputFiles } = await build.esbuild.build({
            ...Object.fromEntries(COMPILING.map(name => [name, build.initialOptions[name]])),
            // For a browser, which is the default, esbuild would put in a value for `process.env.NODE_ENV`.
            platform: 'neutral',
            entryPoints: [file],
            outdir: dirname(file),
            plugins: [load],
            sourcemap: 'inline',
            write: false,
            allowOverwrite: true,
            logLevel: 'silent',
        });
        return outputFiles[0]?.text;
    } catch {
        // The main build reports it.
        return undefined;
    }
}

/** In one ES file, what `import()` loads becomes a function, which awaits each of its imports if any of them awaits. */
function wrapsAsyncModules({ format, platform, splitting }: BuildOptions): boolean {
    return (format ?? (platform === 'neutral' ? 'esm' : undefined)) === 'esm' && !splitting;
}

async function transformLoaded(
    build: PluginBuild,
    generated: GeneratedModules,
    project: Project,
    args: OnLoadArgs,
    loaded: OnLoadResult,
): Promise<OnLoadResult | undefined> {
    const { path: file, suffix } = args;
    const loader = loaded.loader === 'default' ? loaderOf(file, build.initialOptions) : (loaded.loader ?? 'js');
    if (!/^[jt]sx?$/.test(loader) || loaded.contents === undefined) return undefined;
    const contents = typeof loaded.contents === 'string' ? loaded.contents : new TextDecoder().decode(loaded.contents);
    const source = await compile(build, file, contents, loader);
    if (!source) return undefined;
    const [facts, read] = await generated.factsOf(project, args, source);
    const mayWait = wrapsAsyncModules(build.initialOptions);
    // Nothing is re-exported without that keyword, and a search would parse the file a second time.
    const mayReexport = source.includes('from');
    const result = project.transform({
        ...facts,
        file,
        source,
        self: { specifier: `./${basename(file)}${suffix}`, mayWait },
        importedOnce: mayWait && mayReexport ? await generated.awaitingCyclesOf(project, file) : undefined,
        next: 'bundler',
        // Without a map, the appended line would count as the file's own in a coverage report.
        alwaysMap: Boolean(build.initialOptions.sourcemap),
    });
    if (!result) return undefined;
    // As TypeScript, a file may re-export a type without saying that it is one.
    return {
        ...loaded,
        watchFiles: [...(loaded.watchFiles ?? []), ...read],
        contents: withInlineMap(result.code, result.map),
        loader: loader.startsWith('ts') ? 'ts' : loader,
    };
}

function setUp(build: PluginBuild, self: object, options: MockswapConfig): void {
    const project = new WatchedProject(build.initialOptions.absWorkingDir ?? process.cwd(), options, true);
    // esbuild watches package.json by itself.
    build.onStart(() => void project.refresh());
    const generated = new GeneratedModules(build);
    const isOurs = ({ namespace, path, with: attributes }: OnLoadArgs): boolean =>
        namespace === 'file' && attributes?.type === undefined && project.current.selection.has(path);
    const loadTheRest = (): void =>
        build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async args =>
            isOurs(args)
                ? transformLoaded(build, generated, project.current, args, {
                      contents: await readFile(args.path),
                      loader: 'default',
                  })
                : undefined,
        );

    // The first plugin to load a file has it for good. Those after this one go first, and their results are transformed.
    const plugins = build.initialOptions.plugins ?? [];
    const later = plugins.slice(plugins.indexOf(self as Plugin) + 1 || plugins.length);
    if (later.length === 0) loadTheRest();
    for (const plugin of later) {
        const { setup } = plugin;
        plugin.setup = async (own): Promise<void> => {
            plugin.setup = setup;
            await setup({
                ...own,
                onLoad: (filter, load) =>
                    own.onLoad(filter, async args => {
                        const loaded = await load(args);
                        return (
                            (loaded &&
                                isOurs(args) &&
                                (await transformLoaded(build, generated, project.current, args, loaded))) ||
                            loaded
                        );
                    }),
            });
            if (plugin === later.at(-1)) loadTheRest();
        };
    }
}

export function esbuildPlugin(options: MockswapConfig): EsbuildPlugin {
    const plugin: EsbuildPlugin = { name: 'mockswap', setup: build => setUp(build as PluginBuild, plugin, options) };
    return plugin;
}
