import { describe, it } from 'node:test';
import { adviceOf, assertPassed, project } from './project.js';

const IMPORTS = `import assert from 'node:assert/strict'; import { swap } from 'mockswap'; import * as clock from './clock.mjs';
    const holder = (globalThis.holder ??= { all: 0, each: 0, late: 0 });
    const add = key => void swap(holder, { [key]: holder[key] + 1 });
    const pause = ms => new Promise(resolve => setTimeout(resolve, ms));`;
const NODE_TEST = `import { after, afterEach, before, beforeEach, describe, it } from 'node:test'; ${IMPORTS}`;

const SWAPS = `
    it("reaches a module's own call", () => { swap(clock, { hour: () => 9 }); assert.equal(clock.tell(), 'It is 9'); });
    it('finds it undone', () => assert.equal(clock.tell(), 'It is 15'));`;

/** Three tests pass and one fails. Where two such files share a process, each fails if the other left a swap. */
const HOOKS = `
    afterEach(() => { assert.equal(holder.each, 1); add('late'); });
    describe('hooks', () => {
        before(() => add('all'));
        beforeEach(() => add('each'));
        after(() => assert.deepEqual(holder, { all: 1, each: 0, late: 0 }));
        it('throws', () => { add('all'); throw new Error('on purpose'); });
        describe('inside', () => { ${SWAPS} });
        it('starts afresh', () => assert.deepEqual(holder, { all: 1, each: 1, late: 0 }));
    });`;
const TWO_FAILURES = ['on purpose', 'on purpose'];

describe('mockswap/mocha', () => {
    for (const flags of [[], ['--parallel', '--jobs=2']]) {
        it(`transforms, and undoes after each test and each file, with [${flags}]`, test => {
            const files = Object.fromEntries(['a', 'b', 'c'].map(name => [`${name}.test.mjs`, IMPORTS + HOOKS]));
            const ended = project(test, files).run('mocha', '--require', 'mockswap/mocha', ...flags, '*.test.mjs');
            assertPassed(ended, 9, [...TWO_FAILURES, 'on purpose']);
        });
    }

    it('is what the warning offers where nothing undoes a swap', test => {
        const { run } = project(test, { 'test/a.mjs': (IMPORTS + SWAPS).replace('./clock', '../clock') });
        const command = adviceOf(run('mocha', '--require', 'mockswap/register'), 'no-undo');
        assertPassed(run(...command.split(' ')), 2);
    });
});

describe('mockswap/node-test', () => {
    const FLAGS = ['--import', 'mockswap/node-test', '--test', '--test-reporter=spec'];

    it('transforms, and undoes after each test', test => {
        const { run } = project(test, { 'a.test.mjs': NODE_TEST + HOOKS, 'b.test.mjs': NODE_TEST + HOOKS });
        assertPassed(run('node', ...FLAGS), 6, TWO_FAILURES);
    });

    it("encloses a test's own hooks, and follows subtests and tests that overlap", test => {
        const { run } = project(test, {
            'a.test.mjs': `${NODE_TEST}
                const isClean = () => assert.deepEqual(holder, { all: 0, each: 0, late: 0 });
                it('has its own after', t => { add('each'); t.after(() => { assert.equal(holder.each, 1); add('late'); }); });
                it('has subtests', async t => {
                    isClean();
                    add('all');
                    for (const name of ['one', 'two'])
                        await t.test(name, () => { add('each'); assert.deepEqual(holder, { all: 1, each: 1, late: 0 }); });
                });
                describe('overlapping', { concurrency: true }, () => {
                    before(isClean);
                    it('is slow', async () => { await pause(5); add('each'); await pause(100); assert.equal(holder.each, 1); });
                    it('is quick', () => pause(30));
                });
                describe('a hook that throws', () => {
                    afterEach(() => { throw new Error('on purpose'); });
                    it('swaps', () => add('each'));
                });
                it('finds all undone', isClean);`,
        });
        assertPassed(run('node', ...FLAGS), 7, ['on purpose']);
    });

    it('prints no report in a process or a thread that a test starts', test => {
        const { run } = project(test, {
            'child.mjs': "console.log('child');",
            'a.test.mjs': `${NODE_TEST}
                import { fork } from 'node:child_process'; import { text } from 'node:stream/consumers'; import { Worker } from 'node:worker_threads';
                it('forks', async () => assert.equal(await text(fork('child.mjs', { silent: true }).stdout), 'child\\n'));
                it('starts a thread', async () => assert.equal(await text(new Worker('./child.mjs', { stdout: true }).stdout), 'child\\n'));`,
        });
        assertPassed(run('node', ...FLAGS), 2);
    });

    it('is what the error offers where there is no transform', test => {
        const { run } = project(test, { 'a.test.mjs': NODE_TEST + SWAPS });
        const [command] = run('node', '--test').output.match(/node --import \S+ --test/);
        assertPassed(run(...command.split(' ')), 2);
    });
});

describe('mockswap/jasmine', () => {
    const FLAGS = ['--require=mockswap/register', '--helper=helper.mjs', 'a.spec.mjs'];

    it('undoes what the hooks of an earlier helper did', test => {
        const { run } = project(test, {
            'earlier.mjs': `${IMPORTS} beforeEach(() => add('each')); afterEach(() => add('late'));`,
            'helper.mjs': "import './earlier.mjs'; import 'mockswap/jasmine';",
            'a.spec.mjs': `${IMPORTS}
                for (const name of ['one', 'two']) it(name, () => expect(holder).toEqual({ all: 0, each: 1, late: 0 }));`,
        });
        assertPassed(run('jasmine', ...FLAGS), 2);
    });

    it('is what the warning offers where nothing undoes a swap', test => {
        const { run, write } = project(test, { 'a.spec.mjs': IMPORTS + SWAPS, 'helper.mjs': '' });
        write({ 'helper.mjs': adviceOf(run('jasmine', ...FLAGS), 'no-undo') });
        assertPassed(run('jasmine', ...FLAGS), 2);
    });
});
