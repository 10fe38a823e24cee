import { m, mapItemToString, Mock, verifyThat } from 'mockswap';
import { calledWith, differenceOf, matches, misuseOf, passes } from '../verify/thrown';

class Animal {
    get legs() {
        return 4;
    }
}
class Cat extends Animal {}

const ada = { id: 7 };
const map = (...entries: [unknown, unknown][]) => new Map(entries);

/** Each matcher as it describes itself, with values that it takes and values that it refuses. */
const MATCHERS: [text: string, matcher: unknown, yes: unknown[], no: unknown[]][] = [
    ['m.anything()', m.anything(), [1, null, undefined], []],
    ['m.anyString()', m.anyString(), ['', 'a'], [1, null]],
    ['m.anyNumber()', m.anyNumber(), [0, NaN], ['1', 1n]],
    ['m.anyBoolean()', m.anyBoolean(), [true, false], [0]],
    ['m.anyArray()', m.anyArray(), [[]], [{ length: 0 }, new Uint8Array()]],
    ['m.anyObject()', m.anyObject(), [{}, new Cat(), { size: 1 }], [[], map(), new Set(), null, () => 1, 'a']],
    ['m.anyFunction()', m.anyFunction(), [() => 1, Cat], [{}]],
    ['m.anyMap()', m.anyMap(), [map()], [new Set(), new WeakMap(), null, 1]],
    ['m.anySet()', m.anySet(), [new Set()], [map(), []]],
    ['m.anyNullish()', m.anyNullish(), [null, undefined], [0, '']],
    ['m.anyTruthy()', m.anyTruthy(), [1, {}], [0, '', null]],
    ['m.anyFalsy()', m.anyFalsy(), [0, '', null, NaN], [1, []]],
    ['m.same({ id: 7 })', m.same(ada), [ada], [{ id: 7 }, 7]],
    ['m.same(NaN)', m.same(NaN), [NaN], [0, {}]],
    ["m.isOneOf(['a', { id: 7 }])", m.isOneOf<unknown>(['a', ada]), ['a', { id: 7 }], ['b']],
    ['m.instanceOf([class Animal])', m.instanceOf(Animal), [new Cat()], [{}, null, Animal]],
    ['m.instanceOf([Function String])', m.instanceOf(String), [Object('a')], ['a', {}]],
    [
        'm.objectContaining({ legs: 4 })',
        m.objectContaining({ legs: 4 }),
        [{ legs: 4, tail: 1 }, new Cat()],
        [{ legs: 2 }, {}, null, 4],
    ],
    ['m.objectContaining({ a: undefined })', m.objectContaining({ a: undefined }), [{ a: undefined }], [{}]],
    ['m.objectContaining({ a: {} })', m.objectContaining({ a: {} }), [{ a: {} }], [{ a: { b: 1 } }]],
    [
        'm.arrayContaining([0, { id: 7 }])',
        m.arrayContaining([0, ada]),
        [[{ id: 7 }, 1, 0]],
        [[0], [-0, ada], [0, { id: 7, more: 1 }], new Set([0, ada])],
    ],
    ['m.setContaining([{ id: 7 }])', m.setContaining([ada]), [new Set([1, { id: 7 }])], [new Set([1]), [ada]]],
    ['m.setContaining(Set { 1 })', m.setContaining(new Set([1])), [new Set([1, 2])], [new Set([2])]],
    [
        "m.mapContaining(Map { 'a' => 1 })",
        m.mapContaining(map(['a', 1])),
        [map(['a', 1], ['b', 2])],
        [map(['a', 2]), map(['b', 1]), { a: 1 }],
    ],
    [
        'm.mapContaining([[{ id: 7 }, 1]])',
        m.mapContaining([[ada, 1]]),
        [map([0, 0], [{ id: 7 }, 1])],
        [map([{ id: 7 }, 2]), map([{ id: 8 }, 1])],
    ],
    [
        'm.containingDeep({ a: [{ b: 1 }] })',
        m.containingDeep({ a: [{ b: 1 }] }),
        [{ a: [0, { b: 1, c: 2 }], d: 3 }],
        [{ a: [{ b: 2 }] }, { a: { b: 1 } }, {}],
    ],
    [
        "m.containingDeep(Map { 'a' => Set { { b: 1 } } })",
        m.containingDeep(map(['a', new Set([{ b: 1 }])])),
        [map(['a', new Set([{ b: 1, c: 2 }, 0])], ['z', 0])],
        [map(['a', new Set([{ b: 2 }])]), map(['a', [{ b: 1 }]])],
    ],
    [
        'm.containingDeep({ at: /a/, id: m.anyNumber() })',
        m.containingDeep({ at: /a/, id: m.anyNumber() }),
        [{ at: /a/, id: 1 }],
        [
            { at: /b/, id: 1 },
            { at: /a/, id: '1' },
        ],
    ],
    ["m.stringContaining('b')", m.stringContaining('b'), ['abc'], ['ac', ['b']]],
    ["m.stringStartingWith('a')", m.stringStartingWith('a'), ['ab'], ['ba', 1]],
    ["m.stringEndingWith('a')", m.stringEndingWith('a'), ['ba'], ['ab', 1]],
    ['m.stringMatching(/a/g)', m.stringMatching(/a/g), ['a', 'a', 'ba'], ['b', ['a']]],
    ["m.stringMatching('^a.')", m.stringMatching('^a.'), ['ab'], ['a', 'ba']],
    ['m.or(1, m.anyString())', m.or(1, m.anyString()), [1, 'a'], [2]],
    ["m.and(m.anyString(), m.not(''))", m.and(m.anyString(), m.not('')), ['a'], ['', 1]],
    ['m.not({ id: 7 })', m.not(ada), [{ id: 8 }, undefined], [{ id: 7 }]],
    ['m.validates(isArray)', m.validates(Array.isArray), [[]], [{}]],
];

