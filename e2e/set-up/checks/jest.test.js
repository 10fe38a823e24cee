import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createTransformer } from 'mockswap/jest-transform';
import { adviceOf, assertPassed, CLOCK, project, versionOf } from './project.js';
import { MOCKED_MODULE, MODULE_RESETS, RESETS, SWAPS } from './scenarios.js';

const IMPORTS = "const { Mock, intercept, swap, when } = require('mockswap'); const clock = require('./clock.js');";
const TEST = `${IMPORTS}${SWAPS}`;

const wrapped = code => `const { withMockswap } = require('mockswap/config'); module.exports = ${code};`;
const replacing = (from, to) =>
    `exports.process = source => ({ code: source.replace(${JSON.stringify(from)}, ${JSON.stringify(to)}) });`;

describe('withMockswap in Jest', () => {
    it('sets up an empty config, and leaves the older lines in one harmless', test => {
        const { run, write } = project(test, { 'a.test.js': TEST, 'jest.config.js': wrapped('withMockswap({})') });
        assertPassed(run('jest'), 2);

        const older = "{ transform: { js$: 'mockswap/jest-transform' }, setupFilesAfterEnv: ['mockswap/jest'] }";
        write({ 'jest.config.js': wrapped(`withMockswap(withMockswap(Promise.resolve(${older})))`) });
        assertPassed(run('jest'), 2);
    });

    it("wraps each transformer of a preset and of the config, in Jest's order, and takes the scripts that none does", test => {
        const { run } = project(test, {
            'node_modules/the-preset/jest-preset.js': `module.exports = {
                transform: { 'one\\\\.js$': require.resolve('./one.js'), 'two\\\\.js$': require.resolve('./one.js') },
                setupFilesAfterEnv: [require.resolve('./setup.js')] };`,
            'node_modules/the-preset/one.js': replacing('15', '1'),
            'node_modules/the-preset/setup.js': 'globalThis.fromPreset = true;',
            'two.cjs': `exports.createTransformer = ({ to }) => ({ process: source => ({ code: source.replace('15', to) }) });`,
            'app/one.js': CLOCK['clock.js'],
            'app/two.js': CLOCK['clock.js'],
            'jest.config.js': wrapped(`withMockswap(() => ({
                preset: 'the-preset', transform: { 'app.two': ['<rootDir>/two.cjs', { to: '2' }] } }))`),
            'a.test.js': `${TEST}
                it.each([['one', 1], ['two', 2]])('compiles and swaps %s', (name, hour) => {
                    const module = require('./app/' + name);
                    expect([module.tell(), fromPreset]).toEqual(['It is ' + hour, true]);
                    swap(module, { hour: () => 9 });
                    expect(module.tell()).toBe('It is 9');
                });`,
        });
        assertPassed(run('jest'), 4);
    });

    it('finds a preset and a transformer in their own project, from another working directory', test => {
        const inProject = (name, hour) => ({
            [`${name}/t.cjs`]: replacing('15', hour),
            [`${name}/clock.js`]: CLOCK['clock.js'],
            [`${name}/a.test.js`]: TEST.replaceAll('15', hour),
        });
        const { run } = project(test, {
            ...inProject('inline', '11'),
            ...inProject('own', '12'),
            ...inProject('older', '13'),
            't.cjs': 'throw new Error("of no project");',
            'wrap.js': wrapped('config => withMockswap(config)'),
            'own/preset.mjs': "await 0; export default { transform: { 'clock.js$': '<rootDir>/t.cjs' } };",
            'own/jest.config.js': "module.exports = require('../wrap.js')({ preset: './preset.mjs' });",
            'older/jest.config.js': `module.exports = { setupFilesAfterEnv: ['mockswap/jest'],
                transform: { 'clock.js$': ['mockswap/jest-transform', { use: '<rootDir>/t.cjs' }] } };`,
            'jest.config.js': wrapped(`withMockswap({ projects: [
                { rootDir: '<rootDir>/inline', transform: { 'clock.js$': '<rootDir>/t.cjs' } }, '<rootDir>/older',
                ${versionOf('jest') >= 30 ? "'<rootDir>/own'" : ''}] })`),
        });
        // Jest 27 to 29 can't load that preset themselves.
        assertPassed(run('jest'), versionOf('jest') >= 30 ? 6 : 4);
    });

    it("takes the plugin's options, and lets a listed package through, in npm's layout and in pnpm's", test => {
        const { run } = project(test, {
            'node_modules/flat/index.js': CLOCK['clock.js'],
            'node_modules/.pnpm/@a+linked@1.0.0/node_modules/@a/linked/index.js': CLOCK['clock.js'],
            'node_modules/@a/linked': () => 'node_modules/.pnpm/@a+linked@1.0.0/node_modules/@a/linked',
            'package.json': JSON.stringify({ mockswap: { packages: ['flat', '@a/*'] } }),
            'jest.config.js': wrapped("withMockswap(withMockswap({}, { intercept: ['clock.js'] }))"),
            'a.test.js': `${IMPORTS}
                it.each(['flat', '@a/linked'])('reaches inside %s', name => {
                    swap(require(name), { hour: () => 9 });
                    expect(require(name).tell()).toBe('It is 9');
                });
                it('intercepts', () => {
                    intercept(clock, 'tell', 'hour').mockReturnValue(9);
                    expect(clock.tell()).toBe('It is 9');
                    jest.restoreAllMocks();
                    expect(clock.tell()).toBe('It is 15');
                });`,
        });
        assertPassed(run('jest'), 3);
    });

    it("lets Jest's resets reach our mocks, from the config and from each function", test => {
        const names = { clear: 'clearMocks', reset: 'resetMocks', restore: 'restoreMocks' };
        const projects = Object.entries(names).map(([kind, key]) => ({ [key]: true, testRegex: `${kind}.test` }));
        const { run } = project(test, {
            ...Object.fromEntries(Object.keys(names).map(kind => [`${kind}.test.js`, IMPORTS + RESETS.byConfig(kind)])),
            'calls.test.js': IMPORTS + RESETS.byCall('jest'),
            'jest.config.js': wrapped(
                `withMockswap(${JSON.stringify({ projects: [...projects, { testRegex: 'calls.test' }] })})`,
            ),
        });
        assertPassed(run('jest'), 6);
    });

    for (const [setUp, wrap] of Object.entries({ withMockswap: 'withMockswap', 'the two lines': '' })) {
        it(`lets Jest's resets reach a mocked module after its rewind, with ${setUp}`, test => {
            const start = `${IMPORTS} const db = require('./db.js');`;
            const lines = { transform: { js$: 'mockswap/jest-transform' }, setupFilesAfterEnv: ['mockswap/jest'] };
            const names = { clear: 'clearMocks', reset: 'resetMocks', restore: 'restoreMocks', calls: 'injectGlobals' };
            const projects = Object.entries(names).map(([name, key]) => ({
                ...lines,
                [key]: true,
                testRegex: `${name}.test`,
            }));
            const { run } = project(test, {
                ...MOCKED_MODULE,
                ...Object.fromEntries(
                    Object.keys(names).map(kind => [`${kind}.test.js`, start + MODULE_RESETS.byConfig(kind)]),
                ),
                'calls.test.js': start + MODULE_RESETS.byCall('jest'),
                'jest.config.js': wrapped(`${wrap}(${JSON.stringify({ projects })})`),
            });
            assertPassed(run('jest'), 9);
        });
    }

    it('names what is no transformer', test => {
        const { run } = project(test, {
            'a.test.js': TEST,
            'jest.config.js': wrapped("withMockswap({ transform: { 'test.js$': './clock.js' } })"),
        });
        assert.match(run('jest').output, /'\.\/clock\.js' is no Jest transformer/);
    });
});

