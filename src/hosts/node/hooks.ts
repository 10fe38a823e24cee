import { readFileSync } from 'node:fs';
import type {
    InitializeHook,
    LoadFnOutput,
    LoadHook,
    LoadHookContext,
    ResolveFnOutput,
    ResolveHook,
} from 'node:module';
import type { FoundConfig } from '../../transform/config';
import { Project } from '../../transform/project';
import { type Request, runLater } from '../graph/resolving';
import { contextOf, idOf, linked, requiredId } from './import-hooks';
import { NodeLoader } from './loader';
import { callIn } from './urls';

// Loaded by path: by `module.register` on its own thread, where Node has no `registerHooks`, and by Vitest's workers.

export { endMockedFile, moduleHostFor } from '../vitest/module-mocks';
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
/** On the context of a resolution that the outer hook has seen. Node keeps it down the chain. */
const SEEN = 'mockswapHasSeen';

/** The rest of the chain, from a resolution that has ended. Node gives a hook no other way to resolve a name. */
let nextResolve: Parameters<ResolveHook>[2];
/** Its calls share one context, so they take turns. */
let latestRequest: Promise<unknown> = Promise.resolve();

function resolveRequest(request: Request): Promise<string | undefined> {
    const id = latestRequest.then(
        async () => requiredId(request) ?? idOf(await nextResolve(request.specifier, contextOf(request))),
    );
    latestRequest = id.catch(() => undefined);
    return id;
}

export const initialize: InitializeHook<HookData> = data => {
    loader ??= new NodeLoader(new Project(data.config), data.canEval);
    isAlone = data.isAlone;
};

/** All that Node's own hook would do with such a module is to read it, in four trips to the thread pool. */
function readAtOnce(url: string, context: LoadHookContext): LoadFnOutput | undefined {
    // The older name went with Node 20.10.
    const { format, importAttributes = (context as { importAssertions?: object }).importAssertions ?? {} } = context;
    if (!isAlone || format !== 'module' || Object.keys(importAttributes).length > 0) return undefined;
    return loader.isSelected(url) ? { format, source: readFileSync(new URL(url)), shortCircuit: true } : undefined;
}

export const resolve: ResolveHook = async (given, context, next) => {
    if (SEEN in context) return next(given, context);
    const own = loader.graphs.ownUrlOf(given, context.parentURL);
    if (own !== undefined) return { url: own, shortCircuit: true };
    const wanted = loader.graphs.wantedBy(given, context.parentURL);
    const resolving = Promise.resolve(
        next(wanted.specifier, { ...context, parentURL: wanted.parentURL, [SEEN]: true } as typeof context),
    );
    const resolved =
        wanted.testFile === undefined
            ? await resolving
            : await runLater(
                  linked(loader, wanted, await resolving.catch((error: unknown) => ({ error }))),
                  resolveRequest,
              );
    nextResolve = next;
    loader.resolved(resolved.url, wanted.parentURL);
    return resolved as ResolveFnOutput;
};

export const load: LoadHook = async (url, context, next) => {
    if (callIn(url) !== undefined)
        return {
            format: 'module',
            source: await runLater(loader.graphs.facadeOf(url), resolveRequest),
            shortCircuit: true,
        };
    if (loading.has(url)) return next(url, context);
    loading.add(url);
    try {
        return await runLater(
            loader.loaded(url, readAtOnce(url, context) ?? (await next(url, context))),
            resolveRequest,
        );
    } finally {
        loading.delete(url);
    }
};
