import { withSwap } from 'mockswap';

describe('withSwap in a browser', () => {
    it('refuses an async body, and one that returns a promise', () => {
        const clock = { hour: () => 15 };
        for (const body of [async () => clock.hour(), () => Promise.resolve(clock.hour())]) {
            expect(() => withSwap(clock, { hour: () => 9 }, body)).toThrowError(/needs async context/);
            expect(clock.hour()).toBe(15);
        }
    });
});
