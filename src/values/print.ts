import { isFunction, sourceOf } from '../reflection/functions';
import { labelOf } from '../reflection/marks';
import {
    classNameOf,
    enumerableKeys,
    hasOwn,
    isObject,
    type Key,
    peek,
    quietly,
    tagOf,
    Thrown,
} from '../reflection/properties';
import { type Matcher, matcherOf } from './matcher';

const MOST_DEPTH = 4;
const MOST_ITEMS = 10;
const MOST_CHARACTERS = 80;
/** Once one printed value has used this many characters, what is left of it is only counted. */
const ROOM = 200;
const UNPRINTABLE = '[unprintable]';

/** Any value as one short line. It never throws, and records no call. */
export function print(value: unknown): string {
    return new Printer().value(value);
}

/** A call's arguments, in brackets. `printOne` may print some of them its own way. */
export function printArguments(args: readonly unknown[], printOne?: (index: number) => string | undefined): string {
    const printer = new Printer();
    return `(${printer.list([...args.keys()], args.length, index => printOne?.(index) ?? printer.value(args[index]))})`;
}

/** `.name`, `[0]`, `['kebab-name']` or `[Symbol(s)]`: one step of a path, as code. */
export function printStep(key: PropertyKey): string {
    if (typeof key === 'string' && isIdentifier(key)) return `.${key}`;
    return `[${typeof key === 'string' && /^\d+$/.test(key) ? key : print(key)}]`;
}

/** `owner.member`, or the member alone where the owner has no name. */
export function printMember(owner: string | undefined, key: PropertyKey): string {
    return owner === undefined ? printStep(key).replace(/^\./, '') : owner + printStep(key);
}

