import { m, Mock, verifyThat } from 'mockswap';
import { matches, misuseOf } from '../verify/thrown';

class Cat {
    constructor(public name: string) {}
}
class Dog {
    constructor(public name: string) {}
}
class Tagged {
    constructor(public id: number) {}
    get [Symbol.toStringTag]() {
        return 'Tagged';
    }
}
class Registry extends WeakMap {}
Object.defineProperty(Registry.prototype, Symbol.toStringTag, { value: 'Registry' });

const KEY = Symbol('key');
const bare = (fields: object) => Object.assign(Object.create(null), fields);
const bytes = (...items: number[]) => new Uint8Array(items).buffer;
const throwing = (message: string) => ({
    get a() {
        throw new Error(message);
    },
});
function cyclic(id: number) {
    const node: any = { id };
    node.self = node;
    return node;
}
function argumentsOf(..._: unknown[]) {
    // eslint-disable-next-line prefer-rest-params
    return arguments;
}
const oldError = (message: string) => Object.create(Error.prototype, { message: { value: message } });
function form(value: string) {
    const data = new FormData();
    data.append('a', value);
    return data;
}
function nested(depth: number, leaf: unknown, wrap: (inner: unknown) => unknown = inner => ({ inner })) {
    let value = leaf;
    for (let level = 0; level < depth; level++) value = wrap(value);
    return value;
}

