const assert = require('node:assert/strict');
const { test } = require('node:test');
const { swap } = require('mockswap');
const { greet } = require('../app/greet.mjs');
const clock = require('../app/clock.mjs');
const mail = require('../app/mail.cjs');

test('a CommonJS test file swaps what a required ES module imports', () => {
    swap(clock, { hour: () => 9 });
    swap(mail, { send: () => 'fake' });
    assert.equal(greet(), '9, fake');
});
