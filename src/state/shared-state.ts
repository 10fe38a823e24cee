// Taken at load, since a test may replace it.
const { defineProperty } = Reflect;

/** One value for all the loaded copies of the package that reach `holder`. */
export function sharedOn<T>(holder: object, name: string, create: () => T): T {
    const key = Symbol.for(`mockswap.${name}`);
    if (!(key in holder)) defineProperty(holder, key, { value: create(), configurable: true });
    return (holder as Record<symbol, T>)[key] as T;
}

/**
 * One value for the whole realm, however many copies of the package are loaded. Objects therefore
 * cross copies: recognise them by `Symbol.for` keys, never by `instanceof`.
 */
export function shared<T>(name: string, create: () => T): T {
    const state = sharedOn(globalThis, 'state', () => new Map<string, unknown>());
    if (!state.has(name)) state.set(name, create());
    return state.get(name) as T;
}
