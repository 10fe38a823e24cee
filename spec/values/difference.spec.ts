import { m } from 'mockswap';
import { differenceOf } from '../verify/thrown';

const wrapped = (depth: number, leaf: unknown): unknown => (depth === 0 ? leaf : { a: wrapped(depth - 1, leaf) });

describe('where an argument differs', () => {
    const key = Symbol('key');
    const x = (count: number) => 'x'.repeat(count);
    const CASES: Record<string, [actual: unknown, wanted: unknown, text: string]> = {
        'the whole value': [1, '1', "is 1, wanted '1'"],
        'the first property of several': [{ a: 1, b: 1 }, { a: 2, b: 2 }, '.a is 1, wanted 2'],
        'a path, as code': [
            { list: [{ 'a-1': { [key]: 1 } }] },
            { list: [{ 'a-1': { [key]: 2 } }] },
            ".list[0]['a-1'][Symbol(key)] is 1, wanted 2",
        ],
        'a missing property': [{}, { a: undefined }, '.a is missing, wanted undefined'],
        'an extra property': [{ a: 1 }, {}, '.a is 1, wanted it absent'],
        "an array's length": [[1, 2], [1], 'is [1, 2], wanted [1] (length 2, not 1)'],
        'a byte': [Uint8Array.of(1, 2), Uint8Array.of(1, 3), '[1] is 2, wanted 3'],
        "a map's value": [new Map([['a', 1]]), new Map([['a', 2]]), ".get('a') is 1, wanted 2"],
        "a map's key": [
            new Map([['a', 1]]),
            new Map([['b', 1]]),
            "is Map { 'a' => 1 }, wanted Map { 'b' => 1 } (nothing matches 'b' => 1)",
        ],
        "a map's size": [new Map([[1, 1]]), new Map(), 'is Map { 1 => 1 }, wanted Map {} (size 1, not 0)'],
        "a set's member": [
            new Set([1, 2]),
            new Set([1, 3]),
            'is Set { 1, 2 }, wanted Set { 1, 3 } (nothing matches 3)',
        ],
        "a set's size": [new Set([1]), new Set(), 'is Set { 1 }, wanted Set {} (size 1, not 0)'],
        "an error's message": [new Error('a'), new Error('b'), ".message is 'a', wanted 'b'"],
        'a pattern': [/a/, /b/, 'is /a/, wanted /b/'],
        'two functions that look alike': [
            () => 1,
            () => 1,
            'is [Function], wanted [Function] (they print alike, but are not the same)',
        ],
        'two symbols that look alike': [
            Symbol('a'),
            Symbol('a'),
            'is Symbol(a), wanted Symbol(a) (they print alike, but are not the same)',
        ],
        'a short text, whole': [`${x(60)}a`, `${x(60)}b`, `is '${x(60)}a', wanted '${x(60)}b'`],
        'a long text, from just before the place': [
            `${x(500)}a`,
            `${x(500)}b`,
            `differs at index 500: it is ...'${x(20)}a', wanted ...'${x(20)}b'`,
        ],
        'a long text that ends early': [x(61), x(62), `differs at index 61: it is ...'${x(20)}', wanted ...'${x(21)}'`],
        'a long text against its characters': [
            x(61),
            [...x(61)],
            `is '${x(61)}', wanted ['x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', ... 51 more]`,
        ],
        'an index of two digits': [{ 10: 1 }, { 10: 2 }, '[10] is 1, wanted 2'],
        'a key that only starts with a digit': [{ '1a': 1 }, { '1a': 2 }, "['1a'] is 1, wanted 2"],
        'a getter that throws, as a whole': [
            {
                get a() {
                    throw 1;
                },
            },
            {
                get a() {
                    throw 2;
                },
            },
            '.a is [getter threw 1], wanted [getter threw 2]',
        ],
        'a path of eight steps, whole': [wrapped(8, 1), wrapped(8, 2), '.a.a.a.a.a.a.a.a is 1, wanted 2'],
        'a longer path, cut': [wrapped(50, 1), wrapped(50, 2), '.a.a.a.a (42 more steps) .a.a.a.a is 1, wanted 2'],
        'a path that leads through matchers': [
            { a: { b: { c: 1, d: 1 } } },
            { a: m.objectContaining({ b: m.objectContaining({ c: m.anyString() }) }) },
            '.a.b.c is 1, wanted m.anyString()',
        ],
    };
    for (const [name, [actual, wanted, text]] of Object.entries(CASES)) {
        it(`names ${name}`, () => {
            expect(differenceOf(actual, wanted)).toBe(`argument 1 ${text}`);
        });
    }
});
