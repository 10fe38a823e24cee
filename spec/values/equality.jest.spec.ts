import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { m, mapItemToString, Mock, verifyThat } from 'mockswap';
import { matches, passes } from '../verify/thrown';

const RUNS = { seed: 3, numRuns: 500 };

// Few leaves and keys, so that two values are often equal or nearly so.
const value = fc.anything({
    key: fc.constantFrom('a', 'b'),
    values: [
        fc.constantFrom(0, -0, 1, NaN, 1n, '', 'a', null, undefined, true),
        fc.constantFrom(0, 1).map(time => new Date(time)),
        fc.constantFrom('a', 'b').map(source => new RegExp(source)),
        fc.uint8Array({ max: 1, maxLength: 2 }),
    ],
    maxDepth: 3,
    maxKeys: 2,
    withBoxedValues: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
});

describe('equality, for any values', () => {
    it("agrees with Node's strict deep equality", () => {
        const pairs = fc.oneof(fc.tuple(value, value), fc.clone(value, 2));
        fc.assert(
            fc.property(pairs, ([a, b]) => matches(a, b) === isDeepStrictEqual(a, b)),
            { ...RUNS, numRuns: 3000 },
        );
    });

    it('finds a pairing of set members whenever one exists', () => {
        const canPair = (options: number[][], free: number[]): boolean =>
            options.length === 0 ||
            free.some(
                n =>
                    options[0]!.includes(n) &&
                    canPair(
                        options.slice(1),
                        free.filter(other => other !== n),
                    ),
            );
        const members = [0, 1, 2, 3, 4];
        const choices = fc.array(fc.subarray(members, { minLength: 1, maxLength: 3 }), { minLength: 5, maxLength: 5 });
        fc.assert(
            fc.property(choices, options => {
                const wanted = new Set(options.map(list => m.isOneOf(list)));
                return matches(new Set(members), wanted) === canPair(options, members);
            }),
            RUNS,
        );
    });

    it('takes a snapshot that equals its original', () => {
        fc.assert(
            fc.property(value, argument => {
                const save = Mock.fn(undefined, { snapshotArgs: true });
                save(argument);
                return passes(() => verifyThat(save).wasCalledWith(argument));
            }),
            RUNS,
        );
    });
});

describe('printing, for any value', () => {
    it('gives one short line and never throws', () => {
        const anything = fc.anything({
            withBigInt: true,
            withBoxedValues: true,
            withDate: true,
            withMap: true,
            withNullPrototype: true,
            withObjectString: true,
            withSet: true,
            withSparseArray: true,
            withTypedArray: true,
            withUnicodeString: true,
        });
        fc.assert(
            fc.property(anything, item => /^[^\n]{1,1000}$/.test(mapItemToString(item))),
            RUNS,
        );
    });
});

describe('values from another realm', () => {
    it.each([
        ['({ a: [1] })', { a: [1] }, { a: [2] }],
        ['new Map([[1, 2]])', new Map([[1, 2]]), new Map([[1, 3]])],
        ['new Set([1])', new Set([1]), new Set([2])],
        ['new Date(1)', new Date(1), new Date(2)],
        ['/a/', /a/, /b/],
        ['new TypeError("a")', new TypeError('a'), new RangeError('a')],
        ['Uint8Array.of(1)', Uint8Array.of(1), Buffer.of(1)],
        ['new TypeError("a")', m.instanceOf(Error), m.instanceOf(RangeError)],
        ['new Map()', m.anyMap(), m.anyObject()],
    ])('compares %s with ours', (code, equal, different) => {
        expect([matches(runInNewContext(code), equal), matches(runInNewContext(code), different)]).toEqual([
            true,
            false,
        ]);
    });

    it('tells apart two classes of one name', () => {
        class Cat {}
        expect(matches(runInNewContext('new (class Cat {})()'), new Cat())).toBe(false);
        expect(matches(runInNewContext('new (class Cat {})()'), m.instanceOf(Cat))).toBe(false);
    });

    it('takes a date of the fake timers for a date', () => {
        const real = new Date(5);
        jest.useFakeTimers({ now: 5 });
        const faked = new Date();
        jest.useRealTimers();
        expect(matches(faked, real)).toBe(true);
    });
});
