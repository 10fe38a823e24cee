import { internals, Mock, swap } from 'mockswap';
import { itIn, refusal, same, under } from '../support/checks.js';
import { compiledBy, load } from '../support/programs.js';

const RATES = 'exports.low = 1; exports.high = 1; exports.table = {}; exports.rate = () => 20;';
const nine = () => 9;

describe("an importer's copy", () => {
    it('follows its own export, and no other that has the same value', async () => {
        const { rates, user } = await load({
            'rates.cjs': RATES,
            'other.cjs': 'exports.low = 1;',
            'user.cjs': `
                const { low, high } = require('./rates.cjs');
                const { low: otherLow } = require('./other.cjs');
                exports.read = () => [low, high, otherLow];`,
        });
        same(under(rates, { low: 2 }, user.read), [2, 1, 1]);
    });

    it('is left once the importer has changed it', async () => {
        const { rates, user } = await load({
            'rates.cjs': RATES,
            'user.cjs': `
                let { low } = require('./rates.cjs');
                exports.change = () => (low = 5);
                exports.read = () => low;`,
        });
        user.change();
        same(under(rates, { low: 2 }, user.read), 5);
    });

    itIn('node')('is left where it has to stay a constant', async () => {
        const { rates, user } = await load({
            'rates.cjs': RATES,
            'user.cjs': `
                const { low } = require('./rates.cjs');
                exports.change = () => (low = 5);
                exports.read = () => low;`,
        });
        same(under(rates, { low: 2 }, user.read), 1);
    });

    it('gets the original back, where it was taken under the swap', async () => {
        const { rates, loader } = await load({
            'rates.cjs': RATES,
            'loader.cjs': "exports.late = () => require('./later/user.cjs');",
            'later/user.cjs': "const { low } = require('../rates.cjs'); exports.read = () => low;",
        });
        const swapped = swap(rates, { low: 2 });
        const user = loader.late();
        same(user.read(), 2);
        swapped.restore();
        same(user.read(), 1);
    });

    it('follows a second swap, and then the first again', async () => {
        const { rates, user } = await load({
            'rates.cjs': RATES,
            'user.cjs': "const { low } = require('./rates.cjs'); exports.read = () => low;",
        });
        swap(rates, { low: 2 });
        same([under(rates, { low: 3 }, user.read), user.read()], [3, 2]);
    });

    it('follows a module that the transform has not seen', async () => {
        const { leftOut, user } = await load({
            'left-out.cjs': RATES,
            'user.cjs': "const { rate } = require('./left-out.cjs'); exports.read = () => rate();",
        });
        same(under(leftOut, { rate: nine }, user.read), 9);
    });

    it('calls through a spy', async () => {
        const { rates, user } = await load({
            'rates.cjs': RATES,
            'user.cjs': "const { rate } = require('./rates.cjs'); exports.read = () => rate();",
        });
        Mock.spy(rates, { only: ['rate'] });
        same([user.read(), rates.rate.mock.calls.length], [20, 1]);
    });

    it('is no matter where the importer returned before it took it', async () => {
        const { rates, user } = await load({
            'rates.cjs': RATES,
            'user.cjs': `
                const { high } = require('./rates.cjs');
                exports.read = () => high;
                if (high) return;
                const { low } = require('./rates.cjs');`,
        });
        same(under(rates, { low: 2, high: 2 }, user.read), 2);
    });
});

describe("Babel's copy of a whole module", () => {
    const FILES = {
        'rates.cjs': RATES,
        'user.cjs': compiledBy(
            'babel',
            `import * as rates from './rates.cjs';
            export const read = () => [rates.low, rates.high];
            export const copy = () => rates;`,
        ),
    };

    it('follows a swap', async () => {
        const { rates, user } = await load(FILES);
        same(under(rates, { low: 2 }, user.read), [2, 1]);
    });

    it('takes a swap to the module', async () => {
        const { rates, user } = await load(FILES);
        same(
            under(user.copy(), { low: 2 }, () => [rates.low, ...user.read()]),
            [2, 2, 1],
        );
    });

    it('is left once other code has changed it', async () => {
        const { rates, user } = await load(FILES);
        user.copy().low = 5;
        same(under(rates, { low: 2 }, user.read), [5, 1]);
    });

    it('leads internals to the module', async () => {
        const { user } = await load(FILES);
        same(internals(user.copy()).low, 1);
    });
});

