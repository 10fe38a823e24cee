import { MisuseError } from '../values/errors';
import { isClass, isFunction } from '../values/functions';
import { isOpaque, markOf, STANDS_FOR, WATCH } from '../values/marks';
import { membersOf } from '../values/members';
import { suggestName } from '../values/nearest-name';
import { print } from '../values/print';
import { isConversion } from '../values/probed-names';
import {
    enumerableKeys,
    findDescriptor,
    hasOwn,
    isAccessor,
    isObject,
    isPlain,
    type Key,
    lineage,
    peek,
    tagOf,
} from '../values/properties';

/** On a proxied module: its state. It is never an export. */
export const PROXIED = Symbol.for('mockswap.proxied');

/** What replacements are offered to. */
export interface Names {
    /** A module has a fixed list of names. Another object takes new ones. */
    isClosed(): boolean;
    has(key: Key): boolean;
    names(): Key[];
    read(key: Key): unknown;
    /** What an error says of a name that it lacks. */
    readonly lacks?: string;
}

export function checkOffer(offer: unknown, who: string, example: string): asserts offer is object {
    const fault = faultOfOffer(offer, who, example);
    if (fault !== undefined) throw new MisuseError(fault);
}

/** Why this can't be the replacements, if it can't. */
export function faultOfOffer(offer: unknown, who: string, example: string): string | undefined {
    const got = (): string => `but got ${print(offer)}.\nFor example: ${example}`;
    if (!isObject(offer) || !/^(Object|Module|Function)$/.test(tagOf(offer)))
        return `${who} needs an object of replacements by name, ${got()}`;
    if (hasOwn(offer, STANDS_FOR))
        return `${who} was given a handle. Give it handle.mock, or name the class: { Service: handle }`;
    const isBareFunction = isFunction(offer) && !(WATCH in offer) && !isOpaque(offer) && keysIn(offer).length === 0;
    return isBareFunction ? `${who} needs replacements by name, ${got()}` : undefined;
}

/** What every function has of its own. */
export const FUNCTION_PARTS: readonly Key[] = ['length', 'name', 'prototype', 'arguments', 'caller'];

/** With the methods of an instance and the static ones of a class, which listing doesn't see. */
function keysIn(offer: object): Key[] {
    const listed = enumerableKeys(offer);
    if (isOpaque(offer) || isPlain(offer)) return listed;
    const namesIn = (object: object): Key[] => [...membersOf(object).keys()].filter(key => typeof key === 'string');
    if (isFunction(offer)) return [...listed, ...namesIn(offer).filter(key => !FUNCTION_PARTS.includes(key))];
    const bySymbol = methodsOf(offer).filter(key => typeof key === 'symbol');
    return [...listed, ...namesIn(lineage(offer)[1] ?? {}), ...bySymbol];
}

/** The methods of an instance, a prototype or a class, which listing doesn't see. No getter is run. */
export function methodsOf(object: object): Key[] {
    const isMethod = (key: Key): boolean => {
        const value: unknown = findDescriptor(object, key)?.value;
        const isOurs = typeof key === 'symbol' && key.description?.startsWith('mockswap.');
        return isFunction(value) && !isClass(value) && !isConversion(key) && !isOurs;
    };
    return lineage(object).flatMap(Reflect.ownKeys).filter(isMethod);
}

export function unknownName(key: Key, target: Names): MisuseError {
    const lacks = target.lacks ?? 'The module has no export named';
    return new MisuseError(`${lacks} ${print(key)}. ${suggestName(key, target.names())}`);
}

/**
 * The names that `offer` replaces. In an object literal, a name that a module lacks is a mistake. A mock, an instance
 * or a whole module may have more members than are needed. `onMistake` gets the error, which is otherwise thrown.
 */
export function keysOffered(offer: object, target: Names, onMistake?: (error: MisuseError) => void): Key[] {
    const keys = new Set<Key>(keysIn(offer));
    if (isOpaque(offer)) {
        for (const key of target.names())
            if (isFunction(target.read(key)) && isFunction(peek(offer, key))) keys.add(key);
    }
    keys.delete('__esModule');
    keys.delete(PROXIED);
    const unknown = [...keys].filter(key => !target.has(key));
    if (unknown.length === 0 || !target.isClosed()) return [...keys];
    const isLiteral = isPlain(offer) && !(WATCH in offer || PROXIED in offer || '__esModule' in offer);
    const isMistake = (isLiteral && tagOf(offer) !== 'Module') || (unknown.length === keys.size && !(WATCH in offer));
    if (isMistake) {
        const error = unknownName(unknown[0] as Key, target);
        if (onMistake === undefined) throw error;
        onMistake(error);
    }
    return [...keys].filter(key => target.has(key));
}

/** A handle stands for its class. */
export function standIn(value: unknown): unknown {
    // A function is never one, and a forwarder that was asked would ask its mocks in turn.
    return isObject(value) && !isFunction(value) && hasOwn(value, STANDS_FOR) ? markOf(value, STANDS_FOR) : value;
}

/** What `offer` has under `key`, as a layer's content. A getter stays live. */
export function contentOf(offer: object, key: Key): PropertyDescriptor {
    const descriptor = findDescriptor(offer, key);
    if (descriptor === undefined || !isAccessor(descriptor)) return { value: standIn(Reflect.get(offer, key)) };
    const { get, set } = descriptor;
    return hasOwn(offer, key) ? { get, set } : { get: get?.bind(offer), set: set?.bind(offer) };
}
