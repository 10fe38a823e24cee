import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { adviceOf, assertPassed, project, versionOf } from './project.js';
import { MOCKED_MODULE, MODULE_RESETS, RESETS, SWAPS } from './scenarios.js';

const IMPORTS = `import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
    import { Mock, intercept, swap } from 'mockswap'; import * as clock from './clock.mjs';`;
const TEST = IMPORTS + SWAPS;
const CONFIG = 'vitest.config.mjs';
const PLUGIN = "import { vite as mockswap } from 'mockswap/plugin';";

const wrapped = code => `${PLUGIN} import { withMockswap } from 'mockswap/config'; export default ${code};`;

describe('withMockswap in Vitest', () => {
    it('sets up an empty config', test => {
        const { run } = project(test, { 'a.test.mjs': TEST, [CONFIG]: wrapped('withMockswap({})') });
        assertPassed(run('vitest'), 2);
    });

    it('covers each form of an inline project, once, with its options', test => {
        const { run } = project(test, {
            'a.test.mjs': `${TEST}
                it('intercepts', () => {
                    intercept(clock, 'tell', 'hour').mockReturnValue(9);
                    expect(clock.tell()).toBe('It is 9');
                });`,
            'vitest.older.config.mjs': wrapped(`withMockswap({ plugins: [mockswap({ intercept: ['clock.mjs'] })],
                test: { name: 'older', setupFiles: 'mockswap/vitest' } })`),
            [CONFIG]: wrapped(`withMockswap(withMockswap(({ mode }) => ({ test: { projects: [
                { test: { name: mode } },
                { extends: true, test: { name: 'extending' } },
                async () => ({ test: { name: 'function' } }),
                Promise.resolve({ test: { name: 'promise' } }),
                './vitest.older.config.mjs',
            ] } }), { intercept: ['clock.mjs'] }))`),
        });
        assertPassed(run('vitest'), 15);
    });

    it("lets Vitest's resets reach our mocks, from the config and from each function", test => {
        const names = { clear: 'clearMocks', reset: 'mockReset', restore: 'restoreMocks', calls: 'globals' };
        const projects = Object.entries(names).map(([name, key]) => ({
            test: { name, clearMocks: false, [key]: true, include: [`${name}.test.mjs`] },
        }));
        const { run } = project(test, {
            ...Object.fromEntries(
                Object.keys(names).map(kind => [`${kind}.test.mjs`, IMPORTS + RESETS.byConfig(kind)]),
            ),
            'calls.test.mjs': IMPORTS + RESETS.byCall('vi'),
            [CONFIG]: wrapped(`withMockswap(${JSON.stringify({ test: { projects } })})`),
        });
        assertPassed(run('vitest'), 6);
    });

    for (const [setUp, wrap] of Object.entries({ withMockswap: 'withMockswap', 'the two lines': '' })) {
        it(`lets Vitest's resets reach a mocked module after its rewind, with ${setUp}`, test => {
            const start = `${IMPORTS} import * as db from './db.mjs';`;
            const names = { clear: 'clearMocks', reset: 'mockReset', restore: 'restoreMocks', calls: 'globals' };
            const projects = Object.entries(names).map(
                ([name, key]) => `{ plugins: [mockswap()], test: { setupFiles: ['mockswap/vitest'],
                    name: '${name}', clearMocks: false, ${key}: true, include: ['${name}.test.mjs'] } }`,
            );
            const { run } = project(test, {
                ...MOCKED_MODULE,
                ...Object.fromEntries(
                    Object.keys(names).map(kind => [`${kind}.test.mjs`, start + MODULE_RESETS.byConfig(kind)]),
                ),
                'calls.test.mjs': start + MODULE_RESETS.byCall('vi'),
                [CONFIG]: wrapped(`${wrap}({ test: { projects: [${projects}] } })`),
            });
            assertPassed(run('vitest'), 9);
        });
    }

    it('gives the packages that depend on a listed one the same instance of it', test => {
        const installed = (folder, dependencies, code) => ({
            [`node_modules/${folder}/package.json`]: JSON.stringify({
                type: 'module',
                main: 'index.js',
                ...dependencies,
            }),
            [`node_modules/${folder}/index.js`]: code,
        });
        const { run } = project(test, {
            ...installed('core', {}, 'export const state = {}; export const hour = () => 15;'),
            ...installed('kit', { dependencies: { platform: '1' } }, "export * from 'platform';"),
            ...installed(
                'kit/node_modules/platform',
                { peerDependencies: { core: '1' } },
                "import { hour } from 'core'; export { state } from 'core'; export const tell = () => hour();",
            ),
            'node_modules/broken/package.json': '{',
            [CONFIG]: wrapped("withMockswap({}, { packages: ['core'] })"),
            'a.test.mjs': `${IMPORTS} import * as core from 'core'; import { state, tell } from 'kit';
                it('shares its state and its swaps', () => {
                    swap(core, { hour: () => 9 });
                    expect([state === core.state, tell()]).toEqual([true, 9]);
                });`,
        });
        assertPassed(run('vitest'), 1);
    });

    it('works in each pool', test => {
        const projects = ['forks', 'threads', 'vmForks', 'vmThreads'].map(pool => ({ test: { name: pool, pool } }));
        const { run } = project(test, {
            ...MOCKED_MODULE,
            'user.mjs': "import { query } from './db.mjs'; export const found = query();",
            'a.test.mjs': `${TEST} import * as db from './db.mjs'; import * as user from './user.mjs';
                import * as os from 'node:os'; import { reload } from 'mockswap';
                Mock.module(db, { query: () => clock.hour() });
                Mock.module(os, real => ({ ...real, hostname: () => 'fake' }));
                it('mocks and reloads', async () => {
                    expect([user.found, os.hostname(), os.EOL.endsWith('\\n')]).toEqual([15, 'fake', true]);
                    swap(clock, { hour: () => 9 });
                    await reload(user);
                    expect(user.found).toBe(9);
                });`,
            [CONFIG]: wrapped(`withMockswap(${JSON.stringify({ test: { projects } })})`),
        });
        assertPassed(run('vitest'), 12);
    });

    it("stays out of the app's build", test => {
        const { run } = project(test, {
            'vite.config.mjs': wrapped(
                "withMockswap({ build: { write: false, lib: { entry: 'clock.mjs', formats: ['es'] } } })",
            ),
            'build.mjs':
                "import { build } from 'vite'; console.log((await build({ logLevel: 'silent' }))[0].output[0].code);",
        });
        const { output } = run('node', 'build.mjs');
        assert.match(output, /It is/);
        assert.doesNotMatch(output, /mockswap/);
    });
});

