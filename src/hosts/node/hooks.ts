import { readFileSync } from 'node:fs';
import type { InitializeHook, LoadFnOutput, LoadHook, LoadHookContext, ResolveHook } from 'node:module';
import type { FoundConfig } from '../../transform/config';
import { Project } from '../../transform/project';
import { NodeLoader } from './loader';

// Loaded by path: by `module.register` on its own thread, where Node has no `registerHooks`, and by Vitest's workers.

export { hookPackages, passOn } from '../vitest/worker';

export interface HookData {
    readonly config: FoundConfig;
    readonly canEval: boolean;
    /** Whether no other hook stands between ours and Node's own. */
    readonly isAlone: boolean;
}

let loader: NodeLoader;
let isAlone = false;
/** These hooks may be registered twice, around a compiler's. Only the outer one sees what the compiler made. */
const loading = new Set<string>();

export const initialize: InitializeHook<HookData> = data => {
    loader ??= new NodeLoader(new Project(data.config), data.canEval);
    isAlone = data.isAlone;
};

/** All that Node's own hook would do with such a module is to read it, in four trips to the thread pool. */
function readAtOnce(url: string, { format, importAttributes }: LoadHookContext): LoadFnOutput | undefined {
    if (!isAlone || format !== 'module' || Object.keys(importAttributes).length > 0) return undefined;
    return loader.isSelected(url) ? { format, source: readFileSync(new URL(url)), shortCircuit: true } : undefined;
}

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
        return loader.loaded(url, true, readAtOnce(url, context) ?? (await next(url, context)));
    } finally {
        loading.delete(url);
    }
};
