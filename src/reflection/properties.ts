import { shared } from '../state/shared-state';

export type Key = string | symbol;

const looking = shared('looking', () => ({ depth: 0 }));

/** True while the package itself reads a value to compare, copy or print it. Mocks record nothing then. */
export function isOnlyLooking(): boolean {
    return looking.depth > 0;
}

export function quietly<T>(body: () => T): T {
    looking.depth++;
    try {
        return body();
    } finally {
        looking.depth--;
    }
}

/** Stands for the value of a getter that threw. */
export class Thrown {
    constructor(readonly error: unknown) {}
}

/** Reads a property without recording the read and without throwing. */
export function peek(object: object, key: PropertyKey): unknown {
    looking.depth++;
    try {
        return (object as Record<PropertyKey, unknown>)[key];
    } catch (error) {
        return new Thrown(error);
    } finally {
        looking.depth--;
    }
}

export function isObject(value: unknown): value is object {
    return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** A proxy that throws at every touch, as an Immer draft does once its recipe has ended. */
export function isRevoked(value: unknown): boolean {
    try {
        Array.isArray(value);
        return false;
    } catch {
        return true;
    }
}

/** An object literal of any realm, or an object with no prototype. */
export function isPlain(value: unknown): value is object {
    if (typeof value !== 'object' || value === null) return false;
    const prototype = Object.getPrototypeOf(value) as object | null;
    return prototype === null || isRootPrototype(prototype);
}

/** `Object.prototype` or `Function.prototype` of any realm. */
export function isRootPrototype(object: object): boolean {
    return typeof object === 'function'
        ? hasOwn(object, 'apply') && hasOwn(object, Symbol.hasInstance)
        : Object.getPrototypeOf(object) === null && hasOwn(object, 'isPrototypeOf');
}

export function hasOwn(object: object, key: PropertyKey): boolean {
    return Object.prototype.hasOwnProperty.call(object, key);
}

export function isEnumerable(object: object, key: PropertyKey): boolean {
    return Object.prototype.propertyIsEnumerable.call(object, key);
}

export function isAccessor(descriptor: PropertyDescriptor): boolean {
    return descriptor.get !== undefined || descriptor.set !== undefined;
}

export function enumerableKeys(object: object): Key[] {
    const keys: Key[] = Object.keys(object);
    for (const symbol of Object.getOwnPropertySymbols(object)) if (isEnumerable(object, symbol)) keys.push(symbol);
    return keys;
}

/** The object and its prototypes, nearest first, short of what every object or function inherits. */
export function lineage(object: object): object[] {
    const owners = [object];
    let next = Object.getPrototypeOf(object) as object | null;
    for (; next !== null && !isRootPrototype(next); next = Object.getPrototypeOf(next) as object | null) {
        owners.push(next);
    }
    return owners;
}

/** The descriptor that a read of `key` would use, own or inherited. */
export function findDescriptor(object: object, key: PropertyKey): PropertyDescriptor | undefined {
    for (let owner: object | null = object; owner !== null; owner = Object.getPrototypeOf(owner) as object | null) {
        const descriptor = Object.getOwnPropertyDescriptor(owner, key);
        if (descriptor !== undefined) return descriptor;
    }
    return undefined;
}

/** Defines a property that spreading, listing and comparing don't see. */
export function defineHidden(object: object, key: PropertyKey, value: unknown): void {
    Object.defineProperty(object, key, { value, configurable: true, writable: true, enumerable: false });
}

/** `'Map'`, `'Date'`, `'Object'`…: the same in every realm. */
export function tagOf(value: unknown): string {
    return Object.prototype.toString.call(value).slice(8, -1);
}

export function classNameOf(object: object): string | undefined {
    const prototype = Object.getPrototypeOf(object) as object | null;
    const constructor = prototype === null ? undefined : peek(prototype, 'constructor');
    const name = typeof constructor === 'function' ? peek(constructor, 'name') : undefined;
    return typeof name === 'string' && name !== '' ? name : undefined;
}
