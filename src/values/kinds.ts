import { type AnyFunction, isClass, isFunction, isNative } from '../reflection/functions';
import { isAllPrivate } from '../reflection/private-state';
import { enumerableKeys, hasOwn, isPlain, lineage, peek, tagOf } from '../reflection/properties';

/** Whether two objects are of one class. A built-in class is the same class in every realm. */
export function sameClass(a: object, b: object): boolean {
    const [ours, theirs] = [prototypeOf(a), prototypeOf(b)];
    if (ours === theirs) return true;
    const name = builtInName(ours);
    return name !== undefined && name === builtInName(theirs);
}

/** Whether the object inherits from this built-in prototype, or from its twin in another realm. */
export function inheritsBuiltIn(object: object, prototype: object | undefined): boolean {
    const name = builtInName(prototype ?? null);
    if (name === undefined) return false;
    for (let above = prototypeOf(object); above !== null; above = prototypeOf(above)) {
        if (builtInName(above) === name) return true;
    }
    return false;
}

/** A value of the language or the host, such as an array, a date, an iterator, a URL or a DOM event. */
export function isBuiltIn(object: object): boolean {
    const tag = tagOf(object);
    if (tag === 'Object' || tag === 'Module') return false;
    // Node and jsdom write some of their classes in JavaScript, and iterators have no class.
    const global = peek(globalThis, tag);
    if (global === object || (isClass(global) && object instanceof global) || ITERATOR_TAG.test(tag)) return true;
    return lineage(object).some(prototype => builtInName(prototype) !== undefined || isWebInterface(prototype));
}

const ITERATOR_TAG = /^(Async)?(Generator|Iterator)$| (Async)?Iterator$|^Iterator Helper$/;

/** Web IDL gives a prototype a fixed tag and enumerable members, in every window. A `class` gives it neither. */
function isWebInterface(prototype: object): boolean {
    const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
    return tag?.writable === false && hasOwn(prototype, 'constructor') && Object.keys(prototype).length > 0;
}

function prototypeOf(object: object): object | null {
    // Fake timers make their dates with a subclass, and give each an own `constructor` to hide it.
    const disguise = tagOf(object) === 'Date' && hasOwn(object, 'constructor') && peek(object, 'constructor');
    return (isFunction(disguise) ? disguise.prototype : Object.getPrototypeOf(object)) as object | null;
}

function builtInName(prototype: object | null): string | undefined {
    const constructor = prototype !== null && hasOwn(prototype, 'constructor') && peek(prototype, 'constructor');
    return isFunction(constructor) && isNative(constructor) ? constructor.name : undefined;
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
    return accepts(Map.prototype.has, value);
}

export function isSet(value: unknown): value is Set<unknown> {
    return accepts(Set.prototype.has, value);
}

/** A built-in method refuses a `this` that lacks its internal state, whatever the realm or the prototype. */
function accepts(method: AnyFunction, value: unknown): boolean {
    if (typeof value !== 'object' || value === null || Array.isArray(value) || isPlain(value)) return false;
    if (!('size' in value)) return false;
    try {
        method.call(value);
        return true;
    } catch {
        return false;
    }
}

/** The state of such an object can't be read, so it equals only itself. */
export const SEALED = 'sealed';

export type HiddenState = Record<string, unknown> | typeof SEALED | undefined;

/** What a built-in keeps outside its properties, by name. `undefined` for an ordinary object. */
export function hiddenState(object: object): HiddenState {
    try {
        return readHiddenState(object, tagOf(object));
    } catch {
        return SEALED;
    }
}

function readHiddenState(object: object, tag: string): HiddenState {
    const fields = (...names: string[]): Record<string, unknown> =>
        Object.fromEntries(names.map(name => [name, peek(object, name)]));
    if (ArrayBuffer.isView(object) && tag !== 'DataView') return undefined;
    if (tag === 'Error' || tag === 'DOMException' || object instanceof Error) {
        return fields('name', 'message', 'cause', 'errors');
    }
    switch (tag) {
        case 'Object':
            return isAllPrivate(object) ? SEALED : undefined;
        case 'Array':
        case 'Arguments':
            return undefined;
        case 'Date':
        case 'Number':
        case 'String':
        case 'Boolean':
        case 'BigInt':
        case 'Symbol':
            return { '': object.valueOf() };
        case 'RegExp':
            return { '': String(object), ...fields('lastIndex') };
        case 'URL':
            return { href: (object as URL).href };
        case 'URLSearchParams':
        case 'Headers':
        case 'FormData':
            return { entries: [...(object as Iterable<unknown>)] };
        case 'ArrayBuffer':
        case 'SharedArrayBuffer':
            return { bytes: new Uint8Array(object as ArrayBuffer) };
        case 'DataView': {
            const { buffer, byteOffset, byteLength } = object as DataView;
            return { bytes: new Uint8Array(buffer, byteOffset, byteLength) };
        }
    }
    if (isMap(object) || isSet(object)) return undefined;
    // A promise, a weak collection, a DOM event, a Blob: what is in sight is not what tells two apart.
    return !isBuiltIn(object) && enumerableKeys(object).some(key => typeof key === 'string') ? undefined : SEALED;
}
