import { join } from 'node:path';
import { findConfig, type FoundConfig, type MockswapConfig } from '../config';
import { Selection } from '../selection';
import { ownVersion } from '../cache';

/** Plain data, so that it can be part of the key of the bundler's own cache. */
export interface LoaderOptions {
    readonly config: FoundConfig;
    readonly isDirect: boolean;
    readonly version: string;
}

/** What is used here of the compiler of webpack or Rspack. */
interface Compiler {
    context: string;
    options: {
        mode?: string;
        optimization?: { concatenateModules?: unknown; inlineExports?: unknown; mangleExports?: unknown };
        module: { rules: unknown[] };
    };
}

/** A plugin for webpack or Rspack. */
export interface WebpackPlugin {
    apply(compiler: object): void;
}

export function webpackPlugin(options: MockswapConfig): WebpackPlugin {
    return {
        apply(compiler): void {
            const { context, options: settings } = compiler as Compiler;
            const config = findConfig(context, options);
            const selection = new Selection(config);
            // Plugins are applied before the defaults are, and the default mode is production.
            const byDefault = (settings.mode ?? 'production') === 'production';
            const {
                concatenateModules = byDefault,
                inlineExports = byDefault,
                mangleExports = byDefault,
            } = settings.optimization ?? {};
            const isDirect = Boolean(concatenateModules || inlineExports || mangleExports);
            const loaderOptions: LoaderOptions = { config, isDirect, version: ownVersion() };
            settings.module.rules.push({
                test: (file: string) => selection.has(file),
                enforce: 'post',
                use: [{ loader: join(__dirname, 'webpack-loader.js'), options: loaderOptions }],
            });
        },
    };
}