describe('comparing arguments', () => {
    const KINDS: Record<string, [make: () => unknown, ...others: unknown[]]> = {
        NaN: [() => NaN, 0, 'NaN'],
        zero: [() => 0, -0, false, '0', Object(0)],
        'a bigint': [() => 10n, 10, 11n],
        'a symbol': [() => KEY, Symbol('key')],
        null: [() => null, undefined, {}],
        'an object': [() => ({ a: 1 }), { a: 2 }, { b: 1 }, {}, { a: 1, b: undefined }, bare({ a: 1 })],
        'an object with no prototype': [() => bare({ a: 1 }), bare({ a: 2 })],
        'an enumerable symbol key': [() => ({ [KEY]: 1 }), { [KEY]: 2 }, {}],
        'an array': [
            () => [1, undefined],
            [1],
            [undefined, 1],
            Object.assign(new Array(2), [1]),
            { 0: 1, 1: undefined },
        ],
        'an array with a property': [() => Object.assign([1], { a: 1 }), [1]],
        'an instance': [() => new Cat('Tom'), new Cat('Kit'), new Dog('Tom'), { name: 'Tom' }],
        'an instance with a tag': [() => new Tagged(1), new Tagged(2)],
        'a Map': [() => new Map([['a', 1]]), new Map([['a', 2]]), new Map([['b', 1]]), new Map(), [['a', 1]]],
        'a Map with object keys': [() => new Map([[{ a: 1 }, 1]]), new Map([[{ a: 2 }, 1]]), new Map([[{ a: 1 }, 2]])],
        'a Map with a property': [() => Object.assign(new Map(), { a: 1 }), new Map()],
        'a Set': [() => new Set(['a', 1]), new Set(['a', 2]), new Set(['a']), ['a', 1]],
        'a Set of objects': [() => new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }])],
        'a Date': [() => new Date(1), new Date(2), 1, new Date(NaN), Object.assign(new Date(1), { a: 1 })],
        'an invalid Date': [() => new Date(NaN), new Date(0)],
        'a RegExp': [() => /a/g, /a/, /b/g, Object.assign(/a/g, { lastIndex: 1 })],
        'an Error': [
            () => new Error('a'),
            new Error('b'),
            new TypeError('a'),
            Object.assign(new Error('a'), { code: 1 }),
        ],
        'an Error with a cause': [() => new Error('a', { cause: 1 }), new Error('a', { cause: 2 }), new Error('a')],
        'an AggregateError': [() => new AggregateError([1], 'a'), new AggregateError([2], 'a')],
        'a DOMException': [() => new DOMException('a', 'AbortError'), new DOMException('a', 'DataError')],
        'a URL': [() => new URL('https://example.org/a'), new URL('https://example.org/b'), 'https://example.org/a'],
        'a URL with a property': [
            () => Object.assign(new URL('https://example.org'), { a: 1 }),
            new URL('https://example.org'),
        ],
        'a Date with a symbol key': [() => Object.assign(new Date(1), { [KEY]: 1 }), new Date(1)],
        'an arguments object': [() => argumentsOf(), argumentsOf(1), {}, []],
        'an instance that is an error by descent alone': [() => oldError('a'), oldError('b')],
        URLSearchParams: [() => new URLSearchParams('a=1'), new URLSearchParams('a=2')],
        Headers: [() => new Headers({ a: '1' }), new Headers({ a: '2' })],
        FormData: [() => form('1'), form('2')],
        'a typed array': [() => Uint8Array.of(1, 2), Uint8Array.of(0, 2), Uint8Array.of(1), Int8Array.of(1, 2), [1, 2]],
        'an ArrayBuffer': [() => bytes(1, 2), bytes(1, 3), bytes(1)],
        'a DataView': [() => new DataView(bytes(0, 1), 1), new DataView(bytes(0, 2), 1), new DataView(bytes(0, 1))],
        'a boxed number': [() => Object(1), Object(2), 1],
        'a boxed string': [() => Object('a'), Object('b')],
        'a boxed boolean': [() => Object(true), Object(false)],
        'a boxed bigint': [() => Object(1n), Object(2n)],
        'a boxed symbol': [() => Object(KEY), Object(Symbol('key'))],
        'a value that holds itself': [() => cyclic(1), cyclic(2), { id: 1, self: {} }],
        'a getter that throws': [() => throwing('no'), throwing('never'), { a: undefined }],
    };
    for (const [kind, [make, ...others]] of Object.entries(KINDS)) {
        it(`compares ${kind} by value`, () => {
            expect(matches(make(), make())).toBe(true);
            expect(others.findIndex(other => matches(make(), other) || matches(other, make()))).toBe(-1);
        });
    }

    const UNREADABLE: Record<string, () => unknown> = {
        'a function': () => () => true,
        'a promise': () => Object.assign(Promise.resolve(), { id: 1 }),
        'a WeakMap': () => new WeakMap(),
        'an iterator': () => Object.assign([].values(), { id: 1 }),
        'an event': () => Object.assign(new Event('click'), { id: 1 }),
        'a Blob': () => new Blob(['a']),
        'a tagged object with nothing in sight': () => Object.create(Tagged.prototype),
        'a tagged object with only symbols in sight': () =>
            Object.assign(Object.create(Tagged.prototype), { [KEY]: 1 }),
        'an heir of a built-in under another tag': () => Object.assign(new Registry(), { id: 1 }),
        'a number format': () => Object.assign(new Intl.NumberFormat(), { id: 1 }),
        'an auto mock': () => Mock.auto().mock,
    };
    for (const [kind, make] of Object.entries(UNREADABLE)) {
        it(`takes ${kind} as equal only to itself`, () => {
            const value = make();
            expect([matches(value, value), matches(value, make())]).toEqual([true, false]);
        });
    }

    it('takes what only inherits from a built-in as equal only to itself', () => {
        const fake = () => Object.create(URL.prototype);
        expect([matches(fake(), fake()), matches(fake(), new URL('https://example.org'))]).toEqual([false, false]);
    });

    it('ignores how the names of headers were spelt', () => {
        expect(matches(new Headers({ A: '1', b: '2' }), new Headers({ B: '2', a: '1' }))).toBe(true);
    });

    it('does not take an heir of Array.prototype for an array, or a field named constructor for a class', () => {
        expect(matches(Object.create(Array.prototype), [])).toBe(false);
        const posing = <T extends object>(pet: T) => Object.defineProperty(pet, 'constructor', { value: Cat });
        expect(matches(posing(new Dog('Tom')), new Cat('Tom'))).toBe(false);
    });

    it('takes the date of a fake clock, which hides its subclass, for a date', () => {
        const faked = Object.defineProperty(new (class extends Date {})(5), 'constructor', { value: Date });
        expect([matches(faked, new Date(5)), matches(faked, new Date(6))]).toEqual([true, false]);
    });

    it('takes no auto mock for an empty object, and touches none of its members', () => {
        const auto = Mock.auto();
        expect([matches(auto.mock, {}), matches({}, auto.mock), auto.members]).toEqual([false, false, []]);
    });

    it("takes no other library's mock for a matcher, though it makes up any member", () => {
        const theirs = new Proxy({}, { get: (_, key) => (typeof key === 'string' ? () => true : undefined) });
        expect([matches(theirs, theirs), matches(1, theirs), matches({ a: 1 }, theirs)]).toEqual([true, false, false]);
    });

    it('never runs a wanted function', () => {
        const predicate = Mock.fn(() => true);
        expect(matches(1, predicate)).toBe(false);
        verifyThat(predicate).wasNotCalled();
    });

    it('ignores the order of keys, entries and members, and what is not enumerable', () => {
        expect(matches({ a: 1, b: 2 }, { b: 2, a: 1 })).toBe(true);
        expect(matches(new Set([{ a: 1 }, { b: 2 }, 3]), new Set([3, { b: 2 }, { a: 1 }]))).toBe(true);
        expect(matches(new Map().set('a', 1).set({}, 2), new Map().set({}, 2).set('a', 1))).toBe(true);
        expect(matches(Object.defineProperties({}, { a: { value: 1 }, [KEY]: { value: 1 } }), {})).toBe(true);
    });

    it('gives each member of a set a partner of its own, even if an earlier choice must give way', () => {
        const wanted = new Set([m.isOneOf([1, 2]), m.isOneOf([2, 3]), m.isOneOf([1])]);
        expect(matches(new Set([1, 2, 3]), wanted)).toBe(true);
        expect(matches(new Set([1, 2, 4]), wanted)).toBe(false);
    });

    it("lets a matcher stand for a map's key", () => {
        const wanted = new Map([[m.anyString(), 1]]);
        expect([matches(new Map([['a', 1]]), wanted), matches(new Map([['a', 2]]), wanted)]).toEqual([true, false]);
    });

    it('does not take a pair as equal because it was tried before', () => {
        const [actual, wanted] = [{ a: 1 }, { a: 2 }];
        expect(matches([actual, actual], [m.not(wanted), wanted])).toBe(false);
    });

    it('takes a revoked proxy as different, without touching it', () => {
        const { proxy, revoke } = Proxy.revocable({}, {});
        revoke();
        expect(matches({ draft: proxy }, { draft: {} })).toBe(false);
    });

    it("does not count its own look at a mock's getter as a read", () => {
        const box = Mock.create<{ size: number }>();
        box.setupProperty('size', 1);
        expect(matches(box.mock, { size: 1 })).toBe(true);
        verifyThat(box.withGetter('size')).wasNotCalled();
    });

    it('compares values nested 10,000 deep', () => {
        expect(matches(nested(10_000, 1), nested(10_000, 1))).toBe(true);
        expect(matches(nested(10_000, 1), nested(10_000, 2))).toBe(false);
        const inArrays = (leaf: number) => nested(10_000, leaf, inner => [inner]);
        expect(matches(inArrays(1), inArrays(1))).toBe(true);
    });

    it('refuses sets or matchers nested 10,000 deep, and says what to do', () => {
        const inSets = () => nested(10_000, 1, inner => new Set([inner]));
        const refusal =
            'A value is nested more than 300 sets, maps or matchers deep, which is too deep to compare.\n' +
            'Compare it by identity with m.same(value), or check a part of it with m.validates(predicate).';
        expect(misuseOf(() => matches(inSets(), inSets()))).toBe(refusal);
        expect(misuseOf(() => matches(nested(10_000, 1), m.containingDeep(nested(10_000, 1))))).toBe(refusal);
    });

    it('compares a long list of sets, which is not deep', () => {
        const list = () => Array.from({ length: 400 }, () => new Set([{}]));
        expect(matches(list(), list())).toBe(true);
    });

    it('refuses getters that make new objects for ever', () => {
        const endless = (): object => ({
            get next() {
                return endless();
            },
        });
        expect(misuseOf(() => matches(endless(), endless()))).toContain('more than 100000 levels deep');
    });
});
