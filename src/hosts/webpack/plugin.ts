import { join } from 'node:path';
import { hashOf, ownVersion } from '../../transform/cache';
import { findConfig, type MockswapConfig } from '../../transform/config';
import { Selection } from '../../transform/selection';

export interface LoaderOptions {
    readonly context: string;
    readonly options: MockswapConfig;
    readonly isDirect: boolean;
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
            // The loader sees all of the project's own files, so that in watch mode an edit of the globs holds.
            const selection = new Selection({
                ...findConfig(context, options),
                include: undefined,
                exclude: undefined,
            });
            // Plugins are applied before the defaults are, and the default mode is production.
            const byDefault = (settings.mode ?? 'production') === 'production';
            const {
                concatenateModules = byDefault,
                inlineExports = byDefault,
                mangleExports = byDefault,
            } = settings.optimization ?? {};
            const isDirect = Boolean(concatenateModules || inlineExports || mangleExports);
            const loaderOptions: LoaderOptions = { context, options, isDirect };
            // The bundler's own cache knows a loader's options by this name alone.
            const ident = `mockswap-${hashOf(ownVersion(), JSON.stringify(loaderOptions)).slice(0, 8)}`;
            const use = [{ loader: join(__dirname, 'webpack-loader.js'), options: loaderOptions, ident }];
            settings.module.rules.push(
                { test: (file: string) => selection.has(file), enforce: 'post', use },
                // The modules that `Mock.module` and `reload` add. They count even where nothing is taken from them.
                { resourceQuery: /^\?mockswap-code=/, type: 'javascript/auto', enforce: 'post', use },
                { resourceQuery: /^\?mockswap=/, sideEffects: true },
            );
        },
    };
}
