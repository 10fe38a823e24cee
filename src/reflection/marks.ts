import { hasOwn, isObject, type Key, peek } from './properties';

/** On a mock: the short text that it prints as. */
export const LABEL = Symbol.for('mockswap.label');

/** On a mock that makes up its members: it equals only itself, and nothing may be learnt by probing it. */
export const OPAQUE = Symbol.for('mockswap.opaque');

/** On a handle: what stands in its place when it is given as a replacement. */
export const STANDS_FOR = Symbol.for('mockswap.standsFor');

/** On a mock: takes a listener, which hears the name of each member that is set up from then on. */
export const WATCH = Symbol.for('mockswap.watch');

/** On a function that stands for another one at each call: gives that of the call which is starting. */
export const CURRENT = Symbol.for('mockswap.current');

/** On the getter that stands for a method under `@Fake`: that method. */
export const METHOD = Symbol.for('mockswap.method');

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Reads one of our `Symbol.for` keys from any value. */
export function markOf<T>(value: unknown, mark: symbol): T | undefined {
    return isObject(value) && mark in value ? (peek(value, mark) as T) : undefined;
}

/** What `WATCH` holds, if `value` is a mock that can be given more members. */
export function watchOf(value: unknown): ((listener: (key: Key) => void) => void) | undefined {
    return markOf(value, WATCH);
}

export function isOpaque(value: object): boolean {
    return OPAQUE in value;
}

export function labelOf(value: object): string | undefined {
    return isOpaque(value) || hasOwn(value, LABEL) ? markOf<string>(value, LABEL) : undefined;
}
