import { proxyModule, swap } from 'mockswap';
import { describe, expect, it, vi } from 'vitest';
import * as clock from './clock.js';

vi.mock('./clock.js', async () => proxyModule(await vi.importActual('./clock.js')));

describe('after a test that throws', () => {
    it.fails('swaps, and then throws', () => {
        swap(clock, { hour: () => 99 });
        throw new Error('on purpose');
    });

    it('has the real function back', () => {
        expect(clock.hour()).toBeLessThan(24);
    });
});
