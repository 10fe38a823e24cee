import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertPassed, CLOCK, project } from './project.js';

// Each test gets an error, copies the lines that it offers to where it says, and runs again.

/** The first piece of code in the output that matches, as the error printed it. */
function offered({ output }, pattern) {
    assert.match(output, pattern);
    return output.match(pattern)[0];
}

const WRAP = /(?:const|import) \{ withMockswap \}.*\n.*withMockswap\(config\);/;
const LISTS = /Set this (.*):\n +("\w+": \[.*\])/g;

/** A module's own call, which only the transform reaches. `internals` is an error without it, in every host. */
const SWAP = `it('swaps', () => {
    const swapped = swap(internals(clock), { hour: () => 9 });
    assert.equal(clock.tell(), 'It is 9');
    swapped.restore();
});`;
const INTERCEPT = `it('intercepts', () => {
    intercept(clock, 'tell', 'hour').mockReturnValue(9);
    assert.equal(clock.tell(), 'It is 9');
});`;
const MOCK = `Mock.module(clock, { tell: () => 'fake' }); it('mocks', () => assert.equal(clock.tell(), 'fake'));`;

const NAMES = '{ Mock, intercept, internals, swap }';
const requiring = name => `const assert = require('node:assert'); const ${NAMES} = require('mockswap');
    const clock = require('${name}');`;
const importing = name => `import assert from 'node:assert'; import ${NAMES} from 'mockswap';
    import * as clock from '${name}';`;

const PACKAGES = {
    'node_modules/@a/cjs/index.js': CLOCK['clock.js'],
    'node_modules/@a/esm/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/@a/esm/index.js': CLOCK['clock.mjs'],
};

