import { swap } from 'mockswap';
import * as clock from './clock';

describe('after a test that throws', () => {
    it.failing('swaps, and then throws', () => {
        swap(clock, { hour: () => 99 });
        throw new Error('on purpose');
    });

    it('has the real function back', () => {
        expect(clock.hour()).toBeLessThan(24);
    });
});
