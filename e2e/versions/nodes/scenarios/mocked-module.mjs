import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Mock } from 'mockswap';
import * as clock from '../app/clock.mjs';
import { greet } from '../app/greet.mjs';

Mock.module(clock, { hour: () => 9 });

test('an ES test file mocks a module', () => assert.equal(greet(), '9, sent'));
