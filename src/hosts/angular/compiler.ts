import { dirname, join } from 'node:path';
import type { Plugin, PluginBuild } from 'esbuild';
import { MisuseError } from '../../errors/errors';
import { esbuildPlugin } from '../esbuild/plugin';

// Angular's public API takes esbuild plugins only after its compiler's, which has loaded every script by then. So this
// wraps a function that is private to @angular/build.

const COMPILER_PLUGIN = 'src/tools/esbuild/angular/compiler-plugin.js';

interface Compiler {
    createCompilerPlugin?(...args: unknown[]): Plugin;
}

function withTransform(compiler: Plugin): Plugin {
    async function setup(build: PluginBuild): Promise<void> {
        // Ours transforms what the plugins after it load, and here that is the compiler's alone.
        const plugins = [esbuildPlugin({}), { ...compiler }] as const;
        const initialOptions = Object.create(build.initialOptions, { plugins: { value: plugins } }) as object;
        plugins[0].setup({ ...build, initialOptions });
        await plugins[1].setup(build);
    }
    return { ...compiler, setup };
}

function unknownVersion(version: string, what: string): MisuseError {
    return new MisuseError(
        `mockswap/angular can't add its transform to @angular/build ${version}: ${what}.\n` +
            'It is tested with 21.2. Use that version, or go back to "builder": "@angular/build:unit-test", where no module can be replaced.',
    );
}

/** Adds the transform to this process's builds. It returns a function that throws if no build has taken it. */
export function wrapCompiler(require: NodeJS.Require): () => void {
    const manifest = require.resolve('@angular/build/package.json');
    const { version } = require(manifest) as { version: string };
    let compiler: Compiler = {};
    try {
        compiler = require(join(dirname(manifest), COMPILER_PLUGIN)) as Compiler;
    } catch (error) {
        if ((error as { code?: string }).code !== 'MODULE_NOT_FOUND') throw error;
    }
    const { createCompilerPlugin } = compiler;
    if (createCompilerPlugin === undefined)
        throw unknownVersion(version, `${COMPILER_PLUGIN} has no createCompilerPlugin`);
    let isUsed = false;
    Reflect.set(compiler, 'createCompilerPlugin', (...args: unknown[]): Plugin => {
        isUsed = true;
        return withTransform(createCompilerPlugin(...args));
    });
    return () => {
        if (!isUsed) throw unknownVersion(version, 'its build does not call createCompilerPlugin');
    };
}
