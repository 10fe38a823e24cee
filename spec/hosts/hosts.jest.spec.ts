import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { repository, scratchProject } from '../scratch-project';

jest.setTimeout(120_000);

/** Two files of these run in one process. Each fails if the other left a swap on the builtin. */
const TESTS = `
    const holder = { all: 'real', each: 'real', quick: 'real', slow: 'real' };
    const pause = ms => new Promise(resolve => setTimeout(resolve, ms));
    const nameAtLoad = os.hostname();
    swap(os, { hostname: () => 'top level' });

    describe('in order', () => {
        beforeAll(() => void swap(holder, { all: 'fake' }));
        it('throws', () => {
            swap(holder, { each: 'fake' });
            throw new Error('on purpose');
        });
        it('finds only what outlasts a test', () => {
            expect([holder.all, holder.each, os.hostname()]).toEqual(['fake', 'real', 'top level']);
            expect(nameAtLoad).not.toBe('top level');
            expect(Mock.fn()).wasNotCalled();
        });
    });
    describe('overlapping', () => {
        it.concurrent('is quick', async () => {
            swap(holder, { quick: 'fake' });
            await pause(5);
        });
        it.concurrent('is slow', async () => {
            swap(holder, { slow: 'fake' });
            await pause(100);
            expect([holder.quick, holder.slow]).toEqual(['fake', 'fake']);
        });
    });
    describe('afterwards', () => {
        it('finds them undone', () => {
            expect([holder.quick, holder.slow]).toEqual(['real', 'real']);
            holder.isHookChecking = true;
            swap(holder, { each: 'fake' });
        });
    });
    afterEach(() => void (holder.isHookChecking && expect(holder.each).toBe('fake')));`;

const NAMES = '{ afterEach, beforeAll, describe, expect, it }';

describe('a runner entry in a run of its own', () => {
    const project = scratchProject();
    beforeAll(() => symlinkSync(join(repository, 'node_modules'), project.path('node_modules'), 'junction'));

    /** The run fails on purpose, so its report is what counts. */
    function failuresOf(...args: string[]) {
        expect(() => project.node(...args, '--outputFile=report.json')).toThrow();
        const report = JSON.parse(readFileSync(project.path('report.json'), 'utf8'));
        const tests: any[] = report.testResults.flatMap((file: any) => file.assertionResults);
        return {
            passed: report.numPassedTests,
            failed: tests.flatMap(test => test.failureMessages).map(text => text.split('\n')[0]),
        };
    }
    const EXPECTED = { passed: 8, failed: ['Error: on purpose', 'Error: on purpose'] };

    it('undoes in Jest with injectGlobals: false', () => {
        const test = `const ${NAMES} = require('@jest/globals'), os = require('os'), { Mock, swap } = require('../mockswap.js');${TESTS}`;
        const config = { injectGlobals: false, transform: {}, roots: ['jest'], setupFilesAfterEnv: ['./entry.js'] };
        project.bundle('src/index.ts', 'mockswap.js');
        project.bundle('src/hosts/jest/runner.ts', 'entry.js');
        project.write({ 'jest/a.test.js': test, 'jest/b.test.js': test, 'jest.config.json': JSON.stringify(config) });
        expect(
            failuresOf('node_modules/jest/bin/jest.js', '--config=jest.config.json', '--runInBand', '--json'),
        ).toEqual(EXPECTED);
    });

    it('undoes in Vitest with isolate: false', () => {
        const test = `import ${NAMES} from 'vitest'; import os from 'os'; import { Mock, swap } from '../mockswap.mjs';${TESTS}`;
        const config = {
            cacheDir: '.cache',
            test: { isolate: false, maxWorkers: 1, include: ['vitest/*'], setupFiles: ['./entry.mjs'] },
        };
        project.bundle('src/index.ts', 'mockswap.mjs');
        project.bundle('src/hosts/vitest/runner.ts', 'entry.mjs');
        project.write({
            'vitest/a.test.mjs': test,
            'vitest/b.test.mjs': test,
            'vitest.config.mjs': `export default ${JSON.stringify(config)};`,
        });
        expect(failuresOf('node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--configLoader=native')).toEqual(
            EXPECTED,
        );
    });

    it("tells two auto mocks apart in Vitest, and two maps inside Vitest's matchers", () => {
        project.bundle('src/index.ts', 'mockswap.mjs');
        project.bundle('src/hosts/vitest/runner.ts', 'entry.mjs');
        const config = { cacheDir: '.cache', test: { include: ['equality/*'], setupFiles: ['./entry.mjs'] } };
        project.write({
            'equality.config.mjs': `export default ${JSON.stringify(config)};`,
            'equality/a.test.mjs': `import { expect, it } from 'vitest'; import { Mock } from '../mockswap.mjs';
                it('compares', () => {
                    const [fn, auto] = [Mock.fn(), Mock.auto().mock];
                    fn({ map: new Map([[1, 1]]) }, [new Set([1])], auto);
                    const wanted = (value, item) =>
                        [expect.objectContaining({ map: new Map([[1, value]]) }), expect.arrayContaining([new Set([item])]), auto];
                    expect(fn).wasCalledWith(...wanted(1, 1));
                    expect(fn).wasNotCalledWith(...wanted(2, 1));
                    expect(fn).wasNotCalledWith(...wanted(1, 2));
                    expect(fn).toHaveBeenCalledWith(...wanted(1, 1));
                    expect(fn).not.toHaveBeenCalledWith(expect.anything(), expect.anything(), Mock.auto().mock);
                });`,
        });
        const options = ['--config=equality.config.mjs', '--reporter=json', '--configLoader=native'];
        expect(project.node('node_modules/vitest/vitest.mjs', 'run', ...options)).toContain('"numPassedTests":1,');
    });

    it.each([
        ['jest', "setupFilesAfterEnv: ['mockswap/jest']"],
        ['jasmine', "import 'mockswap/jasmine'"],
    ])('says where mockswap/%s belongs when there is no runner', (runner, advice) => {
        project.bundle(`src/hosts/${runner}/runner.ts`, 'alone.js');
        expect(() => project.node('alone.js')).toThrow(`MisuseError: mockswap/${runner} needs`);
        expect(
            project.node('-e', "try { require('./alone.js') } catch (error) { console.log(error.message) }"),
        ).toContain(advice);
    });
});
