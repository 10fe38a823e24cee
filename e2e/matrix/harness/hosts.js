import { join } from 'node:path';
import { home } from './project.js';

const tool = path => join(home, 'node_modules', path);
const REGISTER = ['--import', 'mockswap/register'];
const when = (condition, ...args) => (condition ? args : []);

const node = (...before) => ({
    lacksIt: true,
    runsCommonJs: true,
    args: ({ entry, hasTransform }) => [
        ...before,
        ...when(hasTransform, ...REGISTER),
        '--enable-source-maps',
        '--test',
        entry,
    ],
});
const jest = (settings, ...flags) => ({
    settings,
    findsFiles: true,
    runsCommonJs: !settings.isEsm,
    args: () => [...flags, tool('jest/bin/jest.js'), '--runInBand', '--config=jest.config.cjs'],
});
const bundler = (script, settings) => ({ lacksIt: true, settings, args: () => [script] });

/**
 * Each way to run the scenarios:
 *
 * - `args(settings)`: the arguments of Node, or of `program`. `env` adds variables.
 * - `prepare(project, settings)`: writes what a run needs beside the configs.
 * - `settings`: for the files in configs/. A check adds its own.
 * - `project`: see `Project`.
 * - `lacksIt`: the spec takes `it` from node:test.
 * - `findsFiles`: `entry` may be a glob.
 * - `runsCommonJs`: it runs scenarios/commonjs too.
 * - `lacksCommonJs`: with or without mockswap, it can't import a CommonJS file of the project.
 * - `failsOn`: with or without mockswap, it can't run in a folder with one of these characters in its name.
 */
export const hosts = {
    'node:test': node(),
    Mocha: {
        findsFiles: true,
        args: ({ entry, hasTransform }) => [
            tool('mocha/bin/mocha.js'),
            ...when(hasTransform, '--require', 'mockswap/register'),
            entry,
        ],
    },
    'Jasmine on Node': {
        findsFiles: true,
        args: ({ entry, hasTransform }) => [
            tool('jasmine/bin/jasmine.js'),
            ...when(hasTransform, '--require=mockswap/register'),
            entry,
        ],
    },
    Vitest: {
        findsFiles: true,
        failsOn: '#',
        args: ({ isWatching }) => [tool('vitest/vitest.mjs'), isWatching ? '--watch' : 'run'],
    },
    'Jest with ts-jest': {
        ...jest({ use: 'ts-jest' }),
        project: { language: 'ts', hasAliases: true, type: 'commonjs' },
    },
    'Jest with Babel': { ...jest({ use: 'babel-jest' }), project: { type: 'commonjs' } },
    'Jest in ESM mode': jest(
        { use: 'babel-jest', isEsm: true },
        '--experimental-vm-modules',
        '--disable-warning=ExperimentalWarning',
    ),
    'webpack, development': bundler('webpack.mjs'),
    'webpack, production': bundler('webpack.mjs', { mode: 'production' }),
    Rspack: bundler('webpack.mjs', { bundler: 'rspack', mode: 'production' }),
    esbuild: bundler('esbuild.mjs'),
    Rollup: bundler('rollup.mjs'),
    'Karma with webpack, in Chromium': {
        isBrowser: true,
        args: () => [tool('karma/bin/karma'), 'start', 'karma.conf.cjs'],
    },
};

export const c8 = {
    lacksIt: true,
    args: settings => [
        tool('c8/bin/c8.js'),
        '--reporter=json-summary',
        '--include=app',
        '--include=commonjs',
        process.execPath,
        ...node().args(settings),
    ],
};

/** The host with coverage on: the runner's own, Istanbul in a bundler, and otherwise V8's. */
export function withCoverage(name) {
    const host = hosts[name];
    if (/^(Jest|Vitest)/.test(name))
        return { ...host, settings: { ...host.settings, coverage: name === 'Vitest' ? 'istanbul' : 'babel' } };
    if (!/^(node:test|Mocha|Jasmine)/.test(name)) return { ...host, settings: { ...host.settings, coverage: true } };
    return {
        ...host,
        args: settings => [tool('c8/bin/c8.js'), '--reporter=none', process.execPath, ...host.args(settings)],
    };
}

const inTypeScript = (host, { type, ...settings } = {}) => ({
    ...host,
    settings: { ...host.settings, ...settings },
    project: { language: 'ts', hasAliases: true, layout: 'pnpm', type },
});
const tsx = {
    'tsx, then the hook': node('--import', 'tsx'),
    'the hook, then tsx': {
        ...node(),
        args: ({ entry }) => [...REGISTER, '--import', 'tsx', '--enable-source-maps', '--test', entry],
    },
    'the tsx command': node(tool('tsx/dist/cli.mjs')),
};

/** More ways, with pnpm's layout of packages. Most have TypeScript sources and path aliases. */
export const variants = {
    ...Object.fromEntries(
        Object.entries(tsx).flatMap(([name, host]) =>
            ['module', 'commonjs'].map(type => [`${name}, "type": "${type}"`, inTypeScript(host, { type })]),
        ),
    ),
    ...(process.features.typescript && { "Node's type stripping": { ...node(), project: { language: 'ts' } } }),
    'Vitest on TypeScript': inTypeScript(hosts.Vitest),
    'Vitest without isolation': inTypeScript(hosts.Vitest, { overrides: { isolate: false, fileParallelism: false } }),
    'Vitest under jsdom': inTypeScript(hosts.Vitest, { environment: 'jsdom' }),
    'vite build on TypeScript': inTypeScript(bundler('vite.mjs')),
    'webpack with ts-loader': inTypeScript(hosts['webpack, production']),
    'webpack with ts-loader and no source maps': inTypeScript(hosts['webpack, development'], { hasMaps: false }),
    'Rspack with builtin:swc-loader': inTypeScript(hosts.Rspack, { mode: 'development' }),
    'esbuild on TypeScript': inTypeScript(hosts.esbuild),
    'Rollup with @rollup/plugin-typescript': inTypeScript(hosts.Rollup),
    "Jest with pnpm's layout": { ...hosts['Jest with Babel'], project: { type: 'commonjs', layout: 'pnpm' } },
};
