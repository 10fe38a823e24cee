const assert = require('node:assert/strict');
const os = require('node:os');
const { test } = require('node:test');
const { reload, restoreAll, swap } = require('mockswap');
const mail = require('../app/mail.cjs');
const { place } = require('../app/order.cjs');

test('a CommonJS test file swaps what it requires and what it imports', async () => {
    const clock = await import('../app/clock.mjs');
    const { greet } = await import('../app/greet.mjs');
    swap(mail, { send: () => 'fake' });
    swap(os, { hostname: () => 'here' });
    swap(clock, { hour: () => 9 });
    assert.deepEqual([place(), mail.sender(), greet()], ['fake', 'here', '9, fake']);
    restoreAll();
    assert.deepEqual([place(), greet()], ['sent', '15, sent']);

    const { send } = mail;
    await reload(mail);
    assert.notEqual(mail.send, send);
    assert.equal(require.cache[require.resolve('../app/mail.cjs')].exports, mail);
});
