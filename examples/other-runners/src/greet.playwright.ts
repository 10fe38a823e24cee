import { expect, test } from '@playwright/test';
import { restoreAll, swap } from 'mockswap';
import * as clock from './clock.js';
import { greet } from './greet.js';

test.afterEach(restoreAll);

test('greets by the hour', () => {
    swap(clock, { hour: () => 9 });
    expect(greet()).toBe('Good morning');

    swap(clock, { hour: () => 24 });
    expect(greet()).toBe('Good day');
});

test('has the real clock back', () => {
    expect(clock.hour()).toBeLessThan(24);
});
