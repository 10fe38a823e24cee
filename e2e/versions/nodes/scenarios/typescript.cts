const assert = require('node:assert/strict');
const { test } = require('node:test');
const { swap } = require('mockswap');
const mail = require('../app/mail.cjs');
const { place } = require('../app/order.cjs');

test('a TypeScript test file swaps what it requires', () => {
    swap(mail, { send: (): string => 'fake' });
    assert.equal(place(), 'fake');
});
