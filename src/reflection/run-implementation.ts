import { type AnyFunction, isClass, isConstructible } from './functions';
import { isObject } from './properties';

// Taken at load, since a test may spy on them.
const { apply, construct } = Reflect;

const constructible = new WeakMap<AnyFunction, boolean>();

/** Runs a function that stands in for another. Under `new`, an arrow function may make the instance too. */
export function runImplementation(
    implementation: AnyFunction,
    thisValue: unknown,
    args: readonly unknown[],
    newTarget: AnyFunction | undefined,
): unknown {
    if (newTarget === undefined) return apply(implementation, thisValue, args);
    if (!constructible.has(implementation)) constructible.set(implementation, isConstructible(implementation));
    if (constructible.get(implementation)) {
        return construct(implementation, args, lacksMethodsOf(implementation, newTarget) ? implementation : newTarget);
    }
    const instance = (thisValue ?? Object.create(newTarget.prototype as object)) as object;
    const result: unknown = apply(implementation, instance, args);
    return isObject(result) ? result : instance;
}

/** An instance of a bare function would be without the methods of the class that stands in for it. */
function lacksMethodsOf(implementation: AnyFunction, newTarget: AnyFunction): boolean {
    return implementation.prototype !== newTarget.prototype && !isClass(newTarget) && isClass(implementation);
}
