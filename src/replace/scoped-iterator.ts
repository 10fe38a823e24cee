import { type AnyFunction, isFunction } from '../reflection/functions';
import { isOpaque, labelOf } from '../reflection/marks';
import { isObject, peek, tagOf } from '../reflection/properties';

const METHODS = ['next', 'throw', 'return'] as const;

/** A generator, also one that a compiler has made for an older target, or an iterator helper over one. */
export function isGenerator(value: unknown): value is object {
    if (!isObject(value) || isOpaque(value) || labelOf(value) !== undefined || !Object.isExtensible(value))
        return false;
    const has = (key: PropertyKey): boolean => key in value && isFunction(peek(value, key));
    return (has(Symbol.iterator) || has(Symbol.asyncIterator)) && has('next') && has('return');
}

/**
 * A generator's code runs only as it is asked for values. This has `run` take each of those steps, and calls `onDone`
 * once, after the last.
 */
export function stepThrough(generator: object, run: (step: () => unknown) => unknown, onDone: () => void): void {
    const keys = METHODS.filter(key => isFunction(peek(generator, key)));
    const before = keys.map(key => [key, Object.getOwnPropertyDescriptor(generator, key)] as const);
    let isDone = false;
    const finish = (): void => {
        if (isDone) return;
        isDone = true;
        for (const [key, own] of before) {
            if (own === undefined) Reflect.deleteProperty(generator, key);
            else Reflect.defineProperty(generator, key, own);
        }
        onDone();
    };
    const passOn = (result: unknown): unknown => {
        if ((result as IteratorResult<unknown> | undefined)?.done) finish();
        return result;
    };
    const fail = (error: unknown): never => {
        finish();
        throw error;
    };
    for (const key of keys) {
        const method = peek(generator, key) as AnyFunction;
        const value = (...args: unknown[]): unknown => {
            try {
                const result = run(() => method.apply(generator, args));
                return tagOf(result) === 'Promise' ? (result as Promise<unknown>).then(passOn, fail) : passOn(result);
            } catch (error) {
                return fail(error);
            }
        };
        Reflect.defineProperty(generator, key, { value, writable: true, configurable: true });
    }
}
