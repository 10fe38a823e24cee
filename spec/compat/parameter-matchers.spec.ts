import {
    any,
    hasValue,
    type IParameterMatcher,
    isParameterMatcher,
    m,
    mapItemToString,
    matchers,
    Mock,
    toBe,
    toBeDefined,
    toEqual,
} from 'mockswap';
import { misuseOf } from '../misuse-of';

/** The verifier of a function that was called once with `args`. */
function calledWith(...args: unknown[]) {
    const handle = Mock.create<{ run(...args: any[]): void }>();
    const verifier = handle.setupFunction('run');
    handle.mock.run(...args);
    return verifier;
}

const holds = (verifier: unknown) => matchers.wasCalledOnce().compare(verifier).pass;
const isSame = (actual: unknown, wanted: unknown) => holds(calledWith(actual).withParameters(wanted));
const isEqual = (actual: unknown, wanted: unknown) => holds(calledWith(actual).withParametersEqualTo(wanted));

describe('withParameters and withParametersEqualTo', () => {
    it('compare by identity and deeply', () => {
        const row = { id: 7 };
        expect([isSame(row, row), isSame(row, { id: 7 }), isSame(7, '7')]).toEqual([true, false, false]);
        expect([isEqual(row, { id: 7 }), isEqual(row, { id: 8 })]).toEqual([true, false]);
    });

    it('match every call when given no arguments, unlike wasCalledWith', () => {
        expect(calledWith(1).withParameters()).wasCalledOnce();
        expect(calledWith(1).withParametersEqualTo().strict()).wasCalledOnce();
        expect(calledWith(1)).not.wasCalledWith();
    });

    it('want the counts of arguments to agree', () => {
        expect(calledWith(1, undefined).withParameters(1)).wasNotCalled();
        expect(calledWith(1).withParameters(1, undefined)).wasNotCalled();
        expect(calledWith(1).withParametersEqualTo(1, any())).wasNotCalled();
    });

    it('compare NaN, bigints, symbols and cycles, passing or failing', () => {
        const cycle = (id: number) => {
            const node: any = { id };
            return (node.self = node);
        };
        const symbol = Symbol('a');
        expect([
            isSame(NaN, NaN),
            isEqual([NaN], [NaN]),
            isSame(10n, 10n),
            isSame(symbol, symbol),
            isEqual(cycle(1), cycle(1)),
        ]).toEqual([true, true, true, true, true]);
        const { pass, message } = matchers
            .wasCalledOnce()
            .compare(calledWith(10n, symbol, cycle(1)).withParametersEqualTo(11n, Symbol('b'), cycle(2)));
        expect(pass).toBe(false);
        expect(message).toContain('argument 1 is 10n, wanted 11n');
    });

    class Point {
        x = 1;
    }
    const bare = () => Object.assign(Object.create(null), { x: 1 });
    const mockOfPoint = () => {
        const handle = Mock.create<Point>();
        handle.setupProperty('x', 1);
        return handle.mock;
    };
    // Each answer is the one that ts-mocking-bird 1.3.4 gives.
    const pairs: [string, unknown, unknown, boolean][] = [
        ['keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }, true],
        ['an undefined key and none', { a: 1, b: undefined }, { a: 1 }, false],
        ['an instance and a literal', new Point(), { x: 1 }, false],
        ['an instance and an object with no prototype', new Point(), bare(), true],
        ['an heir of a literal and a literal', Object.assign(Object.create({ y: 1 }), { x: 1 }), { x: 1 }, true],
        ['a mock and a literal', mockOfPoint(), { x: 1 }, true],
        ['errors that differ only in a field', Object.assign(new Error('a'), { code: 1 }), new Error('a'), true],
        ['errors with different messages', new Error('a'), new Error('b'), false],
        ['equal dates', new Date(1), new Date(1), true],
        ['a date and its text', new Date(0), '1970-01-01T00:00:00.000Z', false],
        ['two functions of one source', { run() {} }, { run() {} }, false],
    ];
    for (const [name, actual, wanted, expected] of pairs) {
        it(`take ${name} as ${expected ? 'equal' : 'different'}`, () => expect(isEqual(actual, wanted)).toBe(expected));
    }

    const tagged = (tag: string) => ({ [Symbol.toStringTag]: tag, valueOf: () => 1 });
    const looser: [string, unknown, unknown, boolean][] = [
        ['0 and -0', [0], [-0], true],
        ['a hole and undefined', new Array(1), [undefined], true],
        ['arrays that differ only in a field', Object.assign([1], { a: 1 }), [1], true],
        ['arrays with another last item', [1, 2], [1, 3], false],
        ['boxed values and their primitives', [1, 'a', true].map(Object), [1, 'a', true], true],
        ['a boxed value and another primitive', [Object(1)], [2], false],
        ['a BigNumber and a number', [tagged('BigNumber')], [1], false],
        ['a NumberFormat and a number', [tagged('NumberFormat')], [1], false],
        ['errors of one name and two classes', new (class extends Error {})('a'), new Error('a'), true],
        ['errors with different names', new TypeError('a'), new Error('a'), false],
        ['patterns that differ only in lastIndex', Object.assign(/a/g, { lastIndex: 1 }), /a/g, true],
        ['different patterns', /a/g, /b/g, false],
        ['an empty array and an object with no prototype', [], Object.create(null), false],
        ['an empty map and an object with no prototype', new Map(), Object.create(null), false],
        ['an object with no prototype and an instance', bare(), new Point(), true],
        [
            'literals with a field named constructor',
            { constructor: [1] },
            Object.assign(Object.create(null), { constructor: [1] }),
            true,
        ],
    ];
    for (const [name, a, b, expected] of looser) {
        it(`take ${name} as ${expected ? 'equal' : 'different'}, either way round`, () => {
            expect([isEqual(a, b), isEqual(b, a)]).toEqual([expected, expected]);
        });
    }

    it('know the very object behind a snapshot, and take 0 for -0', () => {
        const [row, users] = [{ id: 7 }, Mock.auto({}, { snapshotArgs: true })];
        users.mock.save(row);
        expect(users.withFunction('save').withParameters(row)).wasCalledOnce();
        expect(users.withFunction('save').withParameters({ id: 7 })).wasNotCalled();
        expect(isSame(0, -0)).toBe(true);
    });

    it('say when an object is equal but not the same', () => {
        const remarkOn = (actual: unknown, wanted: unknown) =>
            matchers.wasCalledOnce().compare(calledWith(actual).withParameters(wanted)).message!.split('closest: ')[1];
        expect([remarkOn([0], [-0]), remarkOn([1], [2])]).toEqual([
            'argument 1 is [0], wanted [-0] (equal, but not the same object: withParametersEqualTo compares deeply)',
            'argument 1 is [1], wanted [2]',
        ]);
    });

    it('show each matcher by its name', () => {
        const isEven = () => false;
        const verifier = calledWith().withParameters(any(), toBeDefined(), hasValue(), toEqual([1]), isEven);
        expect(matchers.wasCalledOnce().compare(verifier).message).toContain(
            'with (any(), toBeDefined(), hasValue(), [1], <isEven>).',
        );
    });

    it("take m.* and the runner's own matchers", () => {
        expect([
            isSame('a', m.anyString()),
            isSame(1, m.anyString()),
            isEqual({ id: 7 }, { id: m.anyNumber() }),
        ]).toEqual([true, false, true]);
        expect(calledWith(1, 2, 3).withParameters(1, m.rest())).wasCalledOnce();
        expect(isSame(7, { asymmetricMatch: (value: unknown) => value === 7 })).toBe(true);
    });
});

describe('a parameter matcher', () => {
    const row = { id: 7 };
    const values = [undefined, null, 0, row, { id: 7 }];
    const table: [string, IParameterMatcher, boolean[]][] = [
        ['any()', any(), [true, true, true, true, true]],
        ['toBeDefined()', toBeDefined(), [false, true, true, true, true]],
        ['hasValue()', hasValue(), [false, false, true, true, true]],
        ['toBe(row)', toBe(row), [false, false, false, true, false]],
        ['toEqual(row)', toEqual(row), [false, false, false, true, true]],
    ];
    for (const [name, matcher, expected] of table) {
        it(`${name} answers the same in both spellings, and by hand`, () => {
            expect(values.map(value => isSame(value, matcher))).toEqual(expected);
            expect(values.map(value => isEqual(value, matcher))).toEqual(expected);
            expect(values.map(value => matcher.isExpectedValue(value))).toEqual(expected);
            expect(isParameterMatcher(matcher)).toBe(true);
        });
    }

    it("may be the user's own, whose words a failure uses", () => {
        const even: IParameterMatcher<number> = {
            isExpectedValue: n => n % 2 === 0,
            expectedDisplayValue: '<even>',
            parameterToString: n => `#${n}`,
        };
        expect(isSame(2, even)).toBe(true);
        const { message } = matchers.wasCalledOnce().compare(calledWith(3).withParameters(even));
        expect(message).toContain('with (<even>)');
        expect(message).toContain('1. (#3)');
    });

    it('may be a spread of one of ours with other words', () => {
        const named = { ...toEqual(row), expectedDisplayValue: '<the row>' };
        expect(isSame({ id: 7 }, named)).toBe(true);
        expect(matchers.wasCalledOnce().compare(calledWith(3).withParameters(named)).message).toContain('<the row>');
    });

    it('may be a bare function, which is a predicate', () => {
        expect([2, 3].map(n => isSame(n, (value: number) => value === 2))).toEqual([true, false]);
    });

    it('points to toBe where a bare function gives no boolean', () => {
        const listener = () => {};
        expect(misuseOf(() => isSame(listener, listener))).toContain('write toBe(fn)');
        expect(isSame(listener, toBe(listener))).toBe(true);
    });

    it('is told from other values by isParameterMatcher', () => {
        expect([null, undefined, {}, () => true, { isExpectedValue: () => true }].some(isParameterMatcher)).toBe(false);
    });
});

describe('mapItemToString', () => {
    it('prints values as failures do', () => {
        expect(['a', undefined, { id: 10n }].map(mapItemToString)).toEqual(["'a'", 'undefined', '{ id: 10n }']);
    });
});
