import { m, mapItemToString as print, Mock, verifyThat } from 'mockswap';

class Cat {
    name = 'Tom';
}

describe('printing a value', () => {
    const cycle: any = { id: 1 };
    cycle.self = cycle;
    const shared = { id: 1 };
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const data = new FormData();
    data.append('a', '1');
    const count = (length: number) => Array.from({ length }, (_, at) => at);

    const TEXTS: [unknown, string][] = [
        [undefined, 'undefined'],
        [null, 'null'],
        [-0, '-0'],
        [NaN, 'NaN'],
        [10n, '10n'],
        [Symbol('two\n  lines'), 'Symbol(two lines)'],
        [`it's "a"\n`, `'it\\'s "a"\\n'`],
        ['x'.repeat(80), `'${'x'.repeat(80)}'`],
        ['x'.repeat(81), `'${'x'.repeat(80)}'... 1 more character`],
        ['x'.repeat(100), `'${'x'.repeat(80)}'... 20 more characters`],
        [{}, '{}'],
        [{ é1: 1, 'b-c': 2, '1a': 3, [Symbol('s')]: 4 }, "{ é1: 1, 'b-c': 2, '1a': 3, [Symbol(s)]: 4 }"],
        [Object.assign(Object.create(null), { a: 1 }), '[no prototype] { a: 1 }'],
        [new Cat(), "Cat { name: 'Tom' }"],
        [new (class {})(), '{}'],
        [Cat, '[class Cat]'],
        [function greet() {}, '[Function greet]'],
        [() => 1, '[Function]'],
        [Object.assign(new Array(2), [1]), '[1, <empty>]'],
        [count(10), '[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]'],
        [count(1000), '[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, ... 990 more]'],
        [
            Array(5).fill('x'.repeat(70)),
            `[${Array(3)
                .fill(`'${'x'.repeat(70)}'`)
                .join(', ')}, ... 2 more]`,
        ],
        [Uint8Array.of(1, 2), 'Uint8Array [1, 2]'],
        [new ArrayBuffer(2), 'ArrayBuffer(2 bytes)'],
        [new Map([['a', { b: 1 }]]), "Map { 'a' => { b: 1 } }"],
        [new Set([1, 2]), 'Set { 1, 2 }'],
        [new Set(), 'Set {}'],
        [new Date(0), 'Date(1970-01-01T00:00:00.000Z)'],
        [new Date(NaN), 'Date(NaN)'],
        [/a/g, '/a/g'],
        [new URL('https://example.org'), "URL('https://example.org/')"],
        [new URLSearchParams('a=1'), "URLSearchParams('a=1')"],
        [new Headers({ a: '1' }), "Headers([['a', '1']])"],
        [data, "FormData([['a', '1']])"],
        [[1, 'a', true, 1n].map(Object), "[Number(1), String('a'), Boolean(true), BigInt(1n)]"],
        [Object(Symbol('s')), 'Symbol(Symbol(s))'],
        [new TypeError('no'), "TypeError('no')"],
        [new DOMException('no'), "DOMException('no')"],
        [Object.assign(new Error('no'), { code: 7 }), "Error('no') { code: 7 }"],
        [Object.create(Map.prototype), 'Map {}'],
        [cycle, '{ id: 1, self: [Circular] }'],
        [[shared, shared], '[{ id: 1 }, { id: 1 }]'],
        [{ a: { b: { c: { d: new Cat() } } } }, '{ a: { b: { c: { d: [Cat] } } } }'],
        [m.not({ a: { b: { c: { d: m.anything() } } } }), 'm.not({ a: { b: { c: { d: m.anything() } } } })'],
        [m.not(m.not(m.not(m.not(m.not(1))))), 'm.not(m.not(m.not(m.not([matcher]))))'],
        [[m.anything(), { b: { c: { d: {} } } }], '[m.anything(), { b: { c: { d: [Object] } } }]'],
        [
            {
                get a() {
                    throw new Error('no');
                },
            },
            "{ a: [getter threw Error('no')] }",
        ],
        [{ [`a${'x'.repeat(79)}`]: 1 }, `{ a${'x'.repeat(79)}: 1 }`],
        [{ ['x'.repeat(81)]: 1 }, `{ '${'x'.repeat(80)}'... 1 more character: 1 }`],
        [Object.defineProperty(() => 1, 'name', { value: 7 }), '[Function]'],
        [[[[[Object.create(null)]]]], '[[[[[Object]]]]]'],
        [[[[[new (class {})()]]]], '[[[[[Object]]]]]'],
        [Object.create({ constructor: { name: 'Cat' } }), '{}'],
        [Object.create({ constructor: Object.defineProperty(() => 1, 'name', { value: 7 }) }), '{}'],
        [Object.assign(new Error('no'), { [Symbol('s')]: 1 }), "Error('no') { [Symbol(s)]: 1 }"],
        [Object.assign(new DOMException('no'), { a: 1, [Symbol('s')]: 1 }), "DOMException('no') { a: 1 }"],
        [[proxy], '[[unprintable]]'],
    ];
    TEXTS.forEach(([value, text], at) => {
        it(`gives ${text.slice(0, 60)} (${at + 1})`, () => {
            expect(print(value)).toBe(text);
        });
    });

    it('gives a mock by its name', () => {
        const mocks = [Mock.auto().mock, Mock.auto({}, { name: 'mailer' }).mock, Mock.of(Cat).mock];
        expect(print(mocks)).toBe('[[Mock], [Mock mailer], [Mock Cat]]');
    });

    it('records no read of a getter that is spied on', () => {
        const box = Mock.spy({
            get size() {
                return 1;
            },
        });
        expect(print(box.mock)).toBe('{ size: 1 }');
        verifyThat(box.withGetter('size')).wasNotCalled();
    });
});
