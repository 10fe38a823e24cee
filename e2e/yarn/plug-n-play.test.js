import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after, before, it } from 'node:test';

const YARN = resolve('node_modules/@yarnpkg/cli-dist/bin/yarn.js');
const root = realpathSync(mkdtempSync(join(tmpdir(), 'mockswap-')));

/** A package and all that it needs, as folders that npm has installed, so that Yarn needs no network. */
function asFolders(name) {
    const folder = resolve('node_modules', name);
    const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return Object.assign({ [name]: `file:${folder}` }, ...Object.keys(dependencies).map(asFolders));
}

function yarn(...args) {
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
    return execFileSync(process.execPath, [YARN, ...args], { cwd: root, env, encoding: 'utf8', timeout: 120_000 });
}

const SWAPS = `
    swap(app, { hour: () => 9 });
    swap(internals(listed), { unit: () => 'fake' });
    swap(unlisted, { default: () => 'fake' });
    console.log(app.tell());`;
const TELL = "() => [hour(), format(), today()].join(' ')";

const FILES = {
    'package.json': JSON.stringify({
        mockswap: { packages: ['listed'] },
        dependencies: { mockswap: '*', listed: 'file:./listed', unlisted: 'file:./unlisted' },
        resolutions: asFolders('mockswap'),
    }),
    'yarn.lock': '',
    '.yarnrc.yml': [
        'enableNetwork: false',
        'enableTelemetry: false',
        'enableImmutableInstalls: false',
        'enableHardenedMode: false',
        'enableScripts: false',
        'globalFolder: ./global',
        'pnpEnableEsmLoader: true',
    ].join('\n'),
    'listed/package.json': '{ "name": "listed" }',
    'listed/index.js': "const unit = () => 'real'; exports.format = () => unit();",
    'unlisted/package.json': '{ "name": "unlisted" }',
    'unlisted/index.js': "module.exports = () => 'real';",
    'app.mjs': `import { format } from 'listed'; import today from 'unlisted';
        export const hour = () => 15, tell = ${TELL};`,
    'app.cjs': `const { format } = require('listed'), today = require('unlisted');
        const hour = () => 15, tell = ${TELL}; module.exports = { hour, tell };`,
    'main.mjs': `import { internals, swap } from 'mockswap'; import * as app from './app.mjs';
        import * as listed from 'listed'; import * as unlisted from 'unlisted'; ${SWAPS}`,
    'main.cjs': `const { internals, swap } = require('mockswap'), app = require('./app.cjs');
        const listed = require('listed'), unlisted = require('unlisted'); ${SWAPS}`,
};

before(() => {
    for (const [file, text] of Object.entries(FILES)) {
        mkdirSync(dirname(join(root, file)), { recursive: true });
        writeFileSync(join(root, file), text);
    }
    yarn('install');
});

after(() => rmSync(root, { recursive: true, force: true }));

for (const flag of ['--import', '--require']) {
    for (const main of ['main.mjs', 'main.cjs']) {
        it(`swaps a project file and two packages from ${main}, with ${flag}`, () => {
            assert.equal(yarn('node', flag, 'mockswap/register', main), '9 fake fake\n');
        });
    }
}