describe('a barrel', () => {
    /** For one that takes an export somewhere that the transform can't follow, which is a read at load time. */
    const expectEarlyRead = () => swap(globalThis, { mockswapConfig: { silence: ['load-time-read'] } });

    const NAMED = "export { low as lowest, high } from './rates.cjs';";
    const BARRELS = {
        'that spreads': ['low', "module.exports = { ...require('./rates.cjs') };"],
        'that assigns': ['low', "Object.assign(exports, require('./rates.cjs'));"],
        'that renames a member': [
            'lowest',
            "const r = require('./rates.cjs'); exports.lowest = r.low, exports.high = r.high;",
        ],
        'that renames a variable': [
            'lowest',
            "const { low, high } = require('./rates.cjs'); module.exports = { lowest: low, high };",
        ],
        'that exports a renamed variable': [
            'lowest',
            "const { low: lowest, high } = require('./rates.cjs'); Object.entries({ lowest, high }).forEach(([k, v]) => (exports[k] = v));",
        ],
        'from tsc': ['lowest', compiledBy('tsc', NAMED)],
        'from Babel': ['lowest', compiledBy('babel', NAMED)],
        'from esbuild': ['lowest', compiledBy('esbuild', NAMED)],
        'of everything, from tsc': ['low', compiledBy('tsc', "export * from './rates.cjs';")],
    };
    for (const [kind, [name, source]] of Object.entries(BARRELS)) {
        it(`${kind} passes a swap on, both ways`, async () => {
            const { rates, barrel, user } = await load({
                'rates.cjs': RATES,
                'barrel.cjs': source,
                'user.cjs': `const { ${name}, high } = require('./barrel.cjs'); exports.read = () => [${name}, high];`,
            });
            if (kind === 'that exports a renamed variable') expectEarlyRead();
            const read = () => [rates.low, barrel[name], ...user.read()];
            same(under(rates, { low: 2 }, read), [2, 2, 2, 1]);
            same(under(barrel, { [name]: 3 }, read), [3, 3, 3, 1]);
        });
    }

    it('keeps a number of its own apart from the same number that it covers', async () => {
        const { rates, barrel } = await load({
            'rates.cjs': RATES,
            'barrel.cjs': "module.exports = { ...require('./rates.cjs'), low: 1 };",
        });
        const read = () => [rates.low, barrel.low];
        same(under(rates, { low: 2 }, read), [2, 1]);
        same(under(barrel, { low: 2 }, read), [1, 2]);
    });

    it('shares an object that it also names', async () => {
        const { rates, barrel } = await load({
            'rates.cjs': RATES,
            'barrel.cjs':
                "const all = require('./rates.cjs'); module.exports = { ...all, table: (() => all.table)() };",
        });
        expectEarlyRead();
        same(
            under(rates, { table: 2 }, () => barrel.table),
            2,
        );
    });

    it("keeps an export that is no longer the other module's", async () => {
        const { rates, barrel, user } = await load({
            'rates.cjs': RATES,
            'barrel.cjs': "exports.low = require('./rates.cjs').low; exports.change = () => (exports.low = 5);",
            'user.cjs': "const { low } = require('./barrel.cjs'); exports.read = () => low;",
        });
        barrel.change();
        expectEarlyRead();
        const read = () => [rates.low, barrel.low, user.read()];
        same(under(rates, { low: 2 }, read), [2, 5, 1]);
        same(under(barrel, { low: 2 }, read), [1, 2, 1]);
    });

    it('keeps the same name from two modules apart', async () => {
        const { rates, barrel } = await load({
            'rates.cjs': RATES,
            'other.cjs': 'exports.low = 1;',
            'barrel.cjs': `
                const rates = require('./rates.cjs');
                const other = require('./other.cjs');
                module.exports = { ...rates, low: other.low, high: rates.high, lowest: rates.low, least: other.low };`,
        });
        same(
            under(rates, { low: 2 }, () => [barrel.low, barrel.high, barrel.lowest, barrel.least]),
            [1, 1, 2, 1],
        );
    });

    it('passes on nothing from a file that exports no object', async () => {
        const { rates, user } = await load({
            'rates.cjs': RATES,
            'number.cjs': "const { low } = require('./rates.cjs'); module.exports = 1;",
            'user.cjs': "exports.low = require('./number.cjs').low ?? 1; exports.read = () => exports.low;",
        });
        same([under(rates, { low: 2 }, user.read), under(user, { low: 2 }, user.read)], [1, 2]);
    });

    it('that exports a variable under another name passes a swap on to that name', async () => {
        const { rates, barrel } = await load({
            'rates.cjs': RATES,
            'barrel.cjs': "const { low, high } = require('./rates.cjs'); exports.lowest = low; exports.low = high;",
        });
        same(
            under(rates, { low: 2 }, () => [barrel.lowest, barrel.low]),
            [2, 1],
        );
    });

    it('may be in a cycle', async () => {
        const { first, second } = await load({
            'first.cjs': "exports.rate = () => 20; Object.assign(exports, require('./second.cjs'));",
            'second.cjs': "Object.assign(exports, require('./first.cjs'));",
        });
        const read = () => [first.rate(), second.rate()];
        same(under(first, { rate: nine }, read), [9, 9]);
        same(under(second, { rate: nine }, read), [9, 9]);
    });

    it('may be the very exports of the other module', async () => {
        const { rates, user } = await load({
            'rates.cjs': RATES,
            'barrel.cjs': "module.exports = require('./rates.cjs');",
            'user.cjs': "const { low } = require('./barrel.cjs'); exports.read = () => low;",
        });
        same(under(rates, { low: 2 }, user.read), 2);
    });
});

