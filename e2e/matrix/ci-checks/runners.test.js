import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { MODULES } from '../cases/modules.js';
import { testFileOf, textOf } from '../cases/run.js';
import { hosts } from '../harness/hosts.js';
import { home } from '../harness/project.js';
import { projectFor, run } from '../harness/run.js';

const mocha = {
    args: ({ entry }) => [join(home, 'node_modules/mocha/bin/mocha.js'), '--require', 'mockswap/mocha', entry],
};
const withSetUp = {
    jest: { setupFilesAfterEnv: ['mockswap/jest', './set-up.js'] },
    vitest: { setupFiles: ['mockswap/vitest', './set-up.js'] },
};
const RUNNERS = {
    'Jest with Babel': { host: hosts['Jest with Babel'], setUp: withSetUp.jest, helpersHold: true },
    'Jest in ESM mode': { host: hosts['Jest in ESM mode'], setUp: withSetUp.jest },
    Vitest: { host: hosts.Vitest, setUp: withSetUp.vitest, helpersHold: true },
    'Vitest without isolation': {
        host: hosts.Vitest,
        shared: { isolate: false, fileParallelism: false },
        setUp: withSetUp.vitest,
        helpersHold: true,
    },
    Mocha: { host: mocha },
};

/** Each test prints its name when it has passed. */
const TEST = `const test = (name, body) => it(name, async () => (await body(), console.log('<result|' + name + '|yes|>')));`;

async function runFiles(test, { host, shared }, files, overrides) {
    const project = projectFor(test, host);
    for (const [file, text] of Object.entries(MODULES)) project.write(file, textOf(text));
    for (const [file, text] of Object.entries(files))
        project.write(file, testFileOf(file.includes('.spec.') ? `${TEST}${text}` : text));
    const { code, output, results } = await run(project, host, {
        entry: '**/*.spec.js',
        overrides: { ...shared, ...overrides },
    });
    return { code, output, passed: Object.keys(results).sort() };
}

const EACH_TEST = `
    import * as db from './db.js';
    import * as rates from './rates.js';
    const given = Mock.fn();
    Mock.module(db, { close: given });
    Mock.module(rates, real => Mock.of(real));
    when(db.query).isCalled.thenResolve('top');
    (globalThis.beforeAll ?? before)(() => void db.query('first'));
    test('changes', async () => {
        when(db.query).isCalled.thenResolve('test');
        when(rates.rate).isCalled.thenReturn(1);
        new db.Table().made.up();
        assert.deepEqual([await db.query(), rates.rate(), db.close()], ['test', 1, undefined]);
        swap(db, { LIMIT: 1 });
    });
    test('starts afresh', async () => {
        verifyThat(db.query).wasCalledOnceWith('first');
        verifyThat(db.Table.prototype.made.up).wasNotCalled();
        verifyThat(given).wasCalledOnce();
        assert.deepEqual([await db.query(), rates.rate(), db.LIMIT], ['top', undefined, 20]);
    });`;

const RELOADS = `
    import * as settings from './settings.js';
    test('reloads', async () => {
        swap(process.env, { CASE_REGION: 'eu' });
        await reload(settings);
        assert.equal(settings.region, 'eu');
    });
    test('undoes the reload', () => assert.equal(settings.region, 'us'));`;

const UNUSED = `
    Mock.module('left-padd');
    test('goes on', () => assert.ok(Mock));`;

const HELPER = {
    'helper.js': `Mock.module('./rates.js', { rate: () => 1 });`,
    'helped.spec.js': `
        import './helper.js';
        import { price } from './price.js';
        test('helped', () => assert.equal(price(), '1 EUR'));`,
};

describe('Mock.module under a runner', { concurrency: 2 }, () => {
    for (const [name, runner] of Object.entries(RUNNERS)) {
        it(`starts each test afresh, and warns of a name that nothing uses, in ${name}`, async test => {
            const files = { 'each.spec.js': EACH_TEST, 'reloads.spec.js': RELOADS, 'unused.spec.js': UNUSED };

            const { code, output, passed } = await runFiles(test, runner, files);

            assert.equal(code, 0, output);
            assert.deepEqual(passed, ['changes', 'goes on', 'reloads', 'starts afresh', 'undoes the reload']);
            assert.match(output, /Mock\.module\('left-padd'\) at unused\.spec\.js:2 mocked nothing/);
        });

        it(`${runner.helpersHold ? 'holds from' : 'refuses a call in'} a helper in ${name}`, async test => {
            const { code, output, passed } = await runFiles(test, runner, HELPER);

            assert.deepEqual([code === 0, passed], runner.helpersHold ? [true, ['helped']] : [false, []], output);
            if (!runner.helpersHold)
                assert.match(output, /helper\.js[^]*(Call it in the|Move the call to each) test file/);
        });

        if (!runner.setUp) continue;

        it(`holds from a set-up file, unless the test file has its own call, in ${name}`, async test => {
            const spec = (call, title, price) => `
                import { price, rateAtLoad } from './price.js';
                ${call}
                test('${title}', () => assert.deepEqual([price(), rateAtLoad], ['${price} EUR', ${price}]));`;
            const files = {
                'set-up.js': `Mock.module('./rates.js', { rate: () => 1 });`,
                'a.spec.js': spec('', 'first', 1),
                'b.spec.js': spec(`Mock.module('./rates.js', { rate: () => 2 });`, 'own', 2),
                'c.spec.js': spec(`Mock.module('./rates.js', real => real);`, 'real', 20),
                'd.spec.js': spec('', 'last', 1),
            };

            const { code, output, passed } = await runFiles(test, runner, files, runner.setUp);

            assert.deepEqual([code, passed], [0, ['first', 'last', 'own', 'real']], output);
        });

        it(`follows the runner's reset, apart from given members and constants, in ${name}`, async test => {
            const spec = `
                import * as db from './db.js';
                Mock.module(db, { close: () => 'given' });
                when(db.query).isCalled.thenResolve('top');
                db.query();
                test('is reset', async () => {
                    verifyThat(db.query).wasNotCalled();
                    assert.deepEqual([await db.query(), db.close(), db.LIMIT], [undefined, 'given', 20]);
                });`;
            const reset = name.startsWith('Jest') ? { resetMocks: true } : { mockReset: true };

            const { code, output, passed } = await runFiles(test, runner, { 'reset.spec.js': spec }, reset);

            assert.deepEqual([code, passed], [0, ['is reset']], output);
        });
    }

    it('warns of a cycle through the real module in Jest in ESM mode', async test => {
        const { code, output } = await runFiles(test, RUNNERS['Jest in ESM mode'], {
            'hen.js': `import { egg } from './egg.js'; export const hen = () => egg();`,
            'egg.js': `import { hen } from './hen.js'; export const egg = () => 'egg'; export const lay = () => hen();`,
            'cycle.spec.js': `
                import * as egg from './egg.js';
                Mock.module(egg, real => ({ ...real, egg: () => 'fake' }));
                test('loads', () => assert.equal(egg.egg(), 'fake'));`,
        });

        assert.equal(code, 0, output);
        assert.match(output, /hen\.js gets the real '\.\/egg\.js', and not its mock/);
    });
});
