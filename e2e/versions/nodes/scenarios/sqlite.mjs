import assert from 'node:assert/strict';
import sqlite from 'node:sqlite';
import { test } from 'node:test';
import { swap } from 'mockswap';
import { open } from '../app/store.mjs';

test('an ES test file swaps a builtin that exists only with its prefix', () => {
    class Fake {}
    const { restore } = swap(sqlite, { DatabaseSync: Fake });
    assert.ok(open() instanceof Fake);
    restore();
    assert.ok(open() instanceof sqlite.DatabaseSync);
});
