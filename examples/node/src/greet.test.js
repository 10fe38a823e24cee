import assert from 'node:assert/strict';
import { afterEach, it } from 'node:test';
import { restoreAll, swap } from 'mockswap';
import * as clock from './clock.js';
import { greet } from './greet.js';

afterEach(restoreAll);

it('greets by the hour', () => {
    swap(clock, { hour: () => 9 });
    assert.equal(greet(), 'Good morning');

    swap(clock, { hour: () => 12 });
    assert.equal(greet(), 'Good day');
});
