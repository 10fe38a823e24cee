/** The only `any` in the package: for the places where a public type must accept whatever the user has. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Anything = any;

export type AnyFunction = (...args: Anything[]) => Anything;
export type AnyClass<T = unknown> = abstract new (...args: Anything[]) => T;

/** `T`, in a place from which TypeScript must not infer it. The built-in `NoInfer` needs TypeScript 5.4. */
export type Given<T> = [T][T extends unknown ? 0 : never];

export function isFunction(value: unknown): value is AnyFunction {
    return typeof value === 'function';
}

export function sourceOf(fn: AnyFunction | AnyClass): string {
    return Function.prototype.toString.call(fn);
}

export function isNative(fn: AnyFunction | AnyClass): boolean {
    return /\{\s*\[native code\]\s*\}\s*$/.test(sourceOf(fn).slice(-40));
}

export function isAsync(fn: unknown): boolean {
    return isFunction(fn) && (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction';
}

/** A `class`, a built-in constructor, or a function that was given methods or a parent the ES5 way. */
export function isClass(value: unknown): value is AnyFunction & AnyClass {
    if (!isFunction(value)) return false;
    const prototype: unknown = value.prototype;
    if (typeof prototype !== 'object' || prototype === null || !isConstructible(value)) return false;
    if (Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false) return true;
    const parent: unknown = Object.getPrototypeOf(prototype);
    return Reflect.ownKeys(prototype).length > 1 || (parent !== null && Object.getPrototypeOf(parent) !== null);
}

export function isConstructible(fn: AnyFunction): boolean {
    try {
        // Checks `fn` as a `new.target`, without running it.
        Reflect.construct(Object, [], fn);
        return true;
    } catch {
        return false;
    }
}