for (const [text, matcher, yes, no] of MATCHERS) {
    describe(text, () => {
        const verdicts = [...yes.map(() => true), ...no.map(() => false)];
        const bury = (value: unknown) => ({ list: [map(['key', new Set([value])])] });

        it('stands for an argument, and for a part of one at any depth', () => {
            expect([...yes, ...no].map(value => matches(value, matcher))).toEqual(verdicts);
            expect([...yes, ...no].map(value => matches(bury(value), bury(matcher)))).toEqual(verdicts);
        });

        it("works inside the runner's toEqual", () => {
            for (const value of yes) expect({ value } as unknown).toEqual({ value: matcher });
            for (const value of no) expect({ value } as unknown).not.toEqual({ value: matcher });
        });

        it('describes itself', () => {
            expect([mapItemToString(matcher), String(matcher)]).toEqual([text, text]);
        });
    });
}

describe('a matcher', () => {
    it('does not stand for an argument or a property that is not there', () => {
        expect(passes(() => verifyThat(calledWith([])).wasCalledWith(m.anything()))).toBe(false);
        expect(matches({}, { a: m.anything() })).toBe(false);
    });

    it('is not fooled by an object that only inherits from a built-in', () => {
        expect(matches(Object.create(Map.prototype), m.anyMap())).toBe(false);
    });

    it('is only a value where the code under test passes it', () => {
        expect(matches(m.anything(), 1)).toBe(false);
    });

    it('says which part is not there, or not right', () => {
        expect([
            differenceOf([1], m.arrayContaining([1, 2])),
            differenceOf(map(), m.mapContaining([['a', 1]])),
            differenceOf(map(['a', 2]), m.mapContaining([['a', 1]])),
            differenceOf({ a: {} }, m.containingDeep({ a: { b: { c: 1 } } })),
            differenceOf({ a: 1 }, m.and(m.anyObject(), m.objectContaining({ a: 2 }))),
            differenceOf({ id: 7 }, m.same(ada)),
            differenceOf(7, m.same(ada)),
        ]).toEqual([
            'argument 1 is [1], wanted [1, 2] (nothing matches 2)',
            "argument 1 is Map {}, wanted Map { 'a' => 1 } (nothing matches 'a' => 1)",
            "argument 1 .get('a') is 2, wanted 1",
            'argument 1 .a.b is missing, wanted { c: 1 }',
            'argument 1 .a is 1, wanted 2',
            'argument 1 is { id: 7 }, wanted { id: 7 } (m.same wants that very object)',
            'argument 1 is 7, wanted m.same({ id: 7 })',
        ]);
    });
});

