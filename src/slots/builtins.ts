import { builtin, realProcess, runningInJest } from '../environment/host';

const LOADED = 'NativeModule ';

const known = new WeakMap<object, string>();
let entriesSeen = 0;

/** The name of the Node builtin whose exports these are. It loads no builtin to find out. */
export function builtinNameOf(object: object): string | undefined {
    const process = realProcess() as (NodeJS.Process & { moduleLoadList?: string[] }) | undefined;
    const entries = process?.moduleLoadList;
    if (process === undefined || entries === undefined) return undefined;
    if (entriesSeen === 0) known.set(process, 'process').set(console, 'console');
    while (entriesSeen < entries.length) {
        const entry = entries[entriesSeen++] as string;
        const name = entry.startsWith(LOADED) ? entry.slice(LOADED.length) : undefined;
        if (name === undefined || !builtin('module')?.isBuiltin(name)) continue;
        const exports: unknown = process.getBuiltinModule?.(name) ?? builtin(name as 'vm');
        if (Object(exports) === exports && !known.has(exports as object)) known.set(exports as object, name);
    }
    return known.get(object);
}

export function isBuiltinModule(object: object): boolean {
    return builtinNameOf(object) !== undefined;
}

/** Jest's loader has globals of its own. */
const GLOBALS = new Set<unknown>(runningInJest() ? [] : [globalThis, JSON, Math, Date, Object, Array, Reflect]);

/** Whether a fake on this object would be seen by the code that loads and transforms modules. */
export function isUsedByLoaders(object: object): boolean {
    return GLOBALS.has(object) || isBuiltinModule(object);
}

/** Carries a change of a builtin's exports over to those who imported them by name. */
export function syncBuiltins(): void {
    builtin('module')?.syncBuiltinESMExports?.();
}
