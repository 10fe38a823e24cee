import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hosts, withCoverage } from '../harness/hosts.js';
import { projectFor, runToPass, writeSpec } from '../harness/run.js';
import { runScenarios } from '../harness/scenarios.js';

describe('the scenarios with coverage on', { concurrency: 2 }, () => {
    for (const name of Object.keys(hosts)) {
        // Under Istanbul, Vitest's own source map of a JavaScript file is a line off, and one scenario checks a line.
        const host = { ...withCoverage(name), ...(name === 'Vitest' && { project: { language: 'ts' } }) };
        it(`give the same results in ${name}`, test => runScenarios(test, host));
    }

    it('find a call site in spite of that map', async test => {
        const project = projectFor(test, hosts.Vitest);
        writeSpec(project, hosts.Vitest, ['kinds']);

        const { results } = await runToPass(project, withCoverage('Vitest'));

        assert.equal(results['call site'], 'yes');
    });
});
