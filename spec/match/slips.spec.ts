import { m, Mock, verifyThat, when } from 'mockswap';
import { misuseOf } from '../misuse-of';

const loose: any = m;

describe('a matcher that is written wrongly', () => {
    it('is refused without its brackets, with or without a call to compare', () => {
        const fn = Mock.fn();
        const text = 'm.anyFunction was given without its brackets. Call it: m.anyFunction(...)';
        expect(misuseOf(() => verifyThat(fn).wasNotCalledWith(m.anyFunction))).toBe(text);
        expect(misuseOf(() => when(fn).isCalledWith(m.anyFunction))).toBe(text);
        fn({ done() {} });
        expect(misuseOf(() => verifyThat(fn).wasNotCalledWith({ done: m.anyFunction }))).toBe(text);
    });

    it('is refused with arguments that it would ignore', () => {
        expect(misuseOf(() => loose.not(1, 2))).toContain('m.not takes one argument, but got (1, 2)');
        expect(misuseOf(() => loose.anyString('a'))).toContain("m.anyString takes no argument, but got ('a')");
        expect(misuseOf(() => loose.arrayContaining([1], [2]))).toContain('takes one argument');
    });

    it("says that a runner's own check can't take m.rest()", () => {
        expect(misuseOf(() => expect([1]).toEqual([m.rest()]))).toContain("Only mockswap's checks understand m.rest()");
    });
});

describe('m.containingDeep', () => {
    it('looks at a shared object once, whether it matches or not', () => {
        let reads = 0;
        const diamonds = (leaf: object) => {
            let level = [leaf, { ...leaf }];
            for (let depth = 0; depth < 12; depth++) level = [[...level], [...level]];
            return level;
        };
        const fn = Mock.fn();
        fn(diamonds(Object.defineProperty({}, 'id', { get: () => (reads++, 7), enumerable: true })));
        verifyThat(fn).wasCalledWith(m.containingDeep(diamonds({ id: 7 })));
        verifyThat(fn).wasNotCalledWith(m.containingDeep(diamonds({ id: 8 })));
        expect(reads).toBeLessThan(10);
    });

    it('wants the class of a nested instance or error', () => {
        class NotFound {}
        class Gone extends NotFound {}
        class Forbidden {}
        const fn = Mock.fn();
        fn({ reason: new Gone(), error: new TypeError('no') });
        verifyThat(fn).wasCalledWith(m.containingDeep({ reason: new NotFound(), error: new TypeError('no') }));
        verifyThat(fn).wasCalledWith(m.containingDeep({ reason: {} }));
        verifyThat(fn).wasNotCalledWith(m.containingDeep({ reason: new Forbidden() }));
        verifyThat(fn).wasNotCalledWith(m.containingDeep({ error: new RangeError('no') }));
    });
});
