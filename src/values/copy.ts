import { isFunction } from '../reflection/functions';
import { isOpaque, labelOf } from '../reflection/marks';
import { usesPrivateState } from '../reflection/own-receiver';
import { gettersOfPrivateState } from '../reflection/private-state';
import {
    defineHidden,
    enumerableKeys,
    findDescriptor,
    hasOwn,
    isObject,
    isPlain,
    lineage,
    peek,
    tagOf,
    Thrown,
} from '../reflection/properties';
import { shared } from '../state/shared-state';
import { hiddenState, isMap, isSet, SEALED } from './kinds';

/** Past this many objects the rest are kept by reference, so that getters which make new objects can't go on for ever. */
const MOST_OBJECTS = 1_000_000;

const originals = shared('originals', () => new WeakMap<object, object>());

/** The value that a copy was taken from, so that identity can still be checked. Any other value is itself. */
export function originalOf(value: unknown): unknown {
    return (isObject(value) && originals.get(value)) || value;
}

/** A deep copy that equals the value as it is now. Functions, mocks and what can't be read are kept as they are. */
export function copy<T>(value: T): T {
    const copies = new Map<object, object>();
    const copyOf = (item: unknown): unknown => {
        if (typeof item !== 'object' || item === null || copies.size >= MOST_OBJECTS) return item;
        const known = copies.get(item);
        const shell = known ?? shellOf(item);
        if (shell === undefined) return item;
        if (known === undefined) {
            copies.set(item, shell);
            originals.set(shell, item);
        }
        return shell;
    };
    const result = copyOf(value) as T;
    // A Map's iterator also visits the entries that are added on the way.
    for (const [source, target] of copies) {
        if (isMap(source)) source.forEach((item, key) => Map.prototype.set.call(target, copyOf(key), copyOf(item)));
        if (isSet(source)) source.forEach(item => Set.prototype.add.call(target, copyOf(item)));
        if (ArrayBuffer.isView(source) || REBUILT.test(tagOf(source))) continue;
        const isError = isAnError(source);
        for (const key of isError ? Reflect.ownKeys(source) : enumerableKeys(source)) {
            const descriptor = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
            const item = peek(source, key);
            const plain = {
                value: copyOf(item),
                writable: true,
                configurable: true,
                enumerable: descriptor.enumerable,
            };
            Object.defineProperty(target, key, item instanceof Thrown ? descriptor : plain);
        }
        lendPrivateState(source, target, copyOf);
    }
    return result;
}

/** A copy can't have `#private` state. Getters of it keep today's value, and methods run on the original. */
function lendPrivateState(source: object, target: object, copyOf: (item: unknown) => unknown): void {
    if (Array.isArray(source) || isPlain(source)) return;
    const getters = gettersOfPrivateState(source);
    for (const prototype of lineage(source).slice(1)) {
        for (const key of Reflect.ownKeys(prototype)) {
            const { get, value } = findDescriptor(target, key) as { get?: unknown; value?: unknown };
            const member = get ?? value;
            if (hasOwn(target, key) || !isFunction(member)) continue;
            if (!getters.includes(key) && !usesPrivateState(member)) continue;
            const lent = get ? copyOf(peek(source, key)) : member.bind(source);
            if (!(lent instanceof Thrown)) defineHidden(target, key, lent);
        }
    }
}

/** Classes of which only the constructor can make a copy. */
const REBUILT = /^(URL|URLSearchParams|Headers|FormData)$/;

function isAnError(object: object): boolean {
    return tagOf(object) === 'Error' || (object instanceof Error && tagOf(object) !== 'DOMException');
}

function copyFormData(source: object, entries: readonly [string, unknown][]): object {
    const copy = new (source.constructor as new () => { append(name: string, value: unknown): void })();
    for (const [name, value] of entries) copy.append(name, value);
    return copy;
}

/** The copy of an object, short of its properties and entries. */
function shellOf(source: object): object | undefined {
    if (source instanceof Thrown || isOpaque(source) || labelOf(source) !== undefined) return undefined;
    const state = hiddenState(source);
    if (state === SEALED) return undefined;
    const tag = tagOf(source);
    const like = (shell: object): object =>
        Object.setPrototypeOf(shell, Object.getPrototypeOf(source) as object) as object;
    if (Array.isArray(source)) return like(new Array(source.length));
    if (isMap(source)) return like(new Map());
    if (isSet(source)) return like(new Set());
    if (tag === 'Date') return like(new Date(Number(source)));
    if (isAnError(source)) return like(new Error());
    // Only these flags give a pattern state that changes.
    if (tag === 'RegExp' && /[gy]/.test((source as RegExp).flags))
        return like(Object.assign(new RegExp(source as RegExp), { lastIndex: state?.lastIndex }));
    if (tag === 'Arguments') return argumentsOf(...Array.from(source as IArguments));
    if (tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer') return (source as ArrayBuffer).slice(0);
    if (tag === 'DataView') return new DataView((state?.bytes as Uint8Array).slice().buffer);
    // Buffer's own `slice` shares memory.
    if (ArrayBuffer.isView(source)) return Uint8Array.prototype.slice.call(source);
    if (tag === 'FormData') return copyFormData(source, state?.entries as [string, unknown][]);
    if (REBUILT.test(tag)) return new (source.constructor as new (from: object) => object)(source);
    // One that has a tag of its own, as a module and `process` have, is the only one of its kind.
    return state === undefined && (tag === 'Object' || !hasOwn(source, Symbol.toStringTag)) ? like({}) : undefined;
}

function argumentsOf(..._items: unknown[]): IArguments {
    // eslint-disable-next-line prefer-rest-params
    return arguments;
}
