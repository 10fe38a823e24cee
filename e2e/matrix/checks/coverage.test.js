import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { figures } from '../harness/coverage.js';
import { c8, hosts } from '../harness/hosts.js';
import { projectFor, writeSpec } from '../harness/run.js';

const TOOLS = {
    'Jest with Babel and Istanbul': [hosts['Jest with Babel'], 'babel'],
    'Jest with Babel and V8': [hosts['Jest with Babel'], 'v8'],
    'Jest with ts-jest and Istanbul': [hosts['Jest with ts-jest'], 'babel'],
    'Jest with ts-jest and V8': [hosts['Jest with ts-jest'], 'v8'],
    'Vitest with Istanbul': [{ ...hosts.Vitest, project: { language: 'ts' } }, 'istanbul'],
    'Vitest with V8': [{ ...hosts.Vitest, project: { language: 'ts' } }, 'v8'],
    'node:test with c8': [c8],
};

describe('coverage is the same with the transform as without', { concurrency: 2 }, () => {
    for (const [name, [host, coverage]] of Object.entries(TOOLS)) {
        it(`in ${name}`, async test => {
            const project = projectFor(test, host);
            writeSpec(project, host, ['unswapped']);

            const without = await figures(project, host, { coverage, hasTransform: false });

            assert.match(without[`checkout.${project.language}`], /functions 1\/3/);
            assert.deepEqual(await figures(project, host, { coverage }), without);
        });
    }
});