export function counted(count: number, noun: string): string {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function isIdentifier(name: string): boolean {
    return name.length <= MOST_CHARACTERS && /^[\p{L}_$][\p{L}\d_$]*$/u.test(name);
}

function oneLine(text: string): string {
    return text.replace(/\s*\n\s*/g, ' ');
}

function cut(text: string, show = oneLine): string {
    const left = text.length - MOST_CHARACTERS;
    return left > 0 ? `${show(text.slice(0, MOST_CHARACTERS))}... ${counted(left, 'more character')}` : show(text);
}

function quote(text: string): string {
    return `'${JSON.stringify(text).slice(1, -1).replace(/\\"/g, '"').replace(/'/g, "\\'")}'`;
}

function printPrimitive(value: unknown): string {
    if (typeof value === 'string') return cut(value, quote);
    if (typeof value === 'bigint') return cut(`${value}n`);
    return Object.is(value, -0) ? '-0' : cut(String(value));
}

function* first<T>(items: Iterable<T>): Generator<T> {
    let taken = 0;
    for (const item of items) {
        if (taken++ === MOST_ITEMS) return;
        yield item;
    }
}

class Printer {
    private readonly ancestors: object[] = [];
    private matchers = 0;
    private used = 0;

    value(value: unknown): string {
        const before = this.used;
        const text = isObject(value) ? this.guarded(value) : printPrimitive(value);
        this.used = before + text.length + 2;
        return text;
    }

    list<T>(items: Iterable<T>, total: number, printItem: (item: T) => string): string {
        const parts: string[] = [];
        for (const item of first(items)) {
            if (parts.length > 0 && this.used > ROOM) break;
            const before = this.used;
            const text = printItem(item);
            this.used = before + text.length + 2;
            parts.push(text);
        }
        if (parts.length < total) parts.push(`... ${total - parts.length} more`);
        return parts.join(', ');
    }

    private guarded(object: object): string {
        if (this.ancestors.includes(object)) return '[Circular]';
        this.ancestors.push(object);
        try {
            // A label, a name or another library's description may be anything.
            const text: unknown = quietly(() => this.object(object));
            return typeof text === 'string' ? oneLine(text) : UNPRINTABLE;
        } catch {
            return UNPRINTABLE;
        } finally {
            this.ancestors.pop();
        }
    }

    private object(object: object): string {
        if (object instanceof Thrown) return `[getter threw ${this.value(object.error)}]`;
        const label = labelOf(object);
        if (label !== undefined) return label;
        if (isFunction(object)) {
            const name = typeof object.name === 'string' && object.name !== '' ? ` ${cut(object.name)}` : '';
            return `[${/^class[\s{]/.test(sourceOf(object)) ? 'class' : 'Function'}${name}]`;
        }
        const name = classNameOf(object) ?? 'Object';
        const matcher = matcherOf(object);
        if (matcher) return this.matcher(matcher);
        if (this.ancestors.length - this.matchers > MOST_DEPTH) return `[${name}]`;
        try {
            return this.builtIn(object, name) ?? this.withProperties(object, name);
        } catch {
            // It only inherits from a built-in, as a mock of one does.
            return this.withProperties(object, name);
        }
    }

    /** A matcher is no level of the value that it stands for, so matchers have a depth of their own. */
    private matcher(matcher: Matcher): string {
        if (this.matchers === MOST_DEPTH) return '[matcher]';
        this.matchers++;
        try {
            return matcher.describe(inner => this.value(inner));
        } finally {
            this.matchers--;
        }
    }

    private builtIn(object: object, name: string): string | undefined {
        const item = (value: unknown): string => this.value(value);
        if (Array.isArray(object) || (ArrayBuffer.isView(object) && 'length' in object)) {
            const array = object as unknown[];
            const items = this.list(array.keys(), array.length, index =>
                hasOwn(array, index) ? item(peek(array, index)) : '<empty>',
            );
            return `${name === 'Array' ? '' : `${name} `}[${items}]`;
        }
        switch (tagOf(object)) {
            case 'Date':
                return `${name}(${Number.isNaN(Number(object)) ? 'NaN' : (object as Date).toISOString()})`;
            case 'RegExp':
                return cut(String(object));
            case 'URL':
            case 'URLSearchParams':
                return `${name}(${item(String(object))})`;
            case 'Headers':
            case 'FormData':
                return `${name}(${item([...(object as Iterable<unknown>)])})`;
            case 'Number':
            case 'String':
            case 'Boolean':
            case 'BigInt':
            case 'Symbol':
                return `${name}(${item(object.valueOf())})`;
            // Node's async hooks leave their own symbols on it.
            case 'Promise':
                return braced(name, '');
            case 'ArrayBuffer':
                return `${name}(${counted((object as ArrayBuffer).byteLength, 'byte')})`;
            case 'Error':
            case 'DOMException': {
                const head = `${name}(${item(peek(object, 'message'))})`;
                // Deno keeps a DOMException's own state under enumerable symbols.
                const keys = enumerableKeys(object).filter(key => typeof key === 'string' || tagOf(object) === 'Error');
                return keys.length > 0 ? this.withProperties(object, head, keys) : head;
            }
            case 'Set':
                return braced(name, this.list(object as Set<unknown>, (object as Set<unknown>).size, item));
            case 'Map': {
                const map = object as Map<unknown, unknown>;
                return braced(
                    name,
                    this.list(map, map.size, ([key, value]) => `${item(key)} => ${item(value)}`),
                );
            }
        }
        return undefined;
    }

    private withProperties(object: object, name: string, keys = enumerableKeys(object)): string {
        const entries = this.list(keys, keys.length, key => `${printKey(key)}: ${this.value(peek(object, key))}`);
        if (Object.getPrototypeOf(object) === null) return braced('[no prototype]', entries);
        return braced(name === 'Object' ? '' : name, entries);
    }
}

function printKey(key: Key): string {
    if (typeof key === 'symbol') return `[${printPrimitive(key)}]`;
    return isIdentifier(key) ? key : printPrimitive(key);
}

function braced(name: string, inside: string): string {
    return `${name === '' ? '' : `${name} `}${inside === '' ? '{}' : `{ ${inside} }`}`;
}
