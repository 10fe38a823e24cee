import { MisuseError } from '../errors/errors';
import { suggestName } from '../input/nearest-name';
import { isClass, isFunction } from '../reflection/functions';
import { isOpaque, markOf, STANDS_FOR, WATCH } from '../reflection/marks';
import { membersOf } from '../reflection/members';
import { isConversion } from '../reflection/probed-names';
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
} from '../reflection/properties';
import { print } from '../values/print';

/** On a proxied module: its state. It is never an export. */
export const PROXIED = Symbol.for('mockswap.proxied');

/** The names that a target has to replace. */
export interface Names {
    /** A module has a fixed list of names. Another object takes new ones. */
    isClosed(): boolean;
    has(key: Key): boolean;
    names(): Key[];
    read(key: Key): unknown;
    /** What an error says of a name that it lacks. */
    readonly lacks?: string;
}

export function checkReplacements(replacements: unknown, who: string, example: string): asserts replacements is object {
    const fault = faultOfReplacements(replacements, who, example);
    if (fault !== undefined) throw new MisuseError(fault);
}

/** Why this can't be the replacements, if it can't. */
export function faultOfReplacements(replacements: unknown, who: string, example: string): string | undefined {
    const got = (): string => `but got ${print(replacements)}.\nFor example: ${example}`;
    if (!isObject(replacements) || !/^(Object|Module|Function)$/.test(tagOf(replacements)))
        return `${who} needs an object of replacements by name, ${got()}`;
    if (hasOwn(replacements, STANDS_FOR))
        return `${who} was given a handle. Give it handle.mock, or name the class: { Service: handle }`;
    const isBareFunction =
        isFunction(replacements) &&
        !(WATCH in replacements) &&
        !isOpaque(replacements) &&
        keysIn(replacements).length === 0;
    return isBareFunction ? `${who} needs replacements by name, ${got()}` : undefined;
}

/** What every function has of its own. */
export const FUNCTION_PARTS: readonly Key[] = ['length', 'name', 'prototype', 'arguments', 'caller'];

/** With the methods of an instance and the static ones of a class, which listing doesn't see. */
function keysIn(replacements: object): Key[] {
    const listed = enumerableKeys(replacements);
    if (isOpaque(replacements) || isPlain(replacements)) return listed;
    const namesIn = (object: object): Key[] => [...membersOf(object).keys()].filter(key => typeof key === 'string');
    if (isFunction(replacements))
        return [...listed, ...namesIn(replacements).filter(key => !FUNCTION_PARTS.includes(key))];
    const bySymbol = methodsOf(replacements).filter(key => typeof key === 'symbol');
    return [...listed, ...namesIn(lineage(replacements)[1] ?? {}), ...bySymbol];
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
 * The names to replace. In an object literal, a name that a module lacks is a mistake. A mock, an instance
 * or a whole module may have more members than are needed. `onMistake` gets the error, which is otherwise thrown.
 */
export function keysToReplace(replacements: object, target: Names, onMistake?: (error: MisuseError) => void): Key[] {
    const keys = new Set<Key>(keysIn(replacements));
    if (isOpaque(replacements)) {
        for (const key of target.names())
            if (isFunction(target.read(key)) && isFunction(peek(replacements, key))) keys.add(key);
    }
    keys.delete('__esModule');
    keys.delete(PROXIED);
    const unknown = [...keys].filter(key => !target.has(key));
    if (unknown.length === 0 || !target.isClosed()) return [...keys];
    const isLiteral =
        isPlain(replacements) && !(WATCH in replacements || PROXIED in replacements || '__esModule' in replacements);
    const isMistake =
        (isLiteral && tagOf(replacements) !== 'Module') || (unknown.length === keys.size && !(WATCH in replacements));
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

/** The replacement under `key`, as a layer's content. A getter stays live. */
export function contentOf(replacements: object, key: Key): PropertyDescriptor {
    const descriptor = findDescriptor(replacements, key);
    if (descriptor === undefined || !isAccessor(descriptor)) return { value: standIn(Reflect.get(replacements, key)) };
    const { get, set } = descriptor;
    return hasOwn(replacements, key) ? { get, set } : { get: get?.bind(replacements), set: set?.bind(replacements) };
}
