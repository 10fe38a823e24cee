import { Mock } from 'mockswap';
import { fingerprintOf } from '../../src/values/fingerprint';
import { isIndex, itemsOf, keysAfter } from '../../src/values/items';
import { firstUnpaired } from '../../src/values/pairing';

const isAlike = (a: unknown, b: unknown) => fingerprintOf(a) === fingerprintOf(b);
const nested = (depth: number, leaf: unknown): unknown => (depth === 0 ? leaf : { inner: nested(depth - 1, leaf) });
const counting = (length: number) => Array.from({ length }, (_, at) => at);

describe('a fingerprint', () => {
    it('tells values apart by their parts', () => {
        const pairs = [
            [{ id: 1 }, { id: 2 }],
            [{ id: null }, { id: undefined }],
            [new Date(1), new Date(2)],
            [counting(30), [...counting(29), -1]],
            [counting(31), counting(32)],
            [
                { length: 40, id: 1 },
                { length: 40, id: 2 },
            ],
            [nested(5, 1), nested(5, 2)],
        ];
        expect(pairs.filter(([a, b]) => isAlike(a, b))).toEqual([]);
    });

    it('is the same for equal values, in any order of their keys', () => {
        expect(isAlike({ a: 1, b: 2 }, { b: 2, a: 1 })).toBe(true);
    });

    it('looks at no more than a few levels, keys and values', () => {
        const keyed = (last: number) =>
            Object.fromEntries(counting(31).map(at => [`key${at + 10}`, at === 30 ? last : 0]));
        // The list, its rows and their numbers are 201 values, and the last by the order of the keys is in row 9.
        const rows = (at: number) => counting(20).map(row => counting(9).map(item => Number(row * 9 + item === at)));
        const pairs = [
            [nested(6, 1), nested(6, 2)],
            [
                [...counting(30), 1],
                [...counting(30), 2],
            ],
            [keyed(1), keyed(2)],
            [rows(89), rows(-1)],
        ];
        expect(pairs.filter(([a, b]) => !isAlike(a, b))).toEqual([]);
        expect(isAlike(rows(88), rows(-1))).toBe(false);
    });

    it('is empty for what is slow or unsafe to look into', () => {
        const { proxy, revoke } = Proxy.revocable({}, {});
        revoke();
        const values = [
            () => 1,
            proxy,
            Mock.auto({ id: 1 }).mock,
            new Uint8Array([1]),
            { [Symbol.toStringTag]: 'Date' },
        ];
        expect(values.map(fingerprintOf)).toEqual(['', '', '', '', '']);
    });
});

describe('pairing many items', () => {
    function triesFor(actual: object[], wanted: object[]) {
        let tries = 0;
        const fits = (a: any, b: any) => (tries++, a.id === b.id && a.hidden?.() === b.hidden?.());
        expect(firstUnpaired(actual, wanted, fits)).toBeUndefined();
        return tries;
    }

    it('takes one try for each, in any order', () => {
        const items = counting(20).map(id => ({ id }));
        expect(triesFor(items, [...items].reverse())).toBe(20);
    });

    it('takes at most two where they differ only out of sight, in the same order or in reverse', () => {
        const items = counting(20).map(at => ({ hidden: () => at }));
        expect([triesFor(items, items), triesFor(items, [...items].reverse())]).toEqual([20, 39]);
    });
});

describe("an array's items", () => {
    const SHOWN = Symbol('shown');

    it('stand under the keys that are indices', () => {
        expect(['0', '4294967294', '4294967295', '-1', '01', 'name', SHOWN].filter(isIndex)).toEqual([
            '0',
            '4294967294',
        ]);
    });

    it('count all holes as one undefined, and no other property', () => {
        expect(itemsOf([])).toEqual([]);
        expect(itemsOf([undefined, 1]).map(String)).toEqual(['undefined', '1']);
        expect(itemsOf(Object.assign(new Array(3), { 1: 'item', name: 'other' })).map(String)).toEqual([
            'item',
            'undefined',
        ]);
    });

    it('are followed by its enumerable properties', () => {
        const array = Object.defineProperty(Object.assign([1, 2], { name: 1, [SHOWN]: 1 }), Symbol('hidden'), {});
        expect(keysAfter(array, 1)).toEqual(['1', 'name', SHOWN]);
    });
});
