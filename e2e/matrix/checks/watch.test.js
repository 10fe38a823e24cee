import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hosts } from '../harness/hosts.js';
import { projectFor, Run, runToPass, writeSpec } from '../harness/run.js';

const EDITS = [
    [project => project.write('app/prices.js', 'let added, round; export function total() {}'), /added,round,total/],
    [
        project => project.configure({ exclude: ['app/prices.js'] }),
        // A bundle doesn't know the file of a module that was left out, so its advice lists all that are.
        /must choose app\/prices\.js|files that match "exclude": \["app\/prices\.js"\]/,
    ],
    [project => project.configure({}), /added,round,total/],
];

function start(test, host) {
    const project = projectFor(test, host);
    writeSpec(project, host, ['names']);
    return project;
}

describe('an edit of a file, and then of the config', { concurrency: 2 }, () => {
    for (const name of ['Vitest', 'webpack, development', 'Rspack', 'esbuild', 'Rollup']) {
        it(`is seen in watch mode by ${name}`, async test => {
            const project = start(test, hosts[name]);
            const watching = new Run(project, hosts[name], { isWatching: true, mode: 'development' });
            try {
                await watching.waitFor(/round,total/);
                for (const [edit, result] of EDITS) {
                    // A host says nothing when its watcher is ready again, so the edit is saved until it is seen.
                    await watching.waitFor(result, () => edit(project));
                }
            } finally {
                await watching.stop();
            }
        });
    }

    it('gets past the cache of Jest', async test => {
        const host = hosts['Jest with Babel'];
        const project = start(test, host);
        assert.equal((await runToPass(project, host)).results.names, 'round,total');

        for (const [edit, result] of EDITS.slice(0, 2)) {
            edit(project);
            assert.match((await runToPass(project, host)).results.names, result);
        }
    });
});
