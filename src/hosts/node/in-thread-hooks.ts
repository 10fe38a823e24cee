import Module from 'node:module';
import { withOriginals } from '../../environment/host-originals';
import { runNow } from '../graph/resolving';
import { contextOf, idOf, linked, requiredId, type Resolved } from './import-hooks';
import { byRealLoader, isPlainCommonJs, loadAllowingNoSource, type Loaded } from './imported-commonjs';
import type { NodeLoader } from './loader';
import { callIn } from './urls';

interface Context {
    parentURL?: string | undefined;
    conditions?: Iterable<string>;
}

type NextResolve = (specifier: string, context: Context) => Resolved;

/** Node 22.15 and later. These hooks run on the calling thread, and see `require` too. */
export type RegisterHooks = (hooks: {
    resolve(specifier: string, context: Context, next: NextResolve): Resolved;
    load(url: string, context: Context, next: (url: string, context: Context) => Loaded): Loaded;
}) => { deregister(): void };

export type Hooks = Parameters<RegisterHooks>[0];

export function isImport({ conditions = [] }: Context): boolean {
    return ![...conditions].includes('require');
}

function attempt(resolve: () => Resolved): Resolved | { error: unknown } {
    try {
        return resolve();
    } catch (error) {
        return { error };
    }
}

export function inThreadHooks(loader: NodeLoader): Hooks {
    const { graphs } = loader;
    const steps: Hooks = {
        resolve(given, context, next) {
            const { parentURL } = context;
            if (!isImport(context)) {
                const required = next(given, context);
                loader.resolved(required.url, parentURL);
                return required;
            }
            const own = graphs.ownUrlOf(given, parentURL);
            if (own !== undefined) return { url: own, shortCircuit: true };
            const wanted = graphs.wantedBy(given, parentURL);
            const resolve = (): Resolved => next(wanted.specifier, { ...context, parentURL: wanted.parentURL });
            // Node gives a hook no other way to resolve a name than the rest of a chain.
            loader.resolver = (request): string =>
                requiredId(request) ?? idOf(next(request.specifier, contextOf(request)));
            const resolved =
                wanted.testFile === undefined
                    ? resolve()
                    : runNow(linked(loader, wanted, attempt(resolve)), loader.resolver);
            loader.resolved(resolved.url, wanted.parentURL);
            return resolved;
        },
        load(url, context, next) {
            if (callIn(url) !== undefined)
                return { format: 'module', source: runNow(graphs.facadeOf(url), loader.resolver), shortCircuit: true };
            const loaded = loadAllowingNoSource(url, () => next(url, context));
            // What is required reaches `_compile`, after any compiler that hooks `require.extensions`.
            if (!isImport(context)) return loaded;
            const isPlain = isPlainCommonJs(url, loaded);
            const result = runNow(loader.loaded(url, loaded, isPlain), loader.resolver);
            return isPlain ? byRealLoader(result) : result;
        },
    };
    return {
        resolve: (...args) => withOriginals(() => steps.resolve(...args)),
        load: (...args) => withOriginals(() => steps.load(...args)),
    };
}

export function hookInThread(registerHooks: RegisterHooks, loader: NodeLoader): void {
    const ours = inThreadHooks(loader);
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
