import fc from 'fast-check';
import { mapItemToString } from 'mockswap';

const RUNS = { seed: 3, numRuns: 500 };
const ONE_SHORT_LINE = /^[^\n]{1,1000}$/;

const anything = fc.anything({
    maxDepth: 2,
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

describe('printing', () => {
    it('gives one short line for any data', () => {
        fc.assert(
            fc.property(fc.oneof(anything, fc.array(anything)), item => ONE_SHORT_LINE.test(mapItemToString(item))),
            RUNS,
        );
    });

    const target = fc.constantFrom<() => object>(
        () => ({ a: 1 }),
        () => [1],
        () => () => 1,
        () => new Map([[1, 2]]),
        () => new Date(0),
        () => new Error('no'),
        () => Uint8Array.of(1),
    );
    const answer = fc.constantFrom<(self: object) => unknown>(
        () => undefined,
        () => null,
        () => true,
        () => 1,
        () => Symbol('s'),
        () => 'Map',
        () => 'two\nlines',
        () => Object.create(null),
        () => () => undefined,
        () => () => Symbol('s'),
        () => ({ name: 'two\nlines' }),
        () => Object.defineProperty(() => 1, 'name', { value: 'two\nlines' }),
        self => self,
        self => {
            throw self;
        },
        () => {
            throw new Error('no');
        },
    );
    const printsWell = (odd: object) => [odd, [odd], { odd }].every(item => ONE_SHORT_LINE.test(mapItemToString(item)));

    it('never throws, whatever the members that it reads give or do', () => {
        const key = fc.constantFrom<PropertyKey>(
            ...['constructor', 'name', 'message', 'size', 'keys', 'valueOf', 'toString', 'toISOString'],
            ...['asymmetricMatch', 'toAsymmetricMatcher', 'jasmineToString', 'sample'],
            ...[Symbol.toStringTag, Symbol.toPrimitive, Symbol.iterator],
        );
        fc.assert(
            fc.property(target, fc.array(fc.tuple(key, answer, fc.boolean())), (make, members) => {
                const odd = make();
                for (const [name, give, enumerable] of members) {
                    Object.defineProperty(odd, name, { get: () => give(odd), enumerable, configurable: true });
                }
                return printsWell(odd);
            }),
            RUNS,
        );
    });

    it("never throws, whatever a proxy answers, as another library's mock may", () => {
        const trap = fc.constantFrom('get', 'get', 'has', 'has', 'ownKeys', 'getOwnPropertyDescriptor');
        fc.assert(
            fc.property(target, fc.array(fc.tuple(trap, answer), { maxLength: 3 }), (make, traps) => {
                const handler = Object.fromEntries(traps.map(([name, give]) => [name, () => give(odd)]));
                const odd: object = new Proxy(make(), handler);
                return printsWell(odd);
            }),
            RUNS,
        );
    });
});