describe('the advice for a host with no transform', () => {
    it('works in Jest, each way', test => {
        const { run, write } = project(test, { 'a.test.js': requiring('./clock.js') + SWAP });
        const ended = run('jest');
        const alone = offered(ended, /transform: \{.*/).replace('ts-jest', 'babel-jest');
        for (const config of [`const config = {};\n${offered(ended, WRAP)}`, `module.exports = { ${alone} };`]) {
            write({ 'jest.config.js': config });
            assertPassed(run('jest'), 1);
        }
    });

    it('works in Vitest, each way', test => {
        const { run, write } = project(test, { 'a.test.mjs': importing('./clock.mjs') + SWAP });
        const ended = run('vitest', '--globals');
        const alone = `${offered(ended, /import \{ vite as.*/)} export default { ${offered(ended, /plugins: .*/)} };`;
        for (const config of [`const config = {};\n${offered(ended, WRAP)}`, alone]) {
            write({ 'vitest.config.mjs': config });
            assertPassed(run('vitest', '--globals'), 1);
        }
    });

    for (const [runner, commands] of Object.entries({
        mocha: [/mocha --require mockswap\/mocha/, /mocha --require mockswap\/register/],
        jasmine: [/jasmine --require\S+/],
    })) {
        it(`works in ${runner}`, test => {
            const { run } = project(test, { 'a.mjs': importing('./clock.mjs') + SWAP });
            const ended = run(runner, 'a.mjs');
            for (const command of commands) assertPassed(run(...offered(ended, command).split(' '), 'a.mjs'), 1);
        });
    }

    const ENTRY = `import { internals, swap } from 'mockswap'; import * as clock from './clock.mjs';
        swap(internals(clock), { hour: () => 9 }); console.log(clock.tell());`;

    it('works in webpack', test => {
        const build = line => `require('webpack')({ mode: 'production', optimization: { minimize: false },
            target: 'node', entry: './entry.mjs', ${line} }, () => require('./dist/main.js'));`;
        const { run, write } = project(test, { 'entry.mjs': ENTRY, 'build.js': build('') });
        write({ 'build.js': build(offered(run('node', 'build.js'), /(?<=^ {2})plugins: .*/m)) });
        assert.equal(run('node', 'build.js').output, 'It is 9\n');
    });

    it('works in a bundle of esbuild that runs without Node', test => {
        const build = (imports, line) => `${imports} import { build } from 'esbuild'; import vm from 'node:vm';
            const { outputFiles } = await build({ entryPoints: ['entry.mjs'], bundle: true, write: false, ${line} });
            vm.runInNewContext(outputFiles[0].text, { console });`;
        const { run, write } = project(test, { 'entry.mjs': ENTRY, 'build.mjs': build('', '') });
        const ended = run('node', 'build.mjs');
        write({
            'build.mjs': build(
                offered(ended, /(?<=^ {2})import \{ esbuild.*/m),
                offered(ended, /(?<=^ {2})plugins: .*/m),
            ),
        });
        assert.equal(run('node', 'build.mjs').output, 'It is 9\n');
    });
});

describe("the advice for a module that mockswap's config leaves out", () => {
    const JEST = {
        test: ['a.test.js', requiring],
        command: ['jest'],
        config: options => ({
            'jest.config.js': `module.exports = require('mockswap/config').withMockswap({}, ${options});`,
        }),
    };
    const VITEST = {
        test: ['a.test.mjs', importing],
        command: ['vitest', '--globals'],
        config: options => ({
            'vitest.config.mjs': `import { withMockswap } from 'mockswap/config'; export default withMockswap({}, ${options});`,
        }),
    };
    const mocha = test => ({ test, command: ['mocha', '--require=mockswap/mocha', test[0]], config: () => ({}) });
    const [COMMONJS, MODULES] = [mocha(['a.test.js', requiring]), mocha(['a.test.mjs', importing])];
    const ALL = { include: ['a.test.*', 'other'], exclude: ['clock.*', 'other'] };

    const CASES = [
        ['a package in Jest', JEST, '@a/cjs', SWAP, {}, {}],
        ["a package in Jest's options", JEST, '@a/cjs', SWAP, {}, { packages: ['other'] }],
        ['an ES package in Vitest', VITEST, '@a/esm', SWAP, { packages: ['other'] }, {}],
        ['a CommonJS package in Vitest', VITEST, '@a/cjs', SWAP, {}, { packages: [] }],
        ['a required package in Mocha', COMMONJS, '@a/cjs', SWAP, {}, {}],
        ['an imported package in Mocha', MODULES, '@a/esm', SWAP, {}, {}],
        ['a file in Jest', JEST, './clock.js', SWAP, ALL, {}],
        ['a file in Vitest', VITEST, './clock.mjs', SWAP, { include: ALL.include }, { exclude: ALL.exclude }],
        ['a file in Mocha', COMMONJS, './clock.js', SWAP, { exclude: ['*.js'] }, {}],
        ['a test with Mock.module in Jest', JEST, './clock.js', MOCK, { include: ['clock.js'] }, {}],
        ['a test with Mock.module in Vitest', VITEST, './clock.mjs', MOCK, { include: ['clock.mjs'] }, {}],
        ['a test with Mock.module in Mocha', MODULES, './clock.mjs', MOCK, { include: ['clock.mjs'] }, {}],
        ['call sites in Jest', JEST, './clock.js', INTERCEPT, {}, { intercept: ['other'] }],
        ['call sites in Mocha', MODULES, './clock.mjs', INTERCEPT, { intercept: ['other'] }, {}],
    ];
    for (const [
        name,
        {
            test: [file, start],
            command,
            config,
        },
        specifier,
        body,
        ...lists
    ] of CASES) {
        it(`works for ${name}, and keeps what was listed`, test => {
            const [inManifest, inOptions] = structuredClone(lists);
            const files = () => ({
                'package.json': JSON.stringify({ mockswap: inManifest }),
                ...config(JSON.stringify(inOptions)),
            });
            const { run, write } = project(test, { ...PACKAGES, ...files(), [file]: start(specifier) + body });

            const ended = run(...command);
            offered(ended, LISTS);
            for (const [, place, line] of ended.output.matchAll(LISTS))
                Object.assign(place.endsWith('package.json') ? inManifest : inOptions, JSON.parse(`{${line}}`));
            for (const [key, list] of lists.flatMap(Object.entries))
                assert.deepEqual({ ...inManifest, ...inOptions }[key].slice(0, -1), list);

            write(files());
            assertPassed(run(...command), 1);
        });
    }

    it('works for a package under a Jest that is set up by hand, each way', test => {
        const config = more => `{ transform: { js$: 'mockswap/jest-transform' }, ${more} }`;
        const { run, write } = project(test, {
            ...PACKAGES,
            'jest.config.js': `module.exports = ${config('')};`,
            'a.test.js': requiring('@a/cjs') + SWAP,
        });
        const ended = run('jest');
        write({ 'package.json': `{ "mockswap": { ${offered(ended, /"packages": \[.*\]/)} } }` });
        for (const text of [
            `const config = ${config('')};\n${offered(ended, WRAP)}`,
            `module.exports = ${config(offered(ended, /transformIgnorePatterns: .*/))};`,
        ]) {
            write({ 'jest.config.js': text });
            assertPassed(run('jest'), 1);
        }
    });

    it('works for a file that Jest gives to no transformer of ours', test => {
        const config =
            "{ transform: { 'test.js$': 'mockswap/jest-transform' }, setupFilesAfterEnv: ['mockswap/jest'] }";
        const { run, write } = project(test, {
            'jest.config.js': `module.exports = ${config};`,
            'a.test.js': requiring('./clock.js') + SWAP,
        });
        const ended = run('jest');
        offered(ended, /Jest kept clock\.js from it/);
        write({ 'jest.config.js': `const config = ${config};\n${offered(ended, WRAP)}` });
        assertPassed(run('jest'), 1);
    });

    it("works for a builtin in Vitest's vm pools, each way", test => {
        const spec = line => `import { Mock, swap } from 'mockswap'; import * as os from 'node:os';
            import { hostname } from 'node:os'; const fake = () => 'fake'; ${line}
            it('replaces', () => expect(hostname()).toBe('fake'));`;
        const config = line => ({
            'vitest.config.mjs': `import { withMockswap } from 'mockswap/config';
                export default withMockswap({ test: { globals: true, ${line} } });`,
        });
        const swapping = spec('swap(os, { hostname: fake });');
        const { run, write } = project(test, { 'a.test.mjs': swapping, ...config("pool: 'vmThreads'") });
        const ended = run('vitest');

        write({ 'a.test.mjs': spec(offered(ended, /Mock\.module\(.*/).replace('name:', 'hostname:')) });
        assertPassed(run('vitest'), 1);
        write({ 'a.test.mjs': swapping, ...config(offered(ended, /pool: .*/)) });
        assertPassed(run('vitest'), 1);
    });
});

describe('the advice for a module that loaded before mockswap', () => {
    const FILES = {
        'getters.js': `Object.defineProperty(exports, '__esModule', { value: true });
            Object.defineProperty(exports, 'hour', { enumerable: true, get: () => () => 15 });`,
        'a.test.js': `const clock = require('./getters.js'); const { swap } = require('mockswap');
            it('swaps', () => { swap(clock, { hour: () => 9 }); require('node:assert').equal(clock.hour(), 9); });`,
    };

    it('works in Jest', test => {
        const { run, write } = project(test, FILES);
        write({ 'jest.config.js': `module.exports = { ${offered(run('jest'), /setupFiles: .*/)} };` });
        assertPassed(run('jest'), 1);
    });

    it('works in Node', test => {
        const { run } = project(test, {
            ...FILES,
            'a.test.js': `const { it } = require('node:test'); ${FILES['a.test.js']}`,
        });
        assertPassed(run(...offered(run('node', 'a.test.js'), /node --require \S+/).split(' '), 'a.test.js'), 1);
    });
});

describe('the advice for a runner entry in the wrong place', () => {
    it('works in Jest', test => {
        const { run, write } = project(test, {
            'jest.config.js': "module.exports = { setupFiles: ['mockswap/jest'] };",
            'a.test.js': `${requiring('./clock.js')} it('has the matchers', () => expect(Mock.fn()).wasNotCalled());`,
        });
        write({
            'jest.config.js': `module.exports = { ${offered(run('jest'), /(?<=config: )setupFilesAfterEnv: .*?\]/)} };`,
        });
        assertPassed(run('jest'), 1);
    });
});
