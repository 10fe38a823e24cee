import { describe, it } from 'node:test';
import { runScenarios } from '../../matrix/harness/scenarios.js';
import { checkRows } from '../../matrix/harness/table.js';
import { hosts, variants } from '../hosts.js';

const found = {};

describe('the scenarios', () => {
    for (const [name, host] of Object.entries({ ...hosts, ...variants })) {
        it(`hold in ${name}`, async test => void (found[name] = await runScenarios(test, host)));
    }
});

it('gives its rows of the tables in docs/hosts.md', () => checkRows(Object.keys(hosts), found, 'e2e/more-hosts'));
