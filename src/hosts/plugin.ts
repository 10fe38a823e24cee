/** @module mockswap/plugin */
import { checkConfig, type MockswapConfig } from '../transform/config';
import { esbuildPlugin, type EsbuildPlugin } from './esbuild/plugin';
import { rollupPlugin } from './rollup/plugin';
import type { RollupPlugin } from './rollup/plugin-type';
import { vitePlugin } from './vitest/plugin';
import { webpackPlugin, type WebpackPlugin } from './webpack/plugin';

export type { EsbuildPlugin, MockswapConfig, RollupPlugin, WebpackPlugin };

function checked(options: unknown, name: string): MockswapConfig {
    return options === undefined ? {} : checkConfig(options, `the options of mockswap's ${name}() plugin`);
}

/**
 * Makes modules swappable under Vitest or Vite.
 *
 * @example
 * export default defineConfig({ plugins: [vite()] });
 */
export function vite(options?: MockswapConfig): RollupPlugin {
    return vitePlugin(checked(options, 'vite'));
}

/**
 * Makes modules swappable in a webpack bundle. Keep it out of the config that you ship with.
 *
 * @example
 * module.exports = { plugins: [webpack()] };
 */
export function webpack(options?: MockswapConfig): WebpackPlugin {
    return webpackPlugin(checked(options, 'webpack'));
}

/**
 * Makes modules swappable in an Rspack bundle. Keep it out of the config that you ship with.
 *
 * @example
 * module.exports = { plugins: [rspack()] };
 */
export function rspack(options?: MockswapConfig): WebpackPlugin {
    return webpackPlugin(checked(options, 'rspack'));
}

/**
 * Makes modules swappable in an esbuild bundle. List it first, and keep it out of the build that you ship.
 *
 * @example
 * await build({ entryPoints: ['clock.test.ts'], bundle: true, plugins: [esbuild()] });
 */
export function esbuild(options?: MockswapConfig): EsbuildPlugin {
    return esbuildPlugin(checked(options, 'esbuild'));
}

/**
 * Makes modules swappable in a Rollup bundle. Keep it out of the config that you ship with.
 *
 * @example
 * export default { input: 'clock.test.js', plugins: [rollup()] };
 */
export function rollup(options?: MockswapConfig): RollupPlugin {
    return rollupPlugin(checked(options, 'rollup'));
}
