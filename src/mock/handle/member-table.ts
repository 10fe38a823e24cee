import { createRecorder } from '../../calls/recorded-function';
import { type MockOptions, type Recorder, recorderOf } from '../../calls/recorder';
import { MisuseError } from '../../errors/errors';
import { type AnyFunction, isFunction } from '../../reflection/functions';
import { isOpaque, labelOf, WATCH } from '../../reflection/marks';
import {
    defineHidden,
    enumerableKeys,
    findDescriptor,
    hasOwn,
    isAccessor,
    isObject,
    type Key,
    peek,
    Thrown,
} from '../../reflection/properties';
import { printMember } from '../../values/print';

export type Kind = 'function' | 'getter' | 'setter';

const VERBS = { function: 'called', getter: 'read', setter: 'set' } as const;

const PARTS = { function: 'value', getter: 'get', setter: 'set' } as const;

/** The members of one object of a mock: the instance, or the class with its statics. */
export class MemberTable {
    readonly recorders: Record<Kind, Map<Key, Recorder>> = {
        function: new Map(),
        getter: new Map(),
        setter: new Map(),
    };
    private readonly watchers: ((key: Key) => void)[] = [];

    constructor(
        /** Where the members are defined. */
        readonly object: object,
        readonly name: string | undefined,
        protected readonly options: MockOptions,
    ) {}

    /** Lets a proxy on which the object is registered hear of members that are set up later. */
    announceMembers(): this {
        defineHidden(this.object, WATCH, (watcher: (key: Key) => void) => this.watchers.push(watcher));
        return this;
    }

    recordersOf(kind: Kind): ReadonlyMap<Key, Recorder> {
        return this.recorders[kind];
    }

    find(kind: Kind, key: Key): Recorder | undefined {
        return this.recorders[kind].get(key);
    }

    /** With the recorded functions that were assigned to the mock. */
    all(): Recorder[] {
        const assigned = this.assignableKeys().flatMap(key => recorderOf(this.assigned('function', key)) ?? []);
        return [
            ...Object.values(this.recorders).flatMap(byKey => [...byKey.values()]),
            // A mocked class in a field has a handle of its own.
            ...assigned.filter(recorder => recorder.verb !== 'constructed'),
        ];
    }

    /** The function that other code has put in this member's place, if it has. */
    assigned(kind: Kind, key: Key): AnyFunction | undefined {
        const present: unknown = Object.getOwnPropertyDescriptor(this.object, key)?.[PARTS[kind]];
        const isOther = isFunction(present) && !isOpaque(present) && present !== this.recorders[kind].get(key)?.fn;
        return isOther ? present : undefined;
    }

    keys(): Key[] {
        return Object.values(this.recorders).flatMap(byKey => [...byKey.keys()]);
    }

    /** Makes `key` a method. One that it was already keeps its function. */
    method(key: Key, recorder = this.find('function', key) ?? this.create('function', key)): Recorder {
        this.define(key, { value: recorder.fn, writable: true, enumerable: true });
        this.remember(key, { function: recorder });
        return recorder;
    }

    /** Makes `key` a property, with those of a getter and a setter that `like` has. */
    accessor(key: Key, like: { get?: unknown; set?: unknown; enumerable?: boolean }): Partial<Record<Kind, Recorder>> {
        const getter = like.get ? (this.find('getter', key) ?? this.create('getter', key)) : undefined;
        const setter = like.set ? (this.find('setter', key) ?? this.create('setter', key)) : undefined;
        this.define(key, { get: getter?.fn, set: setter?.fn, enumerable: like.enumerable });
        this.remember(key, { getter, setter });
        return { getter, setter };
    }

    /** Makes `key` a property to stub. Where no stub answers, as after a reset, what was a field still acts as one. */
    property(key: Key): Partial<Record<Kind, Recorder>> {
        const { object } = this;
        const before = findDescriptor(object, key);
        const { getter, setter } = this.accessor(key, { get: true, set: true, enumerable: true });
        if (getter === undefined || setter === undefined || (before && isAccessor(before))) return { getter, setter };
        const store = (value: unknown): void => void (getter.implementation = (): unknown => value);
        if (before !== undefined) store(before.value);
        if (before?.writable === false) return { getter, setter };
        setter.implementation = function write(this: unknown, value: unknown): void {
            if (this === object || !isObject(this)) store(value);
            else Reflect.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
        };
        return { getter, setter };
    }

    /** Makes `key` a plain field, which records nothing. */
    field(key: Key, value: unknown, enumerable = true): void {
        this.define(key, { value, writable: true, enumerable });
        this.remember(key, {});
    }

    /** Where an assigned recorded function counts as a member. */
    protected assignableKeys(): Key[] {
        return enumerableKeys(this.object);
    }

    protected create(kind: Kind, key: Key): Recorder {
        const recorder = createRecorder(printMember(this.name, key), VERBS[kind], this.options);
        recorder.owner = this.object;
        if (kind === 'function' && typeof key === 'string') Object.defineProperty(recorder.fn, 'name', { value: key });
        return recorder;
    }

    protected define(key: Key, descriptor: PropertyDescriptor): void {
        // Code under test may have frozen the mock, whose members can still be set up again.
        if (isAlike(Object.getOwnPropertyDescriptor(this.object, key), descriptor)) return;
        if (!Reflect.defineProperty(this.object, key, { ...descriptor, configurable: true })) {
            throw new MisuseError(
                `Can't set up ${printMember(this.name, key)}: the mock is frozen, or the language fixes that name.\n` +
                    'Set a member up before the code under test freezes the mock.',
            );
        }
        if (descriptor.get !== undefined && descriptor.enumerable) this.serialiseQuietly();
    }

    /** Without a `toJSON`, `JSON.stringify` and the runners' printers would count as reads of the getters. */
    serialiseQuietly(): void {
        if (typeof this.object === 'function' || (hasOwn(this.object, 'toJSON') && peek(this.object, 'toJSON'))) return;
        defineHidden(this.object, 'toJSON', fieldsOf);
    }

    private remember(key: Key, now: Partial<Record<Kind, Recorder>>): void {
        for (const kind of Object.keys(VERBS) as Kind[]) {
            const recorder = now[kind];
            if (recorder === undefined) this.recorders[kind].delete(key);
            else this.recorders[kind].set(key, recorder);
        }
        for (const watcher of this.watchers) watcher(key);
    }
}

export function isAlike(present: PropertyDescriptor | undefined, wanted: PropertyDescriptor): boolean {
    return (
        present !== undefined &&
        (['value', 'get', 'set'] as const).every(part => Object.is(present[part], wanted[part]))
    );
}

/** A mock that leads back to this one is given by its label. */
function fieldsOf(this: object, _key?: unknown, above: readonly object[] = []): object {
    const read = (key: string): unknown => {
        const value = peek(this, key);
        if (value instanceof Thrown) return undefined;
        if (!isObject(value) || peek(value, 'toJSON') !== fieldsOf) return value;
        return value === this || above.includes(value) ? labelOf(value) : fieldsOf.call(value, key, [...above, this]);
    };
    return Object.fromEntries(Object.keys(this).map(key => [key, read(key)]));
}
