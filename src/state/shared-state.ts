const STATE = Symbol.for('mockswap.state');

/**
 * One value for the whole realm, however many copies of the package are loaded. Objects therefore
 * cross copies: recognise them by `Symbol.for` keys, never by `instanceof`.
 */
export function shared<T>(name: string, create: () => T): T {
    const realm = globalThis as { [STATE]?: Map<string, unknown> };
    let state = realm[STATE];
    if (state === undefined) {
        state = new Map();
        Object.defineProperty(realm, STATE, { value: state, configurable: true });
    }
    if (!state.has(name)) state.set(name, create());
    return state.get(name) as T;
}
