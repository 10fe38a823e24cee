import assert from 'node:assert/strict';
import { swap } from 'mockswap';
import * as clock from './clock.js';
import { greet } from './greet.js';

it('greets by the hour', () => {
    swap(clock, { hour: () => 9 });
    assert.equal(greet(), 'Good morning');

    swap(clock, { hour: () => 12 });
    assert.equal(greet(), 'Good day');
});

it('has the real clock back', () => {
    assert.match(String(clock.hour), /getHours/);
});
