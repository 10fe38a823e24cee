import { describe, it } from 'node:test';
import { hosts, variants } from '../harness/hosts.js';
import { runScenarios } from '../harness/scenarios.js';
import { checkRows } from '../harness/table.js';

const found = {};

describe('the scenarios', { concurrency: 2 }, () => {
    for (const [name, host] of Object.entries({ ...hosts, ...variants })) {
        it(`hold in ${name}`, async test => void (found[name] = await runScenarios(test, host)));
    }
});

it('gives its rows of the tables in docs/hosts.md', () => checkRows(Object.keys(hosts), found, 'e2e/matrix'));
