import fc from 'fast-check';
import { m, Mock, toEqual, verifyThat } from 'mockswap';

function matches(actual: unknown, wanted: unknown) {
    return (m.or(wanted) as any).asymmetricMatch(actual);
}

describe('an array with billions of holes', () => {
    const sparse = (last: unknown) => Object.assign([] as any[], { 4e9: last });

    it('gets an answer from each matcher', () => {
        const wanted = [
            m.arrayContaining([1]),
            m.arrayContaining(sparse(1)),
            m.containingDeep([1]),
            sparse(1),
            toEqual(sparse(1)),
        ];
        expect(wanted.map(one => matches(sparse(1), one))).toEqual([true, true, true, true, true]);
        expect(wanted.map(one => matches(sparse(2), one))).toEqual([false, false, false, false, false]);
        expect([1, 2].map(one => matches(one, m.isOneOf(sparse(1))))).toEqual([true, false]);
    });

    it('can be copied', () => {
        const save = Mock.fn(undefined, { snapshotArgs: true });
        save(sparse(1));
        verifyThat(save).wasCalledWith(sparse(1));
    });
});

describe('large collections', () => {
    /** Counts how often the comparison looks inside an item. */
    function watched(count: number) {
        const seen = { looks: 0 };
        const look = (item: object) => (seen.looks++, Reflect.ownKeys(item));
        return { seen, items: Array.from({ length: count }, (_, id) => new Proxy({ id }, { ownKeys: look })) };
    }
    const plain = (count: number) => Array.from({ length: count }, (_, id) => ({ id }));

    it('are not walked past the first difference', () => {
        let reads = 0;
        const actual = new Proxy(plain(5000), { get: (items, key) => (reads++, Reflect.get(items, key)) });
        expect(matches(actual, [{ id: -1 }, ...plain(5000).slice(1)])).toBe(false);
        expect(reads).toBeLessThan(100);
    });

    it('are paired in another order without trying every pair', () => {
        const { seen, items } = watched(300);
        const mapOf = (keys: object[]) => new Map(keys.map(key => [key, 1]));
        expect(matches(mapOf(items), mapOf(plain(300).reverse()))).toBe(true);
        expect(matches(new Set(items), new Set(plain(300).reverse()))).toBe(true);
        expect(seen.looks).toBeLessThan(300 * 10);
    });

    it('are equal as sets exactly where they hold the same items as often', () => {
        const ids = fc.array(fc.nat(3), { minLength: 10, maxLength: 10 });
        const setOf = (list: number[]) => new Set(list.map(id => ({ id })));
        const property = fc.property(ids, ids, (ours, theirs) => {
            expect(matches(setOf(ours), setOf([...ours].reverse()))).toBe(true);
            expect(matches(setOf(ours), setOf(theirs))).toBe([...ours].sort().join() === [...theirs].sort().join());
        });
        fc.assert(property, { seed: 11, numRuns: 200 });
    });

    it('let a look-alike give way to a matcher', () => {
        const wanted = [...plain(10).slice(1), m.anything(), m.objectContaining({ id: 0 })];
        expect(matches(new Set([...plain(10), 'other']), new Set(wanted))).toBe(true);
    });

    it('still differ by a property beside the items', () => {
        expect(matches(Object.assign(plain(2000), { more: 1 }), plain(2000))).toBe(false);
    });
});
