import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reload, restoreAll, swap } from 'mockswap';
import * as clock from '../app/clock.mjs';
import { greet } from '../app/greet.mjs';
import * as mail from '../app/mail.cjs';
import { place } from '../app/order.cjs';

test('an ES test file swaps modules of both kinds', async () => {
    swap(mail, { send: () => 'fake' });
    swap(clock, { hour: () => 9 });
    assert.deepEqual([place(), greet()], ['fake', '9, fake']);
    restoreAll();
    assert.deepEqual([place(), greet()], ['sent', '15, sent']);

    swap(process.env, { ZONE: 'CET' });
    await reload(clock);
    assert.equal(clock.zone, 'CET');
});
