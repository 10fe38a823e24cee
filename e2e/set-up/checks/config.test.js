import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { MisuseError } from 'mockswap';
import { withMockswap } from 'mockswap/config';
import { project } from './project.js';

function freezeAll(value) {
    if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(freezeAll);
    return value;
}

describe('withMockswap', () => {
    it('leaves the given config as it was, and adds nothing the second time', () => {
        const jest = freezeAll({ projects: [{ transform: { js$: ['babel-jest', {}] }, setupFilesAfterEnv: ['a'] }] });
        const once = withMockswap(jest, { packages: ['uuid'] });
        assert.deepEqual(withMockswap(once), once);
        assert.deepEqual(withMockswap(once, { packages: ['uuid'] }), once);

        const twice = withMockswap(withMockswap(freezeAll({ plugins: [{ name: 'a' }], test: { setupFiles: 'a' } })));
        assert.deepEqual(
            twice.plugins.map(plugin => plugin.name),
            ['a', 'mockswap'],
        );
        assert.equal(twice.test.setupFiles.length, 3);
    });

    it('takes the runner from its options', () => {
        assert.deepEqual(Object.keys(withMockswap({}, { runner: 'jest' })), ['transform', 'setupFilesAfterEnv']);
        assert.deepEqual(Object.keys(withMockswap({}, { runner: 'vitest' })), ['plugins', 'test']);
    });

    for (const [file, code, message] of [
        ['throws.cjs', 'throw new Error("on purpose");', /: on purpose/],
        ['null.cjs', 'module.exports = null;', /: it exports null, and not a config/],
        ['function.mjs', 'await 0; export default () => ({});', /, and not a config/],
        ['list.json', '{ "transform": ["a"] }', /: 'transform' in it is an object/],
    ]) {
        it(`names the preset ${file}, which is no use`, test => {
            const { root } = project(test, { [file]: code });
            return assert.rejects(async () => withMockswap({ rootDir: root, preset: `./${file}` }), {
                name: 'MisuseError',
                message: new RegExp(`can't load the preset './${file}'.*${message.source}`),
            });
        });
    }

    const BAD = [
        [[undefined], /needs a config of Jest or Vitest, .* but got undefined/],
        [['./jest.config.js'], /but got .\.\/jest\.config\.js/],
        [[[{ test: {} }]], /but got \[/],
        [[Promise.resolve(null)], /but got null/],
        [[{}], /can't tell whether[^]*\{ runner: 'jest' \}/],
        [[{ test: {}, preset: 'a' }], /both Jest's 'preset' and Vitest's 'test'/],
        [[{}, { runner: 'mocha' }], /must be 'jest' or 'vitest'/],
        [[{}, { package: [] }], /Unknown key "package" in the options of withMockswap/],
        [[{}, 'jest'], /Expected an object as the options/],
        [[{ preset: 'no-such-preset' }], /can't find the preset 'no-such-preset'/],
        [[{ projects: [{ preset: './missing' }] }], /can't find the preset '\.\/missing'/],
        [[{ transform: { js$: 'no-such-transformer' } }], /can't find the Jest transformer 'no-such-transformer'/],
        [[{ transform: { js$: { process() {} } } }], /can't wrap the transformer of 'js\$'/],
        [[{ transform: [] }], /'transform' in Jest's config is an object/],
        [[{ setupFilesAfterEnv: 'a' }], /'setupFilesAfterEnv' in Jest's config is a list/],
        [[{ preset: {} }], /'preset' in Jest's config is a string, not \{\}/],
        [[{ rootDir: 7 }], /'rootDir' in Jest's config is a string, not 7/],
        [[{ projects: [Promise.resolve({})] }], /'projects' in Jest's config is a list of paths and objects/],
        [[{ plugins: {} }], /'plugins' in Vitest's config is a list/],
        [[{ test: [] }], /'test' in Vitest's config is an object/],
        [[{ test: { setupFiles: 7 } }], /'setupFiles' in Vitest's 'test' is a path or a list of paths, not 7/],
        [[{ test: { projects: {} } }], /'projects' in Vitest's 'test' is a list/],
        [[{ test: { projects: [7] } }], /but got 7/],
        [[{ plugins: [{ name: 'mockswap' }] }, { include: ['src'] }], /Take the plugin out/],
    ];
    for (const [args, message] of BAD) {
        it(`refuses bad input with ${message}`, () =>
            assert.rejects(
                async () => withMockswap(...args),
                error => (assert.match(error.message, message), error instanceof MisuseError),
            ));
    }
});
