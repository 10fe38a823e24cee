import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { projectFor, run, runToPass, settingsToRun, writeSpec, writeTestFile } from '../../matrix/harness/run.js';
import { hosts } from '../hosts.js';

const THROWS = `import decline from '@app/checkout';
it('throws', async () => void decline({ cards: { debit: () => 'declined' } }));`;

for (const [name, host] of Object.entries(hosts)) {
    describe(name, () => {
        it("reaches the project's importers of real packages that the config does not list", async test => {
            const project = projectFor(test, host);
            writeSpec(project, host, ['real-packages']);

            const { results, output } = await runToPass(project, host);

            assert.deepEqual(Object.values(results), Array(5).fill('yes'), output);
        });

        it('reports a throw at the line where it was written', async test => {
            const project = projectFor(test, host);
            writeTestFile(project, host, 'throws.spec', THROWS);

            const { code, output } = await run(project, host, settingsToRun(project, host, ['throws.spec']));

            assert.notEqual(code, 0);
            assert.match(output, /checkout\.ts:17:/);
            assert.match(output, /throws\.spec\.ts:2:/);
        });

        it('gives the line to add where there is no transform', async test => {
            const project = projectFor(test, host);
            writeSpec(project, host, ['names']);

            const { results } = await runToPass(project, host, { hasTransform: false });

            assert.ok(results.names.includes(host.lineToAdd), results.names);
        });
    });
}
