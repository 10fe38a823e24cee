import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { hosts, variants, withCoverage } from '../harness/hosts.js';
import { addTestFiles, projectFor, runToPass, writeSpec } from '../harness/run.js';
import { markdownTable } from '../harness/table.js';

const KINDS = [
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
const MODULE_KINDS = [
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
const PAGE = new URL('../../../docs/hosts.md', import.meta.url);
const TABLE = /(?<=<!-- matrix -->\n\n)[^]*?(?=\n\n<!-- \/matrix -->)/;

/** Runs every scenario that the host can load, in a folder with an awkward name. */
async function runScenarios(test, host) {
    const folder = process.platform === 'win32' ? "it's é 100%" : `it's "é" 100%${host.failsOnHash ? '' : ' #1'}`;
    const project = projectFor(test, host, { folder });
    const hasLines = !host.isBrowser && host.settings?.hasMaps !== false;
    writeSpec(project, host, [
        ...['kinds', 'packages', 'imported', 'limits', 'dependencies'],
        ...(hasLines ? ['stack'] : []),
        ...(host.runsCommonJs ? ['commonjs/scenarios.cjs'] : []),
    ]);

    const { results } = await runToPass(project, host, addTestFiles(project, host));

    for (const kind of [...KINDS, ...MODULE_KINDS]) {
        assert.equal(results[kind], host.isBrowser && NOT_IN_A_BROWSER.includes(kind) ? 'clear error' : 'yes', kind);
    }
    assert.equal(Object.keys(results).length, 26 + (hasLines ? 1 : 0) + (host.runsCommonJs ? 5 : 0));
    const lines = project.read(`app/checkout.${project.language}`).split('\n');
    const thrownAt = lines.findIndex(line => line.includes('throw')) + 1;
    if (hasLines) assert.equal(results['the place of a throw'], String(thrownAt));
    return results;
}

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

it('gives the table in docs/hosts.md', () => {
    const rowOf = (name, kinds) => [name, ...kinds.map(kind => found[name]?.[kind] ?? 'no')];
    const tableOf = kinds => markdownTable([['host', ...kinds], ...Object.keys(hosts).map(name => rowOf(name, kinds))]);
    const table = [KINDS, MODULE_KINDS].map(tableOf).join('\n\n');
    const page = () => readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n');
    if (process.env.MATRIX_UPDATE) writeFileSync(PAGE, page().replace(TABLE, table));

    assert.equal(TABLE.exec(page())?.[0], table, 'It is out of date: MATRIX_UPDATE=1 npm test -- e2e/matrix');
});
