import { type AnyFunction, isClass, sourceOf } from './functions';

/** `#private`, as it is written or as tsc, Babel, SWC and esbuild rewrite it. */
const PRIVATE = /\.#|_private[A-Z]|_classPrivate|_class_private|assertClassBrand/;

/** Such a method refuses any `this` but the object that it was made for. */
export function usesPrivateState(method: AnyFunction): boolean {
    return PRIVATE.test(sourceOf(method)) && !isClass(method);
}

/** The same function in all but its `this`. */
export function withReceiver(method: AnyFunction, receiver: (given: unknown) => unknown): AnyFunction {
    return new Proxy(method, { apply: (fn, given, args): unknown => Reflect.apply(fn, receiver(given), args) });
}
