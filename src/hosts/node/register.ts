import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { announcement } from '../../contract/live-module';
import { MisuseError } from '../../errors/errors';
import { shared } from '../../state/shared-state';
import { findConfig } from '../../transform/config';
import { Project } from '../../transform/project';
import { hookDeno } from '../deno/hooks';
import { installAdapter } from './commonjs-instances';
import type { HookData } from './hooks';
import { hookInThread, type RegisterHooks } from './in-thread-hooks';
import { NodeLoader } from './loader';
import { hookRequire } from './require';

function canEval(): boolean {
    try {
        return (0, eval)('true') as boolean;
    } catch {
        // `--disallow-code-generation-from-strings`
        return false;
    }
}

/** Node loads this module of its own when the first hook is registered. */
function hasNoHooksYet(): boolean {
    const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList;
    return loaded?.includes('NativeModule internal/modules/esm/hooks') === false;
}

function hookOffThread(data: Omit<HookData, 'isAlone'>): void {
    const { register } = Module;
    if (register === undefined) {
        throw new MisuseError(
            `mockswap's hook needs module.register, which came with Node 20.6, but this is ${process.version}.\n` +
                'Run the tests on a later release of Node.',
        );
    }
    const registerOurs = (isAlone: boolean): void =>
        register(pathToFileURL(join(__dirname, 'node-hooks.mjs')), { data: { ...data, isAlone } });
    registerOurs(hasNoHooksYet());
    // The last hook to be registered runs last on the source, and ours must come after tsx's whatever the flags' order.
    Module.register = ((...args: Parameters<typeof register>) => {
        register(...args);
        registerOurs(false);
    }) as typeof register;
    Module.syncBuiltinESMExports();
}

/** Node runs a `--require` on its thread for hooks too, where no test runs, and where a hook of ours could block others. */
function isOnHooksThread(): boolean {
    const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList;
    return loaded?.includes('NativeModule internal/modules/esm/worker') === true;
}

shared('node hooks', () => {
    // Bun takes Node's hooks and never calls them. Without an announcement, a swap's error names its own preload.
    if ('Bun' in globalThis) return false;
    if (isOnHooksThread()) return false;
    const data = { config: findConfig(process.cwd()), canEval: canEval() };
    const loader = new NodeLoader(new Project(data.config), data.canEval);
    const { registerHooks } = Module as { registerHooks?: RegisterHooks };
    if (registerHooks === undefined) hookOffThread(data);
    else if ('Deno' in globalThis) hookDeno(registerHooks, loader);
    else hookInThread(registerHooks, loader);
    installAdapter(loader);
    hookRequire(loader, registerHooks !== undefined);
    announcement().setUp = loader.project.setUp;
    return true;
});

export {};