describe('m.containingDeep', () => {
    it('follows cycles', () => {
        const [actual, wanted]: any[] = [{ id: 1, more: 2 }, { id: 1 }];
        actual.self = actual;
        wanted.self = wanted;
        expect(matches(actual, m.containingDeep(wanted))).toBe(true);
    });

    it('takes no primitive for a part that has parts', () => {
        expect([7, null, 'a'].map(a => matches({ a }, m.containingDeep({ a: { b: 1 } })))).toEqual([
            false,
            false,
            false,
        ]);
        expect(matches(7, m.containingDeep([7]))).toBe(false);
    });

    it('takes any object for a pattern that has no class', () => {
        const patterns = [Object.create(null), Object.create({})].map(shell => Object.assign(shell, { legs: 4 }));
        expect(patterns.map(pattern => matches(new Cat(), m.containingDeep(pattern)))).toEqual([true, true]);
    });

    it('gives the same answer when it is asked again', () => {
        const [actual, matcher] = [{ id: 1 }, m.containingDeep({ id: 2 })];
        expect([matches(actual, matcher), matches(actual, matcher)]).toEqual([false, false]);
    });

    it('does not take a mock for an empty pattern', () => {
        expect(matches({ a: {} }, m.containingDeep({ a: Mock.auto().mock }))).toBe(false);
        expect(matches({ a: { b: 1 } }, m.containingDeep({ a: Mock.of({}).mock }))).toBe(false);
    });
});

describe('m.rest', () => {
    it('stands for any further arguments, or none', () => {
        expect(calledWith(['a'], ['a', 1, 2], ['b', 1], [])).wasCalledTimesWith(2, 'a', m.rest());
        expect(calledWith([], [1])).wasCalledTimesWith(2, m.rest());
        expect(calledWith([])).wasNotCalledWith(undefined, m.rest());
    });

    it('must come last', () => {
        expect(misuseOf(() => verifyThat(calledWith()).wasNotCalledWith(m.rest(), 1))).toBe(
            'm.rest() stands for all further arguments, so it must come last, but got (m.rest(), 1).\n' +
                'For one argument of any value, use m.anything().',
        );
    });

    it('is refused inside a value', () => {
        expect(misuseOf(() => matches([1], [m.rest()]))).toBe(
            'm.rest() stands for further arguments, so it can only be the last argument itself.\n' +
                'Inside a value, use m.arrayContaining or m.objectContaining.',
        );
    });
});

describe('m.partial and m.unsafe', () => {
    it('return their argument', () => {
        expect([m.partial(ada) === ada, m.unsafe(ada) === ada]).toEqual([true, true]);
    });
});

describe('a matcher that is given the wrong thing', () => {
    const CASES: [name: string, given: unknown[], needs: string, example: string][] = [
        ['isOneOf', ['a'], "an array, but got 'a'", "['GET', 'HEAD']"],
        ['isOneOf', [[]], 'at least one value, but got []', "['GET', 'HEAD']"],
        ['or', [], 'at least one value, but got []', "m.anyString(), m.not('')"],
        ['instanceOf', [() => 1], 'a class, but got [Function]', 'TypeError'],
        ['objectContaining', [[1]], 'an object with the properties to look for, but got [1]', '{ id: 7 }'],
        ['objectContaining', [m.not(1)], 'an object with the properties to look for, but got m.not(1)', '{ id: 7 }'],
        ['arrayContaining', [7], 'an array, but got 7', '[7]'],
        ['setContaining', ['a'], "an array or a Set, but got 'a'", '[7]'],
        ['mapContaining', [[[], 1]], 'a Map or a list of [key, value] pairs, but got [[], 1]', "new Map([['a', 1]])"],
        ['containingDeep', [null], 'an object, an array, a Map or a Set, but got null', '{ user: { id: 7 } }'],
        ['stringContaining', [/a/], 'a string, but got /a/', "'ada'"],
        ['stringMatching', [1], 'a regular expression, but got 1', '/^user_/'],
        ['stringMatching', ['('], "a regular expression, but got '('", '/^user_/'],
        ['validates', [{}], 'a predicate or a Standard Schema, but got {}', 'n => n > 0'],
    ];
    for (const [name, given, needs, example] of CASES) {
        it(`says that m.${name} needs ${needs}`, () => {
            expect(misuseOf(() => (m as any)[name](...given))).toBe(
                `m.${name} needs ${needs}.\nFor example: m.${name}(${example})`,
            );
        });
    }
});
