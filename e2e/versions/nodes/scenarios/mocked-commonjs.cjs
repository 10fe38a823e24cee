const assert = require('node:assert/strict');
const { test } = require('node:test');
const { Mock } = require('mockswap');
const mail = require('../app/mail.cjs');
const { place } = require('../app/order.cjs');

Mock.module(mail, { send: () => 'fake' });

test('a CommonJS test file mocks a module', () => assert.equal(place(), 'fake'));
