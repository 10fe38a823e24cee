import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { createProject, failureOf } from './hosts.mjs';
import { RUNS } from './runs.mjs';

const parent = realpathSync(mkdtempSync(join(tmpdir(), 'mockswap-')));
const root = createProject(parent);
after(() => rmSync(parent, { recursive: true, force: true }));

const chosen = RUNS.filter(({ suite }) => suite.startsWith(process.env.CORNERS_SUITE ?? ''));

test('each suite has a host', () => {
    assert.notEqual(chosen.length, 0);
    assert.deepEqual(new Set(RUNS.map(({ suite }) => `${suite}.js`)), new Set(readdirSync(join(root, 'suites'))));
});

for (const run of chosen) {
    test(`${run.suite}, in ${run.host}`, async () => {
        const failure = await failureOf(run, root);
        assert.ok(failure === undefined, failure?.message);
    });
}
