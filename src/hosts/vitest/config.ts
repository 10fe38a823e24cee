import { join } from 'node:path';
import { MisuseError } from '../../errors/errors';
import type { Rule } from '../../input/input-checks';
import { isPlain } from '../../reflection/properties';
import type { MockswapConfig } from '../../transform/config';
import { checkShape } from '../config-shape';
import { vitePlugin } from './plugin';

interface VitestConfig {
    plugins?: unknown[];
    test?: { setupFiles?: string | string[]; projects?: unknown; workspace?: unknown };
}

/** On a plugin that `withMockswap` added: its options. */
const OPTIONS = Symbol.for('mockswap.plugin-options');

interface Plugin {
    name?: string;
    [OPTIONS]?: MockswapConfig;
}

/** Keys that no config of Jest has. */
export const VITEST_KEYS = ['test', 'plugins', 'root', 'resolve', 'define', 'server', 'build', 'esbuild', 'oxc'];

// By path, since under pnpm a project may not see the packages of the config that lists it.
const SET_UP_FILES = [join(__dirname, 'wrapped-config.mjs'), join(__dirname, 'vitest.mjs')];

const LIST: Rule = ['a list', Array.isArray];
const PATHS: Rule = ['a path or a list of paths', value => [value].flat().every(each => typeof each === 'string')];

function named(plugins: unknown[], name: RegExp): Plugin[] {
    return (plugins.flat(Infinity) as (Plugin | undefined)[]).flatMap(each => (each?.name?.match(name) ? [each] : []));
}

function oursAmong(plugins: unknown[]): Plugin[] {
    return named(plugins, /^mockswap$/);
}

function testOnlyPlugin(options: MockswapConfig): Plugin {
    const plugin = {
        ...vitePlugin(options),
        [OPTIONS]: options,
        apply({ plugins = [] }: VitestConfig): boolean {
            // The config may be a vite.config.ts, which also builds and serves the app.
            if (named(plugins, /^vitest\b/).length === 0) return false;
            // `extends` and `mergeConfig` join lists of plugins. One that the user listed wins, and else the last.
            const ours = oursAmong(plugins);
            return ours.every(each => OPTIONS in each) && (ours.at(-1) ?? plugin) === plugin;
        },
    };
    return plugin;
}

function withPlugin(plugins: unknown[], options: MockswapConfig): unknown[] {
    const present = oursAmong(plugins);
    const isListedByHand = present.some(plugin => !(OPTIONS in plugin));
    if (isListedByHand && Object.keys(options).length > 0) {
        throw new MisuseError(
            "withMockswap got options, but the config has mockswap's plugin already, with options of its own.\n" +
                'Take the plugin out of "plugins", and give all the options to withMockswap.',
        );
    }
    if (isListedByHand) return plugins;
    const others = plugins.filter(plugin => !present.includes(plugin as Plugin));
    return [...others, testOnlyPlugin({ ...present.at(-1)?.[OPTIONS], ...options })];
}

/** `wrapProject` is for an inline entry of `projects`, which takes the same forms as a whole config. */
export function wrapVitestConfig(
    config: VitestConfig,
    options: MockswapConfig,
    wrapProject: (project: unknown) => unknown,
): VitestConfig {
    const { plugins = [], test = {} } = config;
    checkShape(config, { plugins: LIST, test: ['an object', isPlain] }, "Vitest's config");
    checkShape(test, { setupFiles: PATHS, projects: LIST }, "Vitest's 'test'");
    const isUsers = (file: string): boolean => file !== 'mockswap/vitest' && !SET_UP_FILES.includes(file);
    const wrapped = { ...test, setupFiles: [...SET_UP_FILES, ...[test.setupFiles ?? []].flat().filter(isUsers)] };
    // `workspace` is the name in Vitest 3. A string names a project with a config file of its own.
    for (const key of ['projects', 'workspace'] as const) {
        const list = test[key];
        if (Array.isArray(list)) wrapped[key] = list.map(each => (typeof each === 'string' ? each : wrapProject(each)));
    }
    return { ...config, plugins: withPlugin(plugins, options), test: wrapped };
}