describe("Jest's undo", () => {
    const config = "module.exports = { transform: {}, setupFilesAfterEnv: ['./earlier.js', 'mockswap/jest'] };";

    it('comes for a file that throws while it loads', test => {
        const file = `const os = require('os');
            if (os.hostname() === 'fake') throw new Error('leaked');
            require('mockswap').swap(os, { hostname: () => 'fake' });
            throw new Error('on' + ' purpose');`;
        const { run } = project(test, {
            'a.test.js': file,
            'b.test.js': file,
            'earlier.js': '',
            'jest.config.js': config,
        });
        assert.equal(run('jest').output.match(/^ +on purpose$/gm).length, 2);
    });

    it("encloses the hooks of an earlier set-up file, and the file's own afterAll", test => {
        const { run } = project(test, {
            'jest.config.js': config,
            'earlier.js': `const { swap } = require('mockswap');
                globalThis.holder = { before: 0, after: 0, file: 0 };
                beforeEach(() => void swap(holder, { before: holder.before + 1 }));
                afterEach(() => { expect(holder.before).toBe(1); swap(holder, { after: 1 }); });`,
            'a.test.js': `require('mockswap').swap(holder, { file: 1 });
                it.each([1, 2])('starts afresh %i', () => expect(holder).toEqual({ before: 1, after: 0, file: 1 }));
                afterAll(() => expect(holder).toEqual({ before: 0, after: 0, file: 1 }));`,
        });
        assertPassed(run('jest'), 2);
    });
});

