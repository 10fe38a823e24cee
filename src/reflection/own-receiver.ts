import { type AnyFunction, isClass } from './functions';
import { hasPrivateSyntax } from './private-syntax';

/** Such a method refuses any `this` but the object that it was made for. */
export function usesPrivateState(method: AnyFunction): boolean {
    return hasPrivateSyntax(method) && !isClass(method);
}

/** The same function in all but its `this`. */
export function withReceiver(method: AnyFunction, receiver: (given: unknown) => unknown): AnyFunction {
    return new Proxy(method, { apply: (fn, given, args): unknown => Reflect.apply(fn, receiver(given), args) });
}
