import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { ownVersion } from '../../transform/cache';
import type { MockswapConfig } from '../../transform/config';
import { literal, MARK } from '../../transform/rewrite/registration';
import type { Transformed } from '../../transform/transform';
import { isCommonJs } from '../node/commonjs-facade';
import { mayCallMockModule } from '../../transform/analysis/mock-calls';
import type { HostFacts } from '../../transform/options';
import type { Project } from '../../transform/project';
import type { Context } from '../rollup/context';
import { fileOf, type RollupHost, rollupHooks } from '../rollup/plugin';
import { BrowserModules, DEFAULT_NAME } from './browser-modules';
import { optimizeDepsFor } from './browser-packages';
import { inlinedFor } from './inlined-packages';
import { ABSENT, absentModule, namesMockedIn, vitestMockFacts, WORKER } from './mock-facts';
import type { RollupPlugin } from '../rollup/plugin-type';
import { WatchedProject } from '../watched-project';

interface TestConfig {
    root?: string;
    isolate?: boolean;
    poolOptions?: object;
    browser?: { enabled?: boolean };
    server?: { deps?: { inline?: unknown } };
}

interface UserConfig {
    root?: string;
    test?: TestConfig;
    plugins?: unknown[];
    server?: { fs?: { allow?: string[] } };
    optimizeDeps?: { entries?: string | string[] };
}

interface Server {
    moduleGraph: { idToModuleMap: Map<string, object>; invalidateModule(module: object): void; invalidateAll(): void };
    watcher: { prependListener(event: 'change' | 'add' | 'unlink', listener: (file: string) => void): void };
}

interface VitestContext {
    project: { config: TestConfig & { setupFiles: string[] }; provide(key: string, value: unknown): void };
    defineCacheKeyGenerator?(key: () => string): void;
    /** Its name in Vitest 4. Vitest 5 warns of it. */
    experimental_defineCacheKeyGenerator?(key: () => string): void;
}

interface SharedHooks {
    transform: { order: string | null };
    resolveId: { handler(source: string, importer?: string): unknown };
    load: { handler(this: Context, id: string): unknown };
}

const SET_UP_FILE = '/@mockswap/require-hook';

async function runnerFacts(context: Context, file: string, source: string, project: Project): Promise<HostFacts> {
    const again = `n => import(${literal(`${file}?mockswap-reload=`)} + n)`;
    return {
        // Under `vi.mock`, a module that imported itself would get its mock.
        self: { expression: '__vite_ssr_exports__' },
        defaultName: DEFAULT_NAME,
        next: 'tool',
        again: { module: again, commonjs: again },
        mocks: mayCallMockModule(source) ? await vitestMockFacts(context, file, project) : undefined,
    };
}

/** Vitest gives a CommonJS file an `exports` that copies each value to two other objects. This gives it a plain one. */
function withPlainExports({ code, map }: Transformed): Transformed {
    const passOn = `/* istanbul ignore next */ require(${WORKER}).passOn(module.exports, __vite_ssr_exports__);`;
    return {
        code: `/* istanbul ignore next */ module = { exports: (exports = {}) };\n${code.replace(/^#!/, '//')}${passOn}\n`,
        map: map && { ...map, mappings: `;${map.mappings}` },
    };
}

/** In browser mode, Vitest starts a second server, for the browser. It reads the same config as the first. */
function isForBrowser({ plugins = [] }: UserConfig): boolean {
    return (plugins.flat(Infinity) as ({ name?: string } | undefined)[]).some(one => one?.name === 'vitest:browser');
}

