import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hosts } from '../harness/hosts.js';
import { projectFor, run, writeSpec } from '../harness/run.js';

describe('a swap on a real package that the config does not list', { concurrency: 2 }, () => {
    for (const [name, host] of Object.entries(hosts)) {
        it(`reaches the project's importers in ${name}`, async test => {
            const project = projectFor(test, host);
            writeSpec(project, host, ['real-packages']);

            const { code, output, results } = await run(project, host);

            assert.equal(code, 0, output);
            assert.deepEqual(Object.values(results), Array(5).fill('yes'), output);
        });
    }
});
