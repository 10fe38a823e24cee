import type { AnyFunction } from '../reflection/functions';
import { defineHidden, isObject } from '../reflection/properties';
import { captureStack } from './call-site';

// Taken at load, since a test may spy on it.
const { apply } = Reflect;

const KIND = Symbol.for('mockswap.error');
const PLACED = Symbol.for('mockswap.error.placed');

/**
 * The package was used wrongly. The message names the cause and the fix, and nothing was changed.
 *
 * @example
 * expect(() => swap(Object.freeze({ a: 1 }), { a: 2 })).toThrow(MisuseError);
 */
export class MisuseError extends Error {}

/**
 * The calls that happened are not the calls that were wanted.
 *
 * @example
 * expect(() => verifyThat(Mock.fn()).wasCalled()).toThrow(VerificationError);
 */
export class VerificationError extends Error {}

brand(MisuseError, 'MisuseError');
brand(VerificationError, 'VerificationError');

/** Makes `instanceof` hold for errors that another loaded copy threw. */
function brand(errorClass: typeof MisuseError, name: string): void {
    Object.defineProperty(errorClass, 'name', { value: name });
    defineHidden(errorClass.prototype, 'name', name);
    defineHidden(errorClass.prototype, KIND, name);
    defineHidden(errorClass, Symbol.hasInstance, function (this: AnyFunction, value: unknown): boolean {
        if (!isObject(value)) return false;
        if ((this as unknown) === errorClass) return (value as { [KIND]?: string })[KIND] === name;
        return Object.prototype.isPrototypeOf.call(this.prototype, value);
    });
}

/** The error for user code that threw `cause` where it must not. */
export function misuseCausedBy(cause: unknown, message: string): MisuseError {
    const error = new MisuseError(message);
    defineHidden(error, 'cause', cause);
    return error;
}

/** Restarts the stack of one of our errors at whoever called `boundary`. The innermost boundary wins. */
export function fromCallerOf<E>(boundary: AnyFunction, error: E): E {
    if (isObject(error) && KIND in error && !(PLACED in error)) {
        defineHidden(error, PLACED, true);
        captureStack(error, boundary);
    }
    return error;
}

/** Marks a function that users call, so that the stack of our errors starts at the user's line. */
export function userFacing<F extends AnyFunction>(fn: F): F {
    // It declares no parameter: a runner that gets it as a hook would take one for `done`, or for fixtures.
    return function boundary(this: unknown): unknown {
        try {
            // eslint-disable-next-line prefer-rest-params
            return apply(fn, this, arguments);
        } catch (error) {
            throw fromCallerOf(boundary, error);
        }
    } as F;
}

/** `userFacing` for each method of an object, in place. */
export function userFacingMethods<T extends object>(methods: T): T {
    const table = methods as Record<string, AnyFunction>;
    for (const name of Object.keys(table)) table[name] = userFacing(table[name] as AnyFunction);
    return methods;
}