export function vitePlugin(options: MockswapConfig): RollupPlugin {
    let host: RollupHost;
    let isModuleRunner = false;
    let browser: BrowserModules | undefined;
    const mockedNames = new Set<string>();
    const hooks = rollupHooks(() => host) as SharedHooks;
    return {
        ...hooks,
        enforce: 'post',
        resolveId: {
            order: 'pre',
            async handler(this: Context, given: string, importer?: string): Promise<unknown> {
                const source = (importer && (await browser?.link(this, given, importer))) || given;
                const instance = browser?.instanceId(source);
                if (instance) return (await this.resolve(instance))?.id;
                if (source.startsWith(ABSENT)) return source;
                for (const name of (importer && browser?.namesMockedIn(importer)) || []) mockedNames.add(name);
                if (mockedNames.has(source) && !isBuiltin(source))
                    return (await this.resolve(source, importer)) ?? ABSENT + source;
                if (!isModuleRunner || !isBuiltin(source)) return hooks.resolveId.handler(source, importer);
                // Under jsdom, Vite takes a builtin for missing, and turns its named imports into constants.
                const resolved = await this.resolve(source, importer);
                return resolved?.id.startsWith('__vite-browser-external') ? { id: source, external: true } : resolved;
            },
        },
        config(this: Partial<Context> | undefined, config: UserConfig, { command }: { command: string }): object {
            const { root = '.', test } = config;
            const isBuild = command === 'build';
            host = {
                project: new WatchedProject(resolve(test?.root ?? root), options, isBuild, !isBuild),
                isBuild,
                runnerFacts: (context, file, source) =>
                    isModuleRunner
                        ? runnerFacts(context, file, source, host.project.current)
                        : browser?.factsOf(context, file, source),
                finish: (result, source) =>
                    isModuleRunner && result.isCommonJs !== false && isCommonJs(source)
                        ? withPlainExports(result)
                        : result,
            };
            const { packages = [] } = host.project.current.selection.config;
            if (packages.length === 0) return {};
            if (isForBrowser(config)) {
                const isRolldown = this?.meta?.rolldownVersion !== undefined;
                return { optimizeDeps: optimizeDepsFor(host.project.current, resolve(root), isRolldown) };
            }
            // Vite would bundle these beforehand, and Vitest would leave them to Node: no plugin sees either.
            const deps =
                test?.server?.deps?.inline === true
                    ? {}
                    : { inline: inlinedFor(host.project.current, resolve(test?.root ?? root)) };
            return { optimizeDeps: { exclude: [...packages] }, test: { server: { deps } } };
        },
        configResolved(config: UserConfig): void {
            // Under jsdom and in a browser, Vite reads our set-up files only from a folder that it may serve.
            if (process.env.VITEST !== undefined) config.server?.fs?.allow?.push(__dirname.replaceAll('\\', '/'));
            // Vitest lists its test files and set-up files there.
            const entries = new Set([config.optimizeDeps?.entries ?? []].flat());
            if (isForBrowser(config)) browser = new BrowserModules(() => host.project.current, entries);
            isModuleRunner =
                !host.isBuild && process.env.VITEST !== undefined && !browser && !config.test?.browser?.enabled;
            // For a browser, Vite's last plugin must still turn the imports that we add into URLs.
            hooks.transform.order = host.isBuild || isModuleRunner ? 'post' : null;
        },
        configureServer({ moduleGraph, watcher }: Server): void {
            watcher.prependListener('change', file => {
                if (resolve(file) === host.project.manifest) moduleGraph.invalidateAll();
            });
            const forgetLinks = (): void => {
                browser?.forgetPlan();
                for (const [id, module] of moduleGraph.idToModuleMap)
                    if (browser?.isLinked(id)) moduleGraph.invalidateModule(module);
            };
            if (browser)
                for (const event of ['change', 'add', 'unlink'] as const) watcher.prependListener(event, forgetLinks);
        },
        configureVitest({ project, ...context }: VitestContext): void {
            const { config } = project;
            project.provide('mockswap', host.project.current.setUp);
            const addToCacheKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
            addToCacheKey?.(() => JSON.stringify([ownVersion(), host.project.current.selection.config]));
            const { packages = [] } = host.project.current.selection.config;
            const sharesModules =
                config.isolate === false || JSON.stringify(config.poolOptions ?? {}).includes('"isolate":false');
            if ((packages.length > 0 || sharesModules) && !config.browser?.enabled)
                config.setupFiles.unshift(SET_UP_FILE);
        },
        load: {
            order: 'pre',
            handler(this: Context, id: string): unknown {
                const project = host.project.refresh();
                const { selection } = project;
                if (id.startsWith(ABSENT)) return absentModule(id);
                if (!isModuleRunner) return hooks.load.handler.call(this, id);
                const script = fileOf(id);
                if (script !== undefined && selection.has(script))
                    for (const name of namesMockedIn(script, project)) mockedNames.add(name);
                const hook =
                    `import { createRequire } from "node:module"; const worker = createRequire(${WORKER})(${WORKER});` +
                    (selection.config.packages?.length ? `worker.hookPackages(${literal(selection.config)});` : '');
                if (id.endsWith(SET_UP_FILE)) return `${hook} worker.endMockedFile();`;
                // Vitest would run a CommonJS package a second time, beside the one that `require` gives.
                const file = id.replace(/\?v=\w+$/, '');
                const isPackage = /\/node_modules\/.*\.c?js$/.test(file) && selection.has(file);
                if (!isPackage || !isCommonJs(readFileSync(file, 'utf8'))) return null;
                return `${hook} worker.passOn(createRequire(${WORKER})(${literal(file)}), __vite_ssr_exports__);\n${MARK}`;
            },
        },
    } as unknown as RollupPlugin;
}
