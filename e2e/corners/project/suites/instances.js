import { intercept, internals, Mock, reload, swap, when } from 'mockswap';
import { itIn, refusal, same, under, warning } from '../support/checks.js';
import { compiledBy, HOST, load, loadBundle, requireFile, write } from '../support/programs.js';

const nine = () => 9;

describe('reload', () => {
    it('leaves what an ES module only passes on', async () => {
        const { barrel, other } = await load({
            'other.js': 'export let low = 1;',
            'barrel.js': "export { low } from './other.js'; export const made = {};",
        });
        const { made } = barrel;
        await reload(barrel);
        same([barrel.made === made, under(other, { low: 2 }, () => barrel.low)], [false, 2]);
    });

    it('lets a swap win over what the new instance assigns', async () => {
        const { counter } = await load({
            'counter.js': 'export let count = 0, other = 0; export const raise = () => other++;',
        });
        await reload(counter);
        swap(counter, { count: 9 });
        counter.raise();
        same([counter.count, counter.other], [9, 1]);
    });

    it('keeps an interception', async () => {
        const { intercepted } = await load({
            'intercepted.js': 'const rate = () => 20; export function total() { return rate(); }',
        });
        when(intercept(intercepted, 'total', 'rate')).isCalled.thenReturn(9);
        await reload(intercepted);
        same(intercepted.total(), 9);
    });

    it('shows the module itself, and not one that it is the first to load', async () => {
        const { settings } = await load({
            'settings.cjs': `
                exports.region = process.env.CORNER_LATE ?? 'us';
                if (process.env.CORNER_LATE) queueMicrotask(() => require('./later/extra.cjs'));`,
            'later/extra.cjs': "exports.region = 'extra';",
        });
        swap(process.env, { CORNER_LATE: 'eu' });
        await reload(settings);
        same(settings.region, 'eu');
    });

    it('leaves what a CommonJS module only passes on, and takes assignments to its own', async () => {
        const { barrel, other } = await load({
            'other.cjs': 'exports.low = 1; exports.high = 1;',
            'barrel.cjs': `
                Object.defineProperty(exports, '__esModule', { value: true, enumerable: true });
                const other = require('./other.cjs');
                exports.low = other.low;
                exports.high = other.high;
                if (process.env.CORNER_HIGH) exports.high = 7;
                exports.count = 0;
                exports.raise = () => ++exports.count;`,
        });
        swap(process.env, { CORNER_HIGH: 'on' });
        await reload(barrel);
        const isValue = key => 'value' in Object.getOwnPropertyDescriptor(barrel, key);
        same([isValue('low'), isValue('__esModule'), barrel.high, other.high], [true, true, 7, 1]);
        barrel.count = 5;
        same([barrel.raise(), barrel.count], [6, 6]);
    });

    it('gives each importer of a module that is one function the new one', async () => {
        const { stamp, user, compiled, loader } = await load({
            'stamp.cjs':
                "const zone = process.env.CORNER_STAMP ?? 'UTC'; module.exports = () => zone; module.exports.id = 1;",
            'other.cjs': "module.exports = () => 'other';",
            'user.cjs': `
                const stamp = require('./stamp.cjs');
                const other = require('./other.cjs');
                const { id } = require('./stamp.cjs');
                exports.read = () => [stamp(), other(), id];`,
            'compiled.cjs': compiledBy('tsc', "import stamp from './stamp.cjs'; export const read = () => stamp();"),
            'loader.cjs': "exports.read = () => require('./stamp.cjs')();",
        });
        const read = () => [...user.read(), compiled.read(), loader.read()];
        swap(process.env, { CORNER_STAMP: 'CET' });
        const reloaded = await reload(stamp);
        same(read(), ['CET', 'other', 1, 'CET', 'CET']);
        reloaded.restore();
        same(read(), ['UTC', 'other', 1, 'UTC', 'UTC']);
    });

    it('lets go of the new instance, and of no other importer, when it is undone', async () => {
        const { rates, user, other } = await load({
            'rates.cjs': 'exports.low = 1;',
            'version.cjs': 'module.exports = 3;',
            'user.cjs': "require('./version.cjs'); const { low } = require('./rates.cjs'); exports.read = () => low;",
            'other.cjs': "const { low } = require('./rates.cjs'); exports.read = () => low;",
        });
        const reloaded = await reload(user);
        const { read } = user;
        same(under(rates, { low: 2 }, read), 2);
        reloaded.restore();
        same(
            under(rates, { low: 2 }, () => [read(), user.read(), other.read()]),
            [1, 2, 2],
        );
    });

    itIn('node')('refuses a package, listed or not', async () => {
        const { listed, unlisted } = await load({
            'node_modules/listed/index.js': 'export const low = 1;',
            'node_modules/unlisted/index.js': 'export const low = 1;',
            'user.js': '',
        });
        for (const module of [listed, unlisted])
            same(
                (await refusal(() => reload(module)))[0],
                'reload runs a module of your own again, but got a dependency.',
            );
        same(
            (await refusal(() => reload({})))[0],
            'reload needs a module, as `import * as` or require gives it, but got {}.',
        );
    });

    itIn('node')('says what a bundle needs for it', async () => {
        const { settings, stamp } = await loadBundle(
            {
                'settings.js': 'export const region = 1;',
                'stamp.cjs': 'module.exports = () => 1;',
                'main.spec.js':
                    "import * as settings from './settings.js'; import stamp from './stamp.cjs'; export default { settings, stamp };",
            },
            { bundler: 'esbuild' },
        );
        same(await refusal(() => reload(settings)), [
            "reload can't run settings.js again: a bundle holds its code for that only if the file that imports reload imports it too.",
            "For example: import { reload } from 'mockswap'; import * as settings from './settings';",
        ]);
        same(await refusal(() => reload(stamp)), [
            "reload can't reach the importers of stamp.cjs in this host, since its exports are one function.",
            'Export the function by name: exports.name = function () {}',
        ]);
    });

    itIn('node')('says so where the file is no module to the host any more', async () => {
        const { settings } = await load({ 'settings.cjs': 'exports.region = 1;' });
        swap(requireFile.extensions, { '.js': () => {} });
        same(await refusal(() => reload(settings)), [
            'reload could not run settings.cjs again: the host gave something else for it.',
            "Don't replace a module that you reload with Mock.module, jest.mock or vi.mock.",
        ]);
    });
});

