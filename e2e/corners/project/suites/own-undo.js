import assert from 'node:assert/strict';
import { replaceProperties, restoreAll, swap } from 'mockswap';

// With no runner entry, none of these is a leak, and so none may give a warning.

const clock = { hour: 15, minute: 30 };
const passTime = () => [1, 2, 3].forEach(turn => it(`lets test ${turn} pass`, () => assert.ok(clock.hour)));
const [before, after] = [globalThis.beforeAll ?? globalThis.before, globalThis.afterAll ?? globalThis.after];

for (const [when, hook] of Object.entries({ after: afterEach, before: beforeEach })) {
    describe(`a swap that is undone ${when} each test`, () => {
        hook(restoreAll);
        for (const hour of [8, 9, 10]) it(`is on at ${hour}`, () => void swap(clock, { hour }));
        passTime();
    });
}

describe("a describe's own swap", () => {
    before(() => void swap(clock, { hour: 9 }));
    after(restoreAll);
    replaceProperties(clock, { minute: 0 });
    passTime();
});

if (it.concurrent) {
    describe('a swap beside concurrent tests', () => {
        after(restoreAll);
        it.concurrent('is made in one', async () => void swap(clock, { hour: 9 }));
        it.concurrent('outlasts another', async () => assert.ok(clock.hour));
        passTime();
    });
}
