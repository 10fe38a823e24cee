import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { announcement } from '../../values/live-module';
import { shared } from '../../values/shared-state';
import { findConfig } from '../../transform/config';
import { Project } from '../../transform/project';
import type { HookData } from './hooks';
import { type Loaded, NodeLoader } from './loader';
import { hookRequire } from './require';

interface Context {
    parentURL?: string | undefined;
    conditions?: Iterable<string>;
}

/** Node 22.15 and later. These hooks run on the calling thread, and see `require` too. */
type RegisterHooks = (hooks: {
    resolve(
        specifier: string,
        context: Context,
        next: (specifier: string, context: Context) => { url: string },
    ): { url: string };
    load(url: string, context: Context, next: (url: string, context: Context) => Loaded): Loaded;
}) => { deregister(): void };

function canEval(): boolean {
    try {
        return (0, eval)('true') as boolean;
    } catch {
        // `--disallow-code-generation-from-strings`
        return false;
    }
}

function hookInThread(registerHooks: RegisterHooks, loader: NodeLoader): void {
    const isImport = ({ conditions = [] }: Context): boolean => ![...conditions].includes('require');
    const ours: Parameters<RegisterHooks>[0] = {
        resolve(specifier, context, next) {
            const resolved = next(specifier, context);
            loader.resolved(resolved.url, context.parentURL);
            return resolved;
        },
        load(url, context, next) {
            const loaded = next(url, context);
            // What is required reaches `_compile`, after any compiler that hooks `require.extensions`.
            return isImport(context) ? loader.loaded(url, true, loaded) : loaded;
        },
    };
    let registered = registerHooks(ours);
    // As off the thread, ours must be the last.
    (Module as { registerHooks?: RegisterHooks }).registerHooks = hooks => {
        const theirs = registerHooks(hooks);
        registered.deregister();
        registered = registerHooks(ours);
        return theirs;
    };
    Module.syncBuiltinESMExports();
}

/** Node loads this module of its own when the first hook is registered. */
function hasNoHooksYet(): boolean {
    const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList;
    return loaded?.includes('NativeModule internal/modules/esm/hooks') === false;
}

function hookOffThread(data: Omit<HookData, 'isAlone'>): void {
    const { register } = Module;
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

shared('node hooks', () => {
    const data = { config: findConfig(process.cwd()), canEval: canEval() };
    const loader = new NodeLoader(new Project(data.config), data.canEval);
    const { registerHooks } = Module as { registerHooks?: RegisterHooks };
    if (registerHooks === undefined) hookOffThread(data);
    else hookInThread(registerHooks, loader);
    hookRequire(loader, registerHooks !== undefined);
    announcement().setUp = loader.project.setUp;
    return true;
});

export {};