describe('a module that loads a second time', () => {
    /** Gives a function that loads a new instance of the module at each call. */
    function instancesOf(source) {
        const file = write({ 'rates.cjs': source }).replace('main.spec', 'rates');
        return () => {
            if (HOST === 'jest') jest.resetModules();
            else delete requireFile.cache[file];
            return requireFile(file);
        };
    }
    const RATES =
        'const secret = 1; function rate() { return 20; } module.exports = { low: 1, rate, read: () => [secret, rate()] };';

    it('gets the swaps that are on it, and loses them with the first', () => {
        const [loadRates, loadOther] = [instancesOf(RATES), instancesOf(RATES)];
        const [first] = [loadRates(), loadOther()];
        const swaps = [swap(first, { low: 2, rate: nine }), swap(internals(first), { secret: 2 })];
        const [second, third, other] = [loadRates(), loadRates(), loadOther()];
        const read = () => [second, third, other].map(rates => [rates.low, ...rates.read()].join());
        same(read(), ['2,2,9', '2,2,9', '1,1,20']);
        swaps.forEach(swapped => swapped.restore());
        same(read(), ['1,1,20', '1,1,20', '1,1,20']);
    });

    it('gets no spy, which would call the first instance', () => {
        const loadRates = instancesOf(RATES);
        const spy = Mock.spy(loadRates(), { only: ['rate'] });
        same([loadRates().rate(), spy.functionCallLookup.rate.length], [20, 0]);
    });

    it('gets no swap of a name that it lacks this time', () => {
        const loadRates = instancesOf(`
            exports.high = 1;
            if (globalThis.cornerIsSecond) return;
            const secret = 1;
            exports.low = 1;`);
        const first = loadRates();
        swap(first, { low: 2, high: 2 });
        swap(internals(first), { secret: 2 });
        swap(globalThis, { cornerIsSecond: true });
        same({ ...loadRates() }, { high: 2 });
    });

    it('makes a later swap on the first instance warn, and none on the second', async () => {
        const loadRates = instancesOf(RATES);
        const [first, second] = [loadRates(), loadRates()];
        same(await warning(() => swap(first, { low: 2 })), [
            'This test has loaded rates.cjs a second time, and the swap is on the first instance, so the importers of the second miss it.',
            'Swap before the module loads again, or swap what a new import or require of it gives.',
            'missed-swap:rates.cjs',
        ]);
        same([first.low, await warning(() => swap(second, { low: 2 }))], [1, undefined]);
    });

    it('is no cause for a warning where reload has loaded it', async () => {
        const first = instancesOf(RATES)();
        await reload(first);
        same(await warning(() => swap(first, { low: 2 })), undefined);
    });

    describe('before the test', () => {
        let first;
        beforeAll(async () => {
            const loadRates = instancesOf(RATES);
            [first] = [loadRates(), loadRates()];
            same(await warning(() => swap(first, { low: 2 }).restore()), undefined);
        });

        it('is no cause for one, whatever else the test loads', async () => {
            instancesOf(RATES)();
            same(await warning(() => swap(first, { low: 2 })), undefined);
        });
    });
});