describe("a module's own variable", () => {
    const readUnder = async (source, replacements) => {
        const { prices } = await load({ 'prices.cjs': source });
        return under(prices, replacements, prices.read);
    };

    it('follows the export that it is given as, and no other name for the function does', async () => {
        const source = `
            function compute() { return 20; }
            const saved = compute;
            module.exports = { rate: compute, read: () => [compute(), saved()] };`;
        same(await readUnder(source, { rate: nine }), [9, 20]);
    });

    it('is found by its function, where the way of the export is unknown', async () => {
        const source = `
            function compute() { return 20; }
            function other() { return 5; }
            for (const name of ['rate']) exports[name] = compute;
            exports.read = () => [compute(), other()];`;
        same(await readUnder(source, { rate: nine }), [9, 5]);
    });

    it('is found by its name alone, where it holds no function', async () => {
        const source = `
            const low = 1, count = 1;
            for (const name of ['low', 'high']) exports[name] = low;
            exports.read = () => [low, count];`;
        same(await readUnder(source, { low: 2 }), [2, 1]);
        same(await readUnder(source, { high: 2 }), [1, 1]);
    });

    it('is the one that was exported last', async () => {
        const source = `
            function first() { return 1; }
            function last() { return 20; }
            const saved = last;
            exports.rate = first;
            exports.rate = last;
            exports.read = () => [first(), last(), saved()];`;
        same(await readUnder(source, { rate: nine }), [1, 9, 20]);
    });

    it('follows the default export under each of its names', async () => {
        const source = `
            function parse() { return 20; }
            const _default = parse;
            exports.default = _default;
            exports.read = () => parse();`;
        same(await readUnder(source, { default: nine }), 9);
    });

    it("is all that changes behind a compiler's getter", async () => {
        const { prices } = await load({
            'prices.cjs': compiledBy('esbuild', 'export let low = 1; export const raise = () => low++;'),
        });
        const { get } = Object.getOwnPropertyDescriptor(prices, 'low');
        swap(prices, { low: 2 });
        prices.raise();
        same([prices.low, Object.getOwnPropertyDescriptor(prices, 'low').get], [3, get]);
    });

    it('is not needed behind a getter that works its value out', async () => {
        const source = 'module.exports = { get low() { return 0 + 1; }, read: () => module.exports.low };';
        same(await readUnder(source, { low: 2 }), 2);
    });

    it('is not needed under a symbol', async () => {
        const source = "exports[Symbol.for('low')] = 1; exports.read = () => exports[Symbol.for('low')];";
        same(await readUnder(source, { [Symbol.for('low')]: 2 }), 2);
    });

    it('keeps what the module assigned under a spy', async () => {
        const { prices } = await load({
            'prices.cjs': `
                let rate = () => 20;
                module.exports = { rate, read: () => rate(), change: () => (rate = () => 5) };`,
        });
        const spy = Mock.spy(prices, { only: ['rate'] });
        prices.change();
        spy.restore();
        same(prices.read(), 5);
        same(under(internals(prices), { rate: nine }, prices.read), 9);
    });

    it('is the real function again after a spy', async () => {
        const { prices } = await load({
            'prices.cjs': 'let rate = () => 20; module.exports = { rate, read: () => rate };',
        });
        const { rate } = prices;
        Mock.spy(prices, { only: ['rate'] }).restore();
        same(prices.read(), rate);
    });
});

describe('a swap on a CommonJS module', () => {
    it('refuses a name that it lacks', async () => {
        const { rates } = await load({ 'rates.cjs': RATES });
        same(await refusal(() => swap(rates, { lw: 2 })), ["The module has no export named 'lw'. Did you mean 'low'?"]);
    });

    it('takes a symbol where the transform has not seen it', async () => {
        const { leftOut } = await load({ 'left-out.cjs': "exports[Symbol.for('low')] = 1;" });
        same(
            under(leftOut, { [Symbol.for('low')]: 2 }, () => leftOut[Symbol.for('low')]),
            2,
        );
    });

    it('runs no getter of one that nothing imports', async () => {
        const { leftOut } = await load({
            'left-out.cjs': 'exports.lazy = { runs: 0, get value() { return ++this.runs; } };',
        });
        swap(leftOut.lazy, { value: 9 }).restore();
        same(leftOut.lazy.runs, 0);
    });

    itIn('node')('refuses a file that was too large to transform', async () => {
        const { large } = await load({ 'large.cjs': `exports.low = 1; // ${'x'.repeat(2_000_000)}` });
        const lines = [
            'large.cjs is too large to transform, over 2 MB, so it was taken for generated and left alone.',
            'Swap a smaller module that uses it, or split the file.',
        ];
        same(await refusal(() => swap(large, { low: 2 })), lines);
        same(await refusal(() => internals(large)), lines);
    });
});
