// Runs Node's loader on each release that the project in the working directory has.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { run } from '../../scripts/run.mjs';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const releases = Object.keys(devDependencies)
    .flatMap(name => /^node-(.*)/.exec(name)?.[1] ?? [])
    .filter(release => new RegExp(`^(${process.env.ONLY ?? ''})`).test(release));

const isAtLeast = (release, least) => release.localeCompare(least, 'en', { numeric: true }) >= 0;
const hasHooksInThread = release => isAtLeast(release, release.startsWith('23.') ? '23.5.0' : '22.15.0');

const OURS = ['--import', 'mockswap/register'];
const OTHER = ['--import', './hooks/off-thread.mjs'];
const BOTH_FORMATS = ['commonjs.cjs', 'module.mjs'];

/** For each set-up: Node's flags, and the files of scenarios/, which have one test each. */
const setUpsOf = release => ({
    '--import': [
        OURS,
        [
            ...BOTH_FORMATS,
            'mocked-commonjs.cjs',
            'mocked-module.mjs',
            ...(hasHooksInThread(release) ? ['requires-module.cjs', 'sqlite.mjs'] : []),
        ],
    ],
    '--require': [['--require', 'mockswap/register'], BOTH_FORMATS],
    'mockswap/node-test': [['--import', 'mockswap/node-test'], ['commonjs.cjs']],
    'after a module.register hook': [[...OTHER, ...OURS], BOTH_FORMATS],
    'before a module.register hook': [[...OURS, ...OTHER], ['commonjs.cjs']],
    'beside tsx': [
        ['--import', 'tsx', ...OURS],
        ['typescript.cts', 'module.mjs'],
    ],
});

function runOn(release, args) {
    const node = resolve('node_modules', `node-${release}`, 'bin', 'node');
    // With this variable, node:test would report to this process.
    return run(node, args, { cwd: process.cwd(), env: { NODE_TEST_CONTEXT: undefined } });
}

for (const release of releases) {
    describe(`Node ${release}`, { concurrency: 2 }, () => {
        if (!isAtLeast(release, '20.6.0')) {
            return void it('says which release the hook needs', async () => {
                const { code, output } = await runOn(release, [...OURS, 'scenarios/commonjs.cjs']);

                assert.equal(code, 1);
                assert.match(output, /needs module\.register, which came with Node 20\.6/);
            });
        }
        for (const [name, [flags, files]] of Object.entries(setUpsOf(release))) {
            it(name, async () => {
                const paths = files.map(file => `scenarios/${file}`);

                const { code, output } = await runOn(release, [...flags, '--test', '--test-reporter=tap', ...paths]);

                assert.equal(code, 0, output);
                assert.equal(output.match(/^ *ok \d+ - an? \w+ test file/gm)?.length, files.length, output);
                assert.doesNotMatch(output, /mockswap: /);
            });
        }
    });
}