describe("Vitest's undo", () => {
    const HOLDER = `${IMPORTS} const holder = { early: 0, late: 0, file: 0 };
        const add = key => void swap(holder, { [key]: holder[key] + 1 });`;

    it('encloses fixtures, hooks and each attempt of a test, and leaves what is set up for the file', test => {
        const files = {
            'fixtures.test.mjs': `${HOLDER}
                const stubbed = Mock.fn();
                const test = it
                    .extend({ early: [async ({}, use) => {
                        add('early'); stubbed.mockReturnValue(1); await use(); expect(holder.early).toBe(1); add('late');
                    }, { auto: true }] })
                    .extend({ user: [async ({}, use) => use('Ada'), { scope: 'file' }] })
                    .extend({ file: [async ({ user }, use) => { add('file'); await use(user); }, { auto: true, scope: 'file' }] });
                const check = () => expect([holder, stubbed()]).toEqual([{ early: 1, late: 0, file: 1 }, 1]);
                let attempts = 0;
                test('is first', ({ file }) => { check(); expect(file).toBe('Ada'); });
                describe('again', { retry: 1 }, () => test('is tried', () => { check(); expect(++attempts).toBe(2); }));
                describe('twice', { repeats: 1 }, () => test('is repeated', check));
                test.fails('fails', ({ onTestFailed }) => { onTestFailed(() => add('late')); throw new Error('x'); });
                test('is last', check);
                afterAll(() => expect(holder).toEqual({ early: 0, late: 0, file: 1 }));`,
            'hooks.test.mjs': `${HOLDER}
                beforeAll(() => add('file'));
                afterAll(() => expect(holder).toEqual({ early: 0, late: 0, file: 1 }));
                afterEach(() => add('late'));
                it.each([1, 2])('starts afresh %i', () => expect(holder.late).toBe(0));`,
            'builder.test.mjs': `${HOLDER}
                const test = it.extend('file', { scope: 'file', auto: true }, () => add('file'));
                beforeAll(() => () => expect(holder.file).toBe(1));
                test.aroundEach(async run => { add('early'); await run(); expect(holder.early).toBe(1); add('late'); });
                test.each([1, 2])('starts afresh %i', () => expect(holder).toEqual({ early: 1, late: 0, file: 1 }));`,
        };
        const hasBuilder = versionOf('vitest') >= 4.1;
        if (!hasBuilder) delete files['builder.test.mjs'];
        const config = wrapped("withMockswap({ test: { mockReset: true, sequence: { hooks: 'list' } } })");
        assertPassed(project(test, { ...files, [CONFIG]: config }).run('vitest'), hasBuilder ? 9 : 7);
    });

    it('comes for a test that skips itself, and for a file that throws or runs no test, where files share a process', test => {
        const start = `${HOLDER} import os from 'node:os';
            if (os.hostname() === 'fake') throw new Error('leak' + 'ed');
            swap(os, { hostname: () => 'fake' });`;
        const files = {
            throws: `${start} throw new Error('on' + ' purpose');`,
            skipped: `${start} it.skip('is skipped', () => {});`,
            skips: `${start} it('skips', ({ skip }) => { add('early'); skip(); });
                afterAll(() => { if (holder.early) throw new Error('leak' + 'ed'); });`,
        };
        const { run } = project(test, {
            ...Object.fromEntries(
                Object.entries(files).flatMap(([name, text]) => [1, 2].map(n => [`${name}${n}.test.mjs`, text])),
            ),
            [CONFIG]: wrapped('withMockswap({ test: { isolate: false, fileParallelism: false } })'),
        });
        const { output } = run('vitest');
        assert.match(output, /Test Files +2 failed \|.*\(6\)/);
        assert.doesNotMatch(output, /leaked/);
    });

    it('fails the test whose swap will not come off, and goes on', test => {
        const { run } = project(test, {
            'a.test.mjs': `${HOLDER}
                it('freezes', () => { add('early'); Object.freeze(holder); });
                it('comes next', () => {});`,
            [CONFIG]: wrapped('withMockswap({})'),
        });
        assertPassed(run('vitest'), 1, ['early']);
    });
});

describe('a half set-up of Vitest', () => {
    function warnsAndIsMended(test, kind, config, file) {
        const { run, write } = project(test, { 'a.test.mjs': file, [CONFIG]: `${PLUGIN} export default ${config};` });
        write({ [CONFIG]: `${PLUGIN} const config = ${config};\n${adviceOf(run('vitest'), kind)}` });
        assertPassed(run('vitest'), 2);
    }

    it("warns where a project doesn't get the root's set-up", test => {
        const projects = "[{ extends: false, test: { name: 'a' } }]";
        const config = `{ plugins: [mockswap()], test: { setupFiles: ['mockswap/vitest'], projects: ${projects} } }`;
        warnsAndIsMended(test, 'no-undo', config, TEST);
    });

    it("warns where clearMocks can't reach a mock that is used again", test => {
        const config = "{ test: { setupFiles: ['mockswap/vitest'], clearMocks: true } }";
        warnsAndIsMended(test, 'mocks-not-cleared', config, IMPORTS + RESETS.calledThenChecked);
    });
});
