const assert = require('node:assert/strict');
const { test } = require('node:test');
const { restoreAll, swap } = require('mockswap');
const { greet } = require('../app/greet.mjs');
const { now, hour } = require('../app/barrel.mjs');
const clock = require('../app/clock.mjs');
const mail = require('../app/mail.cjs');

test('a CommonJS test file swaps what a required ES module imports', () => {
    swap(clock, { hour: () => 9 });
    swap(mail, { send: () => 'fake' });
    assert.deepEqual([greet(), now(), hour()], ['9, fake', 9, 9]);
    restoreAll();
    assert.deepEqual([greet(), now(), hour()], ['15, sent', 15, 15]);
});
