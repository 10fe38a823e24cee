import assert from 'node:assert/strict';
import { it } from 'node:test';
import { projectFor, runToPass, settingsToRun, writeTestFile } from '../../matrix/harness/run.js';
import { hosts } from '../hosts.js';

// Either file may run first, and would see what the other left.
const SPEC = `import { Mock, swap, when } from 'mockswap';
import * as clock from '@app/clock';
import { greet, lunch, wake } from '@app/greet';
import { same, scenario } from './check';
import * as db from './mocked/db';

Mock.module(db);
const atStart = [greet(), lunch(), wake()];
swap(clock, { NOON: 13 });
when(db.query).isCalled.thenResolve(['top']);

describe('swaps', () => {
    beforeAll(() => void swap(clock, { Alarm: class { ring = () => 'silence'; } }));

    it(...scenario('NAME starts real', () => same(atStart, ['It is 15', 'Lunch is at 12', 'ring'])));
    it(...scenario('NAME has the matchers', async () => {
        const hour = Mock.fn(() => 9);
        swap(clock, { hour });
        when(db.query).isCalled.thenResolve(['test']);
        same([greet(), await db.query('')], ['It is 9', ['test']]);
        expect(hour).wasCalledOnce();
        expect(hour).not.wasNotCalled();
    }));
    it(...scenario('NAME undoes a test', async () => {
        same([greet(), lunch(), wake(), await db.query('')], ['It is 15', 'Lunch is at 13', 'silence', ['top']]);
    }));
});`;

// Deno has no runner entry.
for (const [name, host] of Object.entries(hosts).filter(([, { lacksIt }]) => !lacksIt)) {
    it(`${name} undoes a test's swaps after it, and a file's after the file`, async test => {
        const project = projectFor(test, host);
        const files = ['a.spec', 'b.spec'];
        for (const file of files) writeTestFile(project, host, file, SPEC.replaceAll('NAME', file));

        const { results } = await runToPass(project, host, settingsToRun(project, host, files));

        assert.deepEqual(Object.values(results), Array(6).fill('yes'));
    });
}
