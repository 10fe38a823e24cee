import { type AnyFunction, isFunction } from '../reflection/functions';
import { INSPECT } from '../reflection/marks';
import { usesPrivateState, withReceiver } from '../reflection/own-receiver';
import { defineHidden, isObject } from '../reflection/properties';
import { callWithCallback, PROMISIFY, takeMetadata } from '../reflection/resemblance';
import { runImplementation } from '../reflection/run-implementation';
import { settleOf } from '../slots/promisified-results';
import { print } from '../values/print';

/**
 * A function that is, at each use, whatever `current` gives: to call, to `new`, to extend, to test with `instanceof`
 * and to read statics from. `original` is what it stands for while nothing replaces it.
 * `receiverFor` may give a call another `this`.
 */
export function createForwarder(
    name: string,
    current: () => unknown,
    original: () => unknown,
    receiverFor?: (fn: AnyFunction, given: unknown) => unknown,
): AnyFunction {
    const target = (): AnyFunction => {
        const value = current();
        if (isFunction(value)) return value;
        throw new TypeError(`${name} is not a function: it was replaced with ${print(value)}`);
    };
    const holder = (): object => [current(), original(), Function.prototype].find(isFunction) as object;
    const self = (receiver: unknown): unknown => (receiver === forwarder ? holder() : receiver);
    const rebound = new WeakMap<AnyFunction, AnyFunction>();

    function hasInstance(this: object, value: unknown): boolean {
        if (this !== forwarder) return Boolean((holder() as AnyFunction)[Symbol.hasInstance].call(this, value));
        return [current(), original()].some(
            type => isFunction(type) && isObject(type.prototype) && value instanceof type,
        );
    }

    /** `util.promisify` keeps what it finds here, so this must forward too. */
    function promisified(this: unknown, ...args: unknown[]): unknown {
        const custom: unknown = Reflect.get(target(), PROMISIFY);
        return isFunction(custom)
            ? custom.apply(this, args)
            : callWithCallback(target(), this, args, settleOf(original()));
    }

    function get(key: PropertyKey, receiver: unknown): unknown {
        if (key === Symbol.hasInstance) return hasInstance;
        const value: unknown = Reflect.get(holder(), key, self(receiver));
        if (key === 'prototype') return value ?? (original() as AnyFunction | undefined)?.prototype;
        if (key === PROMISIFY && (isFunction(value) || settleOf(original()))) return promisified;
        if (!isFunction(value)) return value;
        if (!rebound.has(value)) {
            const needsItsClass = value === Function.prototype.toString || usesPrivateState(value);
            rebound.set(value, needsItsClass ? withReceiver(value, self) : value);
        }
        return rebound.get(value);
    }

    // A bound function can be called and constructed, and has no fixed property that would bind the traps.
    const blank = function () {}.bind(undefined);
    // Node prints a proxy's target.
    defineHidden(blank, INSPECT, current);
    const uses: ProxyHandler<AnyFunction> = {
        apply(_, thisValue, args): unknown {
            const fn = target();
            return Reflect.apply(fn, receiverFor ? receiverFor(fn, thisValue) : thisValue, args);
        },
        construct(_, args, newTarget): object {
            const type = target();
            const isDirect = newTarget === forwarder && isObject(type.prototype);
            return runImplementation(type, undefined, args, isDirect ? type : (newTarget as AnyFunction)) as object;
        },
    };
    // A proxy may call a property fixed only if its target has it so.
    const ownerOf = (key: PropertyKey): object =>
        Reflect.getOwnPropertyDescriptor(blank, key)?.configurable === false ? blank : holder();
    const members: ProxyHandler<AnyFunction> = {
        get: (_, key, receiver): unknown =>
            ownerOf(key) === blank ? Reflect.get(blank, key, receiver) : get(key, receiver),
        set: (_, key, value, receiver) =>
            Reflect.set(ownerOf(key), key, value, ownerOf(key) === blank ? blank : self(receiver)),
        has: (_, key) => key in ownerOf(key),
        // `util.promisify` copies what is listed onto a function, whose own `prototype` would refuse it.
        ownKeys: () => [
            ...new Set([
                ...Reflect.ownKeys(holder()).filter(key => key !== 'prototype'),
                ...Reflect.ownKeys(blank).filter(key => ownerOf(key) === blank),
            ]),
        ],
        getOwnPropertyDescriptor(_, key) {
            const descriptor = Reflect.getOwnPropertyDescriptor(ownerOf(key), key);
            return descriptor && { ...descriptor, configurable: ownerOf(key) !== blank };
        },
        defineProperty: (_, key, descriptor) =>
            Reflect.defineProperty(ownerOf(key), key, descriptor) &&
            (descriptor.configurable !== false ||
                Reflect.defineProperty(blank, key, Reflect.getOwnPropertyDescriptor(ownerOf(key), key) ?? {})),
        deleteProperty: (_, key) => Reflect.deleteProperty(ownerOf(key), key),
        getPrototypeOf: () => Reflect.getPrototypeOf(holder()),
        setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(holder(), prototype),
        // Once frozen it keeps the statics that it has now, and still forwards calls.
        preventExtensions() {
            Object.defineProperties(blank, Object.getOwnPropertyDescriptors(forwarder));
            defineHidden(blank, 'prototype', forwarder.prototype);
            defineHidden(blank, Symbol.hasInstance, hasInstance);
            Object.setPrototypeOf(blank, Reflect.getPrototypeOf(holder()));
            Object.setPrototypeOf(uses, null);
            return Reflect.preventExtensions(blank);
        },
    };
    const forwarder: AnyFunction = new Proxy(blank, Object.setPrototypeOf(uses, members) as typeof uses);
    const real = original();
    if (isFunction(real)) takeMetadata(forwarder, real);
    return forwarder;
}
