import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import type { FoundConfig } from '../config';
import { Project } from '../project';
import { NodeLoader } from './node-loader';

// Loaded by path: by `module.register` on its own thread, where Node has no `registerHooks`, and by Vitest's workers.

export { hookPackages, passOn } from './vitest-worker';

export interface HookData {
    readonly config: FoundConfig;
    readonly canEval: boolean;
}

let loader: NodeLoader;
/** These hooks may be registered twice, around a compiler's. Only the outer one sees what the compiler made. */
const loading = new Set<string>();

export const initialize: InitializeHook<HookData> = ({ config, canEval }) => {
    loader ??= new NodeLoader(new Project(config), canEval);
};

export const resolve: ResolveHook = async (specifier, context, next) => {
    const { parentURL } = context;
    // A module's import of itself, which our transform wrote.
    if (specifier === parentURL) return { url: specifier, shortCircuit: true };
    const resolved = await next(specifier, context);
    loader.resolved(resolved.url, parentURL);
    return resolved;
};

export const load: LoadHook = async (url, context, next) => {
    if (loading.has(url)) return next(url, context);
    loading.add(url);
    try {
        return loader.loaded(url, true, await next(url, context));
    } finally {
        loading.delete(url);
    }
};
