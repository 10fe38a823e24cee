import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { hosts } from '../harness/hosts.js';
import { projectFor, run, runToPass, writeSpec } from '../harness/run.js';

const LINE_TO_ADD = {
    'node:test': 'node --import mockswap/register',
    Mocha: 'mocha --require mockswap/register',
    'Jasmine on Node': 'jasmine --require=mockswap/register',
    Vitest: "import { vite as mockswap } from 'mockswap/plugin';",
    'Jest with Babel': "['mockswap/jest-transform', {",
    'webpack, development': "require('mockswap/plugin').webpack()",
    Rspack: 'rspack()',
    esbuild: 'esbuild()',
    Rollup: 'rollup()',
};

/** One host for each adapter, and its words for `export const = 1`. */
const SYNTAX_ERROR = {
    'node:test': /prices\.js:1[^]*SyntaxError: Unexpected token '='/,
    Vitest: /prices\.js[^]*(Unexpected token|Parse failure)|(Unexpected token|Parse failure)[^]*prices\.js/,
    'Jest with Babel': /prices\.js: Unexpected token \(1:13\)/,
    'webpack, development': /prices\.js 1:13\s+Module parse failed/,
    Rspack: /prices\.js[^]*Module parse failed/,
    esbuild: /Expected identifier but found "="[^]*prices\.js:1:13/,
    Rollup: /RollupError.*Unexpected token `=`.*prices\.js/,
};

function start(test, name, scenarios = 'names') {
    const project = projectFor(test, hosts[name]);
    writeSpec(project, hosts[name], [scenarios]);
    return project;
}

describe('bad input', { concurrency: 2 }, () => {
    for (const [name, line] of Object.entries(LINE_TO_ADD)) {
        it(`${name} with no transform gives the line to add`, async test => {
            const { results } = await runToPass(start(test, name), hosts[name], { hasTransform: false });

            assert.ok(results.names.includes(line), results.names);
        });
    }

    for (const [name, syntaxError] of Object.entries(SYNTAX_ERROR)) {
        it(`${name} names the key and the file of a wrong config`, async test => {
            const project = start(test, name);
            project.configure({ exlude: [] });

            const { code, output } = await run(project, hosts[name]);

            assert.notEqual(code, 0);
            const file = join(project.root, 'package.json');
            assert.ok(output.includes(`Unknown key "exlude" in the "mockswap" key of ${file}`), output);
        });

        it(`${name} gives its own error for a file that doesn't parse`, async test => {
            const project = start(test, name);
            project.write('app/prices.js', 'export const = 1;\n');

            const { code, output } = await run(project, hosts[name]);

            assert.notEqual(code, 0);
            assert.match(output, syntaxError);
        });
    }

    it('Jest refuses a listed package that transformIgnorePatterns keeps from it', async test => {
        const project = start(test, 'Jest with Babel', 'packages');

        const { output } = await run(project, hosts['Jest with Babel'], {
            overrides: { transformIgnorePatterns: ['/node_modules/(?!change-case|escape-string-regexp)'] },
        });

        assert.match(output, /Jest keeps bytes from the transform/);
        assert.ok(
            output.includes(
                "transformIgnorePatterns: ['/node_modules/(?!(\\\\.pnpm|bytes|change-case|escape-string-regexp)/)']",
            ),
            output,
        );
    });

    for (const name of ['node:test', 'webpack, development']) {
        it(`${name} reaches the named importers of a CommonJS package that is not listed`, async test => {
            const project = start(test, name, 'unlisted');
            project.configure({});

            await runToPass(project, hosts[name]);
        });
    }
});
