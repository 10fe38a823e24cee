import { pathToFileURL } from 'node:url';

// Vitest has no public way to run some modules again and keep the others, so this works on its worker's own cache.

interface Entry {
    readonly importers?: Set<string>;
    promise?: unknown;
    exports?: unknown;
    evaluated?: boolean;
    meta?: unknown;
}

interface WorkerState {
    readonly filepath?: string;
    readonly config: { setupFiles: string[] };
    /** Vitest 4. */
    readonly evaluatedModules?: { idToModuleMap: Map<string, Entry>; getModuleSourceMapById?(id: string): unknown };
    /** Vitest 3. */
    readonly moduleCache?: Map<string, Entry>;
}

export function workerState(): WorkerState {
    return Reflect.get(globalThis, '__vitest_worker__') as WorkerState;
}

/** By their ids, with no key made up for one that is missing. */
function entries(): Map<string, Entry> {
    const { evaluatedModules, moduleCache } = workerState();
    return new Map(evaluatedModules?.idToModuleMap ?? moduleCache);
}

/** A module that Node loads is listed by its URL, and a builtin may lack its prefix. */
function keysOf(id: string): string[] {
    return id.startsWith('node:') ? [id, id.slice('node:'.length)] : [id, pathToFileURL(id).href];
}

/** Whether a module has started to load. With `by`, only if that file has imported it, at any depth. */
export function isLoaded(id: string, by?: string): boolean {
    const all = entries();
    const hasStarted = keysOf(id).some(
        key => all.get(key)?.promise !== undefined || all.get(key)?.exports !== undefined,
    );
    return hasStarted && (by === undefined || importersOf([id], [], all).has(by));
}

/**
 * Vitest 4 reads a module's source map out of its code when a stack first needs it, and drops that code when it serves
 * the module's mock. A map that it has read stays.
 */
export function keepSourceMap(id: string): void {
    workerState().evaluatedModules?.getModuleSourceMapById?.(id);
}

function importersOf(ids: readonly string[], except: readonly unknown[], all: Map<string, Entry>): Set<string> {
    const found = new Set(
        ids
            .flatMap(keysOf)
            .flatMap(key => [...(all.get(key)?.importers ?? []), ...(all.get(`mock:${key}`)?.importers ?? [])]),
    );
    for (const id of found) for (const importer of all.get(id)?.importers ?? []) found.add(importer);
    return new Set([...found].filter(id => !except.includes(id)));
}

const UNLOADED: Entry = { promise: undefined, exports: undefined, evaluated: false };

/**
 * Makes the modules that lead to these run again at their next import. It returns a function that drops what has run
 * since, and brings the earlier instances back. The files in `except` are left as they are.
 */
export function setAsideImporters(ids: readonly string[], except: readonly unknown[]): () => void {
    const before = entries();
    const unload = (all: Map<string, Entry>): [Entry, Entry][] =>
        [...importersOf(ids, except, all)].flatMap(id => {
            const entry = all.get(id);
            if (entry === undefined) return [];
            const { promise, exports, evaluated } = entry;
            return [[Object.assign(entry, UNLOADED), { promise, exports, evaluated }]];
        });
    const saved = unload(before);
    const metas = new Map(ids.flatMap(keysOf).map(key => [key, before.get(key)?.meta]));
    return () => {
        const now = entries();
        unload(now);
        for (const [entry, state] of saved) Object.assign(entry, state);
        // Vitest notes there that the module is mocked, and would load a second instance of the real one.
        for (const [key, meta] of metas)
            if (now.get(key)?.meta !== undefined) Object.assign(now.get(key) as Entry, { meta });
    };
}
