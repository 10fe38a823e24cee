import { m } from 'mockswap';
import { differenceOf, matches } from '../verify/thrown';

describe("Jasmine's own matchers", () => {
    const CASES: [unknown, yes: unknown, no: unknown][] = [
        [jasmine.any(Number), 1, '1'],
        [jasmine.objectContaining({ id: m.anyNumber() }), { id: 7, age: 36 }, { id: '7' }],
        [jasmine.arrayContaining([{ id: 7 }]), [1, { id: 7 }], [{ id: 8 }]],
        [jasmine.arrayWithExactContents([1, 2]), [2, 1], [2, 3]],
        [jasmine.mapContaining(new Map([['a', 1]])), new Map([['a', 1]]), new Map([['a', 2]])],
        [jasmine.setContaining(new Set([1])), new Set([1, 2]), new Set([2])],
    ];

    it('work in ours, at any depth', () => {
        for (const [matcher, yes, no] of CASES) {
            expect([matches([yes], [matcher]), matches([no], [matcher])]).toEqual([true, false]);
        }
    });

    it('describe themselves in a failure', () => {
        expect(differenceOf(1, jasmine.objectContaining({ id: 7 }))).toBe(
            'argument 1 is 1, wanted <jasmine.objectContaining({ id: 7 })>',
        );
    });
});
