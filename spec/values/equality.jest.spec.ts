import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { m, Mock, verifyThat } from 'mockswap';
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

class Cat {}
class Dog {}
const SYMBOL = Symbol('a');

/** A recipe for a value, from which it can be built twice, or with one choice made differently. */
const recipe = fc.array(fc.nat(99), { minLength: 24, maxLength: 24 });

function build(choices: number[]): { built: unknown; used: number } {
    let used = 0;
    const pick = <T>(...options: T[]): T => options[(choices[used++] ?? 0) % options.length]!;
    const some = <T>(make: () => T): T[] => Array.from({ length: pick(0, 1, 2, 2) }, make);
    const leaf = () =>
        pick<() => unknown>(
            () => pick<unknown>(0, -0, 1, NaN, 1n, '', 'a', null, undefined, true, SYMBOL, Cat, Dog),
            () => Object(pick<unknown>(0, -0, 'a', 'b', true, 1n, SYMBOL)),
            () => new (pick<any>(Uint8Array, Int8Array, Float32Array))(some(() => pick(0, -0, 1))),
            () => Uint8Array.from(some(() => pick(0, 1))).buffer,
        )();
    const make = (depth: number): unknown => {
        if (depth === 0) return leaf();
        const inner = () => make(depth - pick(1, depth));
        const shell = pick<() => object>(
            () => pick({}, Object.create(null), new Cat(), new Dog()),
            () => Object.assign(new Array(pick(0, 2)), some(inner)),
            () => new Set(some(inner)),
            () => new Map(some(() => [inner(), inner()] as const)),
            () => new Date(pick(0, 1)),
            () => new RegExp(pick('a', 'b'), pick('', 'g')),
            () => new (pick(Error, TypeError))(pick('a', 'b')),
        )();
        const properties = some(() => [pick<PropertyKey>('a', 'b', SYMBOL), inner(), pick(true, true, false)] as const);
        for (const [key, value, enumerable] of properties) {
            Object.defineProperty(shell, key, { value, enumerable, configurable: true });
        }
        return shell;
    };
    return { built: make(pick(0, 1, 2, 2)), used };
}

describe('equality, for any values', () => {
    it("agrees with Node's strict deep equality", () => {
        const pairs = fc.oneof(fc.tuple(value, value), fc.clone(value, 2));
        fc.assert(
            fc.property(pairs, ([a, b]) => matches(a, b) === isDeepStrictEqual(a, b)),
            { ...RUNS, numRuns: 1000 },
        );
    });

    it('agrees with it on values that differ in one place at most', () => {
        const answers = new Set<boolean>();
        fc.assert(
            fc.property(recipe, fc.nat(), fc.nat(99), (choices, at, other) => {
                const { built: a, used } = build(choices);
                const { built: b } = build(choices.map((choice, index) => (index === at % used ? other : choice)));
                const isEqual = isDeepStrictEqual(a, b);
                answers.add(isEqual);
                return matches(a, b) === isEqual && matches(b, a) === isEqual;
            }),
            { ...RUNS, numRuns: 3000 },
        );
        expect(answers.size).toBe(2);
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

describe('values from another realm', () => {
    const CASES: [code: string, equal: unknown, different: unknown][] = [
        ['({ a: [1] })', { a: [1] }, { a: [2] }],
        ['new Map([[1, 2]])', new Map([[1, 2]]), new Map([[1, 3]])],
        ['new Set([1])', new Set([1]), new Set([2])],
        ['new Date(1)', new Date(1), new Date(2)],
        ['/a/', /a/, /b/],
        ['new TypeError("a")', new TypeError('a'), new RangeError('a')],
        ['Uint8Array.of(1)', Uint8Array.of(1), Buffer.of(1)],
        ['new TypeError("a")', m.instanceOf(Error), m.instanceOf(RangeError)],
        ['new Map()', m.anyMap(), m.anyObject()],
    ];
    CASES.forEach(([code, ...ours], at) => {
        it(`compares ${code} with ours (${at + 1})`, () => {
            expect(ours.map(wanted => matches(runInNewContext(code), wanted))).toEqual([true, false]);
        });
    });

    it('tells apart two classes of one name', () => {
        expect(matches(runInNewContext('new (class Cat {})()'), new Cat())).toBe(false);
        expect(matches(runInNewContext('new (class Cat {})()'), m.instanceOf(Cat))).toBe(false);
    });
});
