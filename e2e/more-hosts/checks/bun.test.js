import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { addTestFiles, projectFor, Run, run, runToPass, writeSpec, writeTestFile } from '../../matrix/harness/run.js';
import { bun, tool } from '../hosts.js';

const RESETS = `import { jest } from 'bun:test';
import { Mock, swap } from 'mockswap';
import * as clock from '@app/clock';
import { greet } from '@app/greet';
import { same, scenario } from './check';

const fn = Mock.fn();
it(...scenario('cleared', () => (fn(), jest.clearAllMocks(), expect(fn).wasNotCalled(), 'yes')));
it.failing('throws', () => { swap(clock, { hour: () => 1 }); throw new Error(); });
it.concurrent('slow', async () => { swap(clock, { hour: () => 2 }); await Bun.sleep(20); same(greet(), 'It is 2'); });
it.concurrent('fast', async () => {});
it(...scenario('undone', () => same(greet(), 'It is 15')));`;

const COMPUTED = `import { Mock } from 'mockswap';
import { scenario } from './check';
import * as rates from './mocked/rates';
import { load } from './load';

Mock.module(rates, { rate: () => 7 });
it(...scenario('computed', async () => [(await load('rates')).rate(), (await load('receipt')).receipt()[0]]));`;

const TYPED = `import { expect } from 'bun:test';
import { Mock } from 'mockswap';

const send = Mock.fn((text: string) => text);
expect(send).wasCalledWith('a');
// @ts-expect-error: it takes a string
expect(send).wasCalledWith(1);`;

const COVERAGE = ['--coverage', '--coverage-reporter=lcov'];

/** By file, the lines that didn't run. */
function linesIn(lcov) {
    const records = lcov.split('end_of_record').filter(text => /SF:(app|mocked)\//.test(text));
    const missed = text => [...text.matchAll(/^DA:(\d+),0$/gm)].map(([, line]) => Number(line));
    return Object.fromEntries(records.map(text => [/SF:(.*)/.exec(text)[1], missed(text)]));
}

describe('bun test', () => {
    it('compiles TypeScript, decorators and JSX around the transform', async test => {
        const project = projectFor(test, bun);
        cpSync(new URL('../typescript', import.meta.url), join(project.root, 'typescript'), { recursive: true });
        const compilerOptions = { jsx: 'react-jsx', experimentalDecorators: true, emitDecoratorMetadata: true };
        project.write('tsconfig.json', JSON.stringify({ compilerOptions }));

        assert.deepEqual(Object.values((await runToPass(project, bun)).results), Array(6).fill('yes'));
    });

    it("follows Bun's resets, and undoes failed and concurrent tests", async test => {
        const project = projectFor(test, bun);
        writeTestFile(project, bun, 'all.spec', RESETS);

        assert.deepEqual((await runToPass(project, bun)).results, { cleared: 'yes', undone: 'yes' });
    });

    it('gives the mock to an import of a computed path', async test => {
        const project = projectFor(test, bun);
        project.write('load.ts', 'export const load = (name: string) => import(`./mocked/${name}`);');
        writeTestFile(project, bun, 'all.spec', COMPUTED);

        assert.deepEqual((await runToPass(project, bun)).results, { computed: '7,7' });
    });

    it('misses the same lines with the transform as without', async test => {
        const project = projectFor(test, bun);
        writeSpec(project, bun, ['unswapped']);
        const missed = async settings => {
            await runToPass(project, bun, { flags: COVERAGE, ...settings });
            return linesIn(project.read('coverage/lcov.info'));
        };

        const without = await missed({ hasTransform: false });

        assert.notDeepEqual(without['app/checkout.ts'], []);
        assert.deepEqual(await missed(), without);
    });

    it("reports the coverage of a test file's own instances, and none of generated code", async test => {
        const project = projectFor(test, bun);
        writeSpec(project, bun, ['imported']);

        await runToPass(project, bun, { ...addTestFiles(project, bun), flags: COVERAGE });

        const lcov = project.read('coverage/lcov.info');
        assert.doesNotMatch(lcov, /^SF:[^?\n]*mockswap/m);
        assert.deepEqual(linesIn(lcov)['mocked/users.ts?mockswap=files%2Funloadable%2espec%2ets'], []);
    });

    it('sees an edit in watch mode', async test => {
        const project = projectFor(test, bun);
        writeSpec(project, bun, ['names']);
        const edit = () => project.write('app/prices.ts', 'let added; export function total() {}');
        const watching = new Run(project, bun, { flags: ['--watch'] });
        try {
            await watching.waitFor(/round,total/);
            await watching.waitFor(/added,total/, edit);
        } finally {
            await watching.stop();
        }
    });

    it("gives Bun's own error for a file that doesn't parse, and ours for a wrong config", async test => {
        const project = projectFor(test, bun);
        writeSpec(project, bun, ['names']);
        project.write('app/prices.ts', 'export const = 1;\n');
        assert.match((await run(project, bun)).output, /Expected identifier but found "="[^]*prices\.ts:1:14/);

        project.configure({ exlude: [] });
        assert.match((await run(project, bun)).output, /Unknown key "exlude"/);
    });

    it("types the matchers of Bun's expect", async test => {
        const project = projectFor(test, bun);
        const compilerOptions = {
            strict: true,
            noEmit: true,
            skipLibCheck: true,
            module: 'preserve',
            target: 'esnext',
        };
        const types = ['bun-types', 'mockswap/bun'];
        project.write(
            'tsconfig.json',
            JSON.stringify({ compilerOptions: { ...compilerOptions, types }, files: ['typed.ts'] }),
        );
        project.write('typed.ts', TYPED);

        await runToPass(project, { args: () => [tool('typescript/bin/tsc')] });
    });

    it('is the only host of its entry', async test => {
        const node = { args: () => ['--import', 'mockswap/bun', '--eval', ''] };

        assert.match((await run(projectFor(test, bun), node)).output, /mockswap\/bun runs only in Bun/);
    });
});
