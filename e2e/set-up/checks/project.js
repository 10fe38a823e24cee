import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { testOutcome } from '../../../scripts/outcome.mjs';

// From the working directory, so that the projects in e2e/versions can run these checks on their own runners.
const PACKAGES = resolve('node_modules');

export const versionOf = name => parseFloat(JSON.parse(readFileSync(join(PACKAGES, name, 'package.json'))).version);

const COMMANDS = {
    jest: [join(PACKAGES, 'jest/bin/jest.js'), '--runInBand'],
    vitest: [join(PACKAGES, 'vitest/vitest.mjs'), 'run'],
    mocha: [join(PACKAGES, 'mocha/bin/mocha.js')],
    jasmine: [join(PACKAGES, 'jasmine/bin/jasmine.js'), '--random=false'],
    pnpm: [join(PACKAGES, 'pnpm/bin/pnpm.cjs')],
    node: [],
};

/** A module whose own call only the transform can reach, in both formats. */
export const CLOCK = {
    'clock.js': 'function hour() { return 15; } exports.hour = hour; exports.tell = () => `It is ${hour()}`;',
    'clock.mjs': 'export function hour() { return 15; } export const tell = () => `It is ${hour()}`;',
};

/** A throw-away project, for one test. A function among `files` stands for a link to the path that it returns. */
export function project(test, files) {
    const parent = realpathSync(mkdtempSync(join(tmpdir(), 'mockswap-')));
    const root = join(parent, 'project');
    test.after(() => rmSync(parent, { recursive: true, force: true, maxRetries: 3 }));
    symlinkSync(PACKAGES, join(parent, 'node_modules'), 'junction');

    const write = more => {
        for (const [file, text] of Object.entries(more)) {
            mkdirSync(dirname(join(root, file)), { recursive: true });
            if (typeof text === 'function') symlinkSync(join(root, text()), join(root, file), 'junction');
            else writeFileSync(join(root, file), text);
        }
    };
    const run = (runner, ...args) => {
        const { status, stdout, stderr } = spawnSync(process.execPath, [...COMMANDS[runner], ...args], {
            cwd: root,
            encoding: 'utf8',
            // With it, node:test would report to this process.
            env: { ...process.env, NODE_TEST_CONTEXT: undefined },
        });
        return { code: status, output: stripVTControlCharacters(stdout + stderr) };
    };
    write({ 'package.json': '{}', ...CLOCK, ...files });
    return { root, write, run };
}

/** Exactly so many tests passed, only those with these messages failed, and nothing was warned of. */
export function assertPassed(ended, passes, knownFailures = []) {
    const outcome = testOutcome(ended, { passes, knownFailures });
    assert.equal(outcome.failed, 0, outcome.output);
    assert.doesNotMatch(ended.output, /mockswap: |Validation Warning/);
}

/** The lines of code that the run's one warning of this kind tells the user to add. */
export function adviceOf({ output }, kind) {
    const warnings = output.match(/mockswap: [^]*?To silence this warning.*/g) ?? [];
    assert.equal(warnings.length, 1, output);
    assert.match(warnings[0], new RegExp(`"silence": \\["${kind}`));
    return warnings[0].match(/(?<=^ {2}).*/gm)?.join('\n');
}
