import assert from 'node:assert/strict';
import { addTestFiles, projectFor, runToPass, writeSpec } from './run.js';

export const KINDS = [
    'function',
    'class',
    'constant',
    'own call',
    'private',
    'builtin',
    'concurrent',
    'behind barrel',
    'on barrel',
    'call site',
];
export const MODULE_KINDS = [
    'throws when loaded',
    'only typed',
    'read at load',
    'over the real',
    'next file',
    'reload',
    'ES package',
    'one-function package',
];
const NOT_IN_A_BROWSER = ['builtin', 'concurrent'];

/** Runs every scenario that the host can load, in a folder with an awkward name. */
export async function runScenarios(test, host) {
    const unusable = (host.failsOn ?? '') + (process.platform === 'win32' ? '"#' : '');
    const folder = [...`it's "é" 100% #1`].filter(character => !unusable.includes(character)).join('');
    const project = projectFor(test, host, { folder });
    const hasLines = !host.isBrowser && host.settings?.hasMaps !== false;
    writeSpec(project, host, [
        ...['kinds', 'packages', 'limits', 'dependencies'],
        ...(host.lacksCommonJs ? [] : ['imported']),
        ...(hasLines ? ['stack'] : []),
        ...(host.runsCommonJs ? ['commonjs/scenarios.cjs'] : []),
    ]);

    const { results } = await runToPass(project, host, addTestFiles(project, host));

    for (const kind of [...KINDS, ...MODULE_KINDS]) {
        assert.equal(results[kind], host.isBrowser && NOT_IN_A_BROWSER.includes(kind) ? 'clear error' : 'yes', kind);
    }
    assert.equal(
        Object.keys(results).length,
        24 + (host.lacksCommonJs ? 0 : 2) + (hasLines ? 1 : 0) + (host.runsCommonJs ? 5 : 0),
    );
    const lines = project.read(`app/checkout.${project.language}`).split('\n');
    const thrownAt = lines.findIndex(line => line.includes('throw')) + 1;
    if (hasLines) assert.equal(results['the place of a throw'], String(thrownAt));
    return results;
}
