import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { addFolder, HOSTS, projectFor, projectWith, run, runToPass, writeSpec, writeTestFile } from './harness.mjs';

const NAMES = [
    'node:test',
    'tsx, then the hook, "type": "commonjs"',
    'Vitest on TypeScript',
    'Jest with ts-jest',
    'Jest with Babel',
    'Jest with Babel, with coverage',
    'Jest in ESM mode',
    'webpack with ts-loader',
    'esbuild on TypeScript',
    'Rollup',
];

/** Each case has the name of the comment on the line which its warning must give. */
function placeOf(project, name) {
    const comment = new RegExp(`/[/*] ${name.split(':')[0]}( \\*/|$)`);
    for (const file of readdirSync(join(project.root, 'reads'))) {
        const lines = readFileSync(join(project.root, 'reads', file), 'utf8').split('\n');
        const at = lines.findIndex(line => comment.test(line));
        if (at !== -1) return `reads/${file}:${at + 1}`;
    }
}

describe('a name that was read at load time is warned of, and no other', { concurrency: 2 }, () => {
    for (const name of NAMES) {
        it(`in ${name}`, async test => {
            const host = HOSTS[name];
            const project = projectFor(test, host);
            addFolder(project, 'reads');
            writeSpec(project, host, ['reads/cases', ...(host.runsCommonJs ? ['reads/required-cases.cjs'] : [])]);

            const { results } = await runToPass(project, host);

            const cases = Object.keys(results);
            const wanted = cases.map(one => [one, one.startsWith('quiet') ? 'quiet' : placeOf(project, one)]);
            assert.deepEqual(results, Object.fromEntries(wanted));
            assert.equal(cases.length, host.runsCommonJs ? 32 : 28);
        });
    }
});

describe("the warning's advice works", { concurrency: 2 }, () => {
    const spec = ({ above = '', after = '' }) => `
        import { Mock, reload, swap } from 'mockswap';
        import * as imported from './mail';
        import * as reader from './table';
        const fake = Mock.fn(() => 'fake');
        ${above}
        it('sends', async () => {
            const { restore } = swap(imported, { send: fake });
            ${after}
            console.log(['<result', 'sent', reader.table.send(), '>'].join('|'));
            restore();
        });`;

    for (const name of ['node:test', 'Vitest', 'Jest with Babel']) {
        it(`in ${name}`, async test => {
            const host = HOSTS[name];
            const project = projectWith(test, host, {
                'mail.js': "export const send = () => 'real';",
                'table.js': "import { send } from './mail.js';\nexport const table = { send };",
                'all.spec': spec({}),
            });

            const { code, output, results } = await run(project, host);

            assert.deepEqual([code, results.sent], [0, 'real'], output);
            assert.match(output, /mockswap: The swap of 'send' came too late for table\.js:2,/);
            assert.match(output, /"silence": \["load-time-read:table\.js:send"\]/);
            for (const advice of [{ after: /await reload.*/ }, { above: /Mock\.module\(.*/ }]) {
                const [[place, line]] = Object.entries(advice);
                writeTestFile(project, host, 'all.spec', spec({ [place]: line.exec(output)[0] }));
                const followed = await runToPass(project, host);
                assert.equal(followed.results.sent, 'fake');
            }
        });
    }
});
