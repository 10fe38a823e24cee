import type { AnyFunction } from './functions';
import { peek } from './properties';

export const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

/** Code that is handed a function may read both: Express tells an error handler by its `length`. */
export function takeNameAndLength(standIn: AnyFunction, real: object): void {
    for (const key of ['name', 'length'] as const) {
        const value = peek(real, key);
        if (value === '' || typeof value !== typeof standIn[key] || value === standIn[key]) continue;
        Reflect.defineProperty(standIn, key, { value, configurable: true });
    }
}

interface Metadata {
    getMetadataKeys?(target: object, member?: PropertyKey): unknown[];
    getMetadata(key: unknown, target: object, member?: PropertyKey): unknown;
    defineMetadata(key: unknown, value: unknown, target: object, member?: PropertyKey): void;
}

/** `Reflect` metadata is kept by identity, so a stand-in has none until it is given the real function's. */
export function takeMetadata(standIn: object, real: object): void {
    const registry = Reflect as unknown as Metadata;
    if (registry.getMetadataKeys === undefined) return;
    for (const member of [undefined, ...Reflect.ownKeys(real)]) {
        for (const key of registry.getMetadataKeys(real, member)) {
            registry.defineMetadata(key, registry.getMetadata(key, real, member), standIn, member);
        }
    }
}

/** Turns what a callback is given into its promise's value, or throws the rejection. */
export type Settle = (given: unknown[]) => unknown;

export const errorFirst: Settle = ([error, value]) => {
    if (error) throw error as Error;
    return value;
};

/** What `util.promisify` does without a `promisify.custom`: calls `fn` with a callback added. */
export function callWithCallback(
    fn: AnyFunction,
    thisValue: unknown,
    args: readonly unknown[],
    settle = errorFirst,
): Promise<unknown> {
    return new Promise((resolve, reject) => {
        fn.call(thisValue, ...args, (...given: unknown[]) => {
            try {
                resolve(settle(given));
            } catch (error) {
                reject(error as Error);
            }
        });
    });
}
