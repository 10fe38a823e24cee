import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hosts, variants, withCoverage } from '../harness/hosts.js';
import { runScenarios } from '../harness/scenarios.js';
import { checkRows } from '../harness/table.js';

const found = {};

describe('the scenarios', { concurrency: 2 }, () => {
    for (const [name, host] of Object.entries({ ...hosts, ...variants })) {
        it(`hold in ${name}`, async test => void (found[name] = await runScenarios(test, host)));
    }
});

describe('the scenarios with coverage on', { concurrency: 2 }, () => {
    for (const name of Object.keys(hosts)) {
        it(`give the same results in ${name}`, async test => {
            const results = await runScenarios(test, withCoverage(name));

            assert.deepEqual(results, found[name] ?? (await runScenarios(test, hosts[name])));
        });
    }
});

it('gives its rows of the tables in docs/hosts.md', () => checkRows(Object.keys(hosts), found, 'e2e/matrix'));