describe('a half set-up of Jest', () => {
    /** Runs with this config, and again once the warning's advice has been followed. */
    function warnsAndIsMended(test, kind, config, files, passes) {
        const { run, write } = project(test, { ...files, 'jest.config.js': `module.exports = ${config};` });
        const ended = run('jest');
        write({ 'jest.config.js': `const config = ${config};\n${adviceOf(ended, kind)}` });
        assertPassed(run('jest'), passes);
        return ended.output;
    }
    const ENTRY = "setupFilesAfterEnv: ['mockswap/jest']";

    it('warns where another transformer comes first', test => {
        const config = `{ ${ENTRY}, transform: { '^.+js$': 'babel-jest', js$: 'mockswap/jest-transform' } }`;
        const output = warnsAndIsMended(test, 'not-transformed', config, { 'a.test.js': TEST }, 2);
        assert.match(output, /matches it, "\^\.\+js\$", names another transformer/);
    });

    it('warns of a swapped file that no pattern matches', test => {
        const config = `{ ${ENTRY}, transform: { 'test.js$': 'mockswap/jest-transform' } }`;
        const output = warnsAndIsMended(test, 'not-transformed', config, { 'a.test.js': TEST }, 2);
        assert.match(output, /Jest kept clock\.js from mockswap's transform: no pattern/);
    });

    it('warns of a swapped file that Jest ignores, but not of one that is excluded or only loaded', test => {
        const config = ignored => wrapped(`withMockswap({ transformIgnorePatterns: ['node_modules', '${ignored}'] })`);
        const { run, write } = project(test, { 'a.test.js': TEST, 'jest.config.js': config('clock|other') });
        const ended = run('jest');
        adviceOf(ended, 'not-transformed:clock.js');
        assert.match(ended.output, /it matches "clock\|other" in transformIgnorePatterns[^]*Narrow that pattern/);

        write({
            'package.json': JSON.stringify({ mockswap: { exclude: ['other-excluded.js'] } }),
            'other.js': CLOCK['clock.js'],
            'other-excluded.js': CLOCK['clock.js'],
            'a.test.js': `${TEST} require('./other.js'); swap(require('./other-excluded.js'), { hour: () => 9 });`,
            'jest.config.js': config('other'),
        });
        assertPassed(run('jest'), 2);
    });

    it('refuses the call that Jest 26 makes, which has the config as text', () => {
        const { getCacheKey } = createTransformer({ use: false });
        assert.throws(() => getCacheKey('', 'a.js', '{}', { config: {} }), /needs Jest 27 or later/);
    });

    it('warns where nothing undoes a swap', test => {
        warnsAndIsMended(
            test,
            'no-undo',
            "{ transform: { js$: 'mockswap/jest-transform' } }",
            { 'a.test.js': TEST },
            2,
        );
    });

    it("warns where clearMocks can't reach a mock that is used again", test => {
        const files = { 'a.test.js': IMPORTS + RESETS.calledThenChecked };
        const output = warnsAndIsMended(test, 'mocks-not-cleared', `{ ${ENTRY}, clearMocks: true }`, files, 2);
        assert.match(output, /but send still has its calls/);
    });

    it('says nothing to those who undo and clear by hand', test => {
        const hooks = "const { Mock, restoreAll, swap } = require('mockswap'); const holder = { a: 1, b: 1 };";
        const tests = "it.each([1, 2, 3])('swaps %i', () => void swap(holder, { a: 2 }));";
        const { run } = project(test, {
            'after.test.js': `${hooks} afterEach(restoreAll); ${tests}`,
            'before.test.js': `${hooks} beforeEach(restoreAll); ${tests}`,
            'all.test.js': `${hooks} beforeAll(() => void swap(holder, { b: 2 })); it.each([1, 2, 3])('%i', () => {});`,
            'clear.test.js': `require('mockswap/jest'); ${hooks} beforeEach(Mock.clearAll); ${RESETS.calledThenChecked}`,
            'jest.config.js': 'module.exports = { transform: {}, clearMocks: true };',
        });
        assertPassed(run('jest'), 11);
    });
});
