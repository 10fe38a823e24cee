import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const INSTALLED = fileURLToPath(new URL('../matrix/node_modules', import.meta.url));

const CONFIG = {
    exclude: ['suites', 'support', '**/bundle.*', '**/left-out*'],
    packages: ['listed'],
    intercept: ['**/intercepted*'],
};

const GLOBALS = ['--test-reporter=tap', '--require', './support/node-test.cjs'];
const node = file => [...GLOBALS, '--import', 'mockswap/node-test', file];
const jest = file => ['../node_modules/jest/bin/jest.js', '--runInBand', '--runTestsByPath', file];
const vitest = file => ['../node_modules/vitest/vitest.mjs', 'run', file];

/** Node's arguments for a test file. A host that is `alone` has no set-up. The configs tell the others apart by name. */
const HOSTS = {
    node,
    esbuild: node,
    rollup: node,
    jest,
    'jest, set up by hand': jest,
    'jest, in ESM mode': file => ['--experimental-vm-modules', ...jest(file)],
    'jest alone': jest,
    vitest,
    'vitest alone': vitest,
    'node alone': file => [...GLOBALS, file],
    'mocha alone': file => ['../node_modules/mocha/bin/mocha.js', file],
    'jasmine alone': file => ['../node_modules/jasmine/bin/jasmine.js', '--random=false', file],
};

/** Makes the project inside an empty folder, with its own copy of the package, and gives its root. */
export function createProject(parent) {
    const root = join(parent, 'project');
    mkdirSync(root, { recursive: true });
    symlinkSync(INSTALLED, join(parent, 'node_modules'), 'junction');
    cpSync(fileURLToPath(new URL('project', import.meta.url)), root, { recursive: true });
    cpSync(join(INSTALLED, 'mockswap'), join(root, 'node_modules/mockswap'), { recursive: true });
    // Jest's adapter looks for a listed package from the root.
    mkdirSync(join(root, 'node_modules/listed'));
    writeFileSync(join(root, 'package.json'), JSON.stringify({ type: 'module', mockswap: CONFIG }));
    return root;
}

/**
 * Runs Node, and gives what it has printed. `options` are those of `spawn`, and `bail`, which ends node:test at its
 * first failure.
 */
export function runNode(args, { bail, ...options }) {
    // With this variable, a node:test file would report to its parent in a binary format.
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: '1', ...options.env };
    const child = spawn(process.execPath, args, { ...options, env, stdio: ['ignore', 'pipe', 'pipe'] });
    const printed = { stdout: '', stderr: '' };
    for (const stream of Object.keys(printed)) child[stream].on('data', text => (printed[stream] += text));
    return new Promise(resolve => {
        child.on('close', (status, signal) => resolve({ ...printed, status, signal }));
        child.stdout.on('data', text => {
            if (!bail || !/^ *not ok /m.test(text)) return;
            resolve({ ...printed, status: 1 });
            child.kill('SIGKILL');
        });
    });
}

/** Gives what is wrong with one run, if anything is. */
export async function failureOf({ suite, host, warnings = [] }, root, options = {}) {
    const env = { ...options.env, CORNERS_HOST: host };
    const args = HOSTS[host](`suites/${suite}.js`);
    const { status, signal, stdout, stderr } = await runNode(args, { ...options, env, cwd: root });
    if (status !== 0) return { message: stdout + stderr, signal };
    const printed = (stderr.match(/(?<=mockswap: )[^]*?(?=\n\n)/g) ?? []).join('\n\n').replace(/programs\/\w+\//g, '');
    if (printed !== warnings.join('\n\n'))
        return { message: `It warned:\n${printed}\n\nIt should have warned:\n${warnings.join('\n\n')}` };
}
