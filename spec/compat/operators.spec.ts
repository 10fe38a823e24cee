import { Mock, type OperatorFunction, setupFunction } from 'mockswap';
import { misuseOf } from '../misuse-of';

interface Counter {
    next(): number;
}

describe('setup', () => {
    it('applies its operators in order, and returns the handle', () => {
        const counter = Mock.create<Counter>();
        expect(
            counter.setup(
                setupFunction('next', () => 1),
                setupFunction('next', () => 2),
            ),
        ).toBe(counter);
        expect(counter.mock.next()).toBe(2);
    });

    it("takes an operator of the user's own", () => {
        const stuckAt =
            (value: number): OperatorFunction<Counter, never> =>
            handle =>
                setupFunction<Counter, never, 'next'>('next', () => value)(handle);
        expect(Mock.create<Counter>().setup(stuckAt(7)).mock.next()).toBe(7);
    });

    it('keeps apart the mocks that share an operator', () => {
        const operator: OperatorFunction<Counter, never> = setupFunction('next');
        const [one, other] = [Mock.create<Counter>().setup(operator), Mock.create<Counter>().setup(operator)];
        one.mock.next();
        expect(other.withFunction('next')).wasNotCalled();
    });

    it('applies none if one is no operator', () => {
        const counter = Mock.create<Counter>();
        expect(misuseOf(() => counter.setup(setupFunction('next'), 'next' as any))).toContain(
            "setup(setupFunction('send'))",
        );
        expect(Object.keys(counter.mock)).toEqual([]);
    });

    it('refuses an operator that was not called', () => {
        expect(misuseOf(() => Mock.create<Counter>().setup(setupFunction as any))).toContain(
            'was given setupFunction itself',
        );
    });
});
