import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { commonJs } from '../cases/commonjs.js';
import { refused, working } from '../cases/mock-module.js';
import { reloading } from '../cases/reload.js';
import { runCases } from '../cases/run.js';
import { hosts } from '../harness/hosts.js';

/** One host for each way of mocking a module. */
const NAMES = [
    'node:test',
    'Jest with Babel',
    'Jest in ESM mode',
    'Vitest',
    'webpack, development',
    'esbuild',
    'Rollup',
];

describe('Mock.module and reload', { concurrency: 2 }, () => {
    for (const hostName of NAMES) {
        it(`in ${hostName}`, async test => {
            const host = hosts[hostName];
            // Rollup's one bundle runs every file at its start, so a file that throws would end the run.
            const all = {
                ...working,
                ...(hostName !== 'Rollup' && refused),
                ...reloading,
                ...(host.runsCommonJs && commonJs),
            };
            const cases = Object.fromEntries(Object.entries(all).filter(([, { notIn }]) => notIn !== hostName));

            const results = await runCases(test, host, cases);

            for (const [name, { error }] of Object.entries(cases)) {
                await test.test(error ? `refuse ${name}` : name, () => {
                    if (error) assert.match(results[name].errors, error);
                    else assert.deepEqual(results[name], { tests: 1, errors: '' });
                });
            }
        });
    }
});
