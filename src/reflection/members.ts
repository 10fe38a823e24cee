import { isFunction } from './functions';
import { markOf, METHOD } from './marks';
import { type Key, lineage } from './properties';

/** The own and inherited members of an object, each as the nearest owner has it. No getter is run. */
export function membersOf(object: object): Map<Key, PropertyDescriptor & { isOwn: boolean }> {
    const members = new Map<Key, PropertyDescriptor & { isOwn: boolean }>();
    // A generator function inherits from an object of the language's own, which holds no statics.
    for (const owner of isFunction(object) ? lineage(object).filter(isFunction) : lineage(object)) {
        for (const key of Reflect.ownKeys(owner)) {
            const descriptor = Object.getOwnPropertyDescriptor(owner, key);
            if (descriptor === undefined || members.has(key) || isPlumbing(owner, key, descriptor)) continue;
            members.set(key, { ...asDeclared(descriptor), isOwn: owner === object });
        }
    }
    return members;
}

/** `@Fake` turns a method into a getter, to give each instance its own. This turns it back. */
export function asDeclared(descriptor: PropertyDescriptor): PropertyDescriptor {
    const value = markOf(descriptor.get, METHOD);
    return value === undefined ? descriptor : { value, writable: true, enumerable: false, configurable: true };
}

/** What the language or this package put there. */
function isPlumbing(owner: object, key: Key, { enumerable, value }: PropertyDescriptor): boolean {
    if (typeof key === 'symbol') return key.description?.startsWith('mockswap.') === true;
    if (key === 'constructor') return !enumerable || (isFunction(value) && value.prototype === owner);
    if (!isFunction(owner)) return false;
    return key === 'prototype' || (!enumerable && !isFunction(value) && /^(length|name|arguments|caller)$/.test(key));
}
