import { internals, Mock, registerMock, reset, setupFunction, swap, verifyThat } from 'mockswap';
import { itIn, match, refusal, same, under } from '../support/checks.js';
import { compiledBy, load, loadBundle } from '../support/programs.js';

const RATES = 'export const low = 1, high = 1; export function rate() { return 20; } export default 1;';
const nine = () => 9;

describe('the default export', () => {
    const readUnder = async (source, replacements) => {
        const { parser } = await load({ 'parser.js': source });
        return under(parser, replacements, () => [parser.default(), ...parser.read()]);
    };
    const PARSE =
        'export function parse() { return 20; } const saved = parse; export const read = () => [parse(), saved()];';

    it('takes along the name that it was given by, and no other', async () => {
        same(await readUnder(`${PARSE} export default parse;`, { default: nine }), [9, 9, 20]);
    });

    it('is left where that name alone is swapped', async () => {
        same(await readUnder(`${PARSE} export default parse;`, { parse: nine }), [20, 9, 20]);
    });

    it('leaves that name its own replacement, in either order', async () => {
        const eight = () => 8;
        same(await readUnder(`${PARSE} export default parse;`, { parse: eight, default: nine }), [9, 8, 20]);
        same(await readUnder(`${PARSE} export default parse;`, { default: nine, parse: eight }), [9, 8, 20]);
    });

    it('leaves that name once it holds something else', async () => {
        const source =
            'let parse = () => 20; export default parse; parse = () => 5; export const read = () => [parse()];';
        same(await readUnder(source, { default: nine }), [9, 5]);
    });

    it("is followed through esbuild's variable for it", async () => {
        const through = name => `${PARSE} var ${name} = parse; export { ${name} as default };`;
        same(await readUnder(through('parser_default'), { default: nine }), [9, 9, 9]);
        same(await readUnder(through('parser_default12'), { default: nine }), [9, 9, 9]);
        same(await readUnder(through('by_default_parser'), { default: nine }), [9, 20, 20]);
    });

    it('takes along no variable that only has the same number', async () => {
        const { limits } = await load({
            'limits.js':
                'var count = 1, limits_default = 1; export { limits_default as default }; export const read = () => count;',
        });
        same(under(limits, { default: 2 }, limits.read), 1);
    });

    it('gives a recorded function no name', async () => {
        const { rates } = await load({ 'rates.js': RATES });
        const [first, second] = [Mock.fn(), Mock.fn()];
        swap(rates, { default: first, rate: second });
        same([first.getMockName(), second.getMockName()], ['Mock.fn()', 'rate']);
    });
});

describe('an export', () => {
    it('is refused beside another name for it', async () => {
        const { rates } = await load({ 'rates.js': `${RATES} export { low as least };` });
        same(await refusal(() => swap(rates, { high: 2, low: 2, rate: nine, least: 3 })), [
            "Can't replace 'low': 'least' is another name for it.",
            'Replace only one of the two.',
        ]);
        same(
            under(rates, { low: 2, least: 2 }, () => [rates.low, rates.high]),
            [2, 1],
        );
    });

    itIn('node')('is refused where it has to stay a constant', async () => {
        const { rates } = await load({ 'rates.js': 'export const low = 1; export const change = () => low++;' });
        same(await refusal(() => swap(rates, { low: 2 })), [
            "Can't replace 'low': rates.js declares it with `using`, or in a `const` that the file also assigns to, so it stays constant.",
            'Swap the members of the value that it holds instead.',
        ]);
    });

    it('is refused where it is a whole module', async () => {
        const { barrel } = await load({ 'rates.js': RATES, 'barrel.js': "export * as rates from './rates.js';" });
        same(await refusal(() => swap(barrel, { rates: {} })), [
            "Can't replace 'rates': it is a whole module that is passed on.",
            'Swap its members instead: swap(module["rates"], { name: fake })',
        ]);
    });

    it('must be one that the module has', async () => {
        const { rates } = await load({ 'rates.js': RATES });
        same(await refusal(() => swap(rates, { lw: 2 })), ["The module has no export named 'lw'. Did you mean 'low'?"]);
        same(await refusal(() => Mock.spy(rates).setupFunction('rat')), [
            "The module has no export named 'rat'. Did you mean 'rate'?",
        ]);
    });

    it('is found in the one of many modules that a barrel has it from', async () => {
        const { rates, barrel } = await load({
            'other.js': 'export const other = 1;',
            'rates.js': RATES,
            'barrel.js':
                "export * from './other.js'; export * from './rates.js'; export { high as most } from './rates.js';",
        });
        same(
            under(barrel, { low: 2, most: 3 }, () => [rates.low, rates.high, barrel.low, barrel.most]),
            [2, 3, 2, 3],
        );
    });

    itIn('node', 'esbuild')('is found through barrels that export each other', async () => {
        const { rates, second } = await load({
            'rates.js': RATES,
            'first.js': "export * from './second.js'; export * from './rates.js';",
            'second.js': "export * from './first.js';",
        });
        same(
            under(second, { low: 2 }, () => rates.low),
            2,
        );
    });

    it('is a value to Mock.of, and no getter', async () => {
        const { rates } = await load({ 'rates.js': RATES });
        const { mock } = Mock.of(rates, { inherited: false });
        same([{ ...mock }.low, mock.rate(), String(mock.rate)], [1, undefined, '[Mock function rate]']);
    });
});

describe('a CommonJS file that requires an ES module', () => {
    const FILES = {
        'rates.js': RATES,
        'other.js': 'export const low = 1;',
        'third.js': 'export const third = 1;',
        'stars.js': "export * from './rates.js'; export * from './third.js';",
        'covering.js': "export * from './rates.js'; export const low = 1; export default 1;",
        'named.js': `
            export { low as least, high } from './rates.js';
            export { low } from './other.js';
            export const own = 1;`,
        'user.cjs': `
            const { low: direct } = require('./rates.js');
            const { low: starred } = require('./stars.js');
            const { low: covered, default: byDefault } = require('./covering.js');
            const { least, high, low: ofOther, own } = require('./named.js');
            exports.read = () => Object.entries({ direct, starred, covered, byDefault, least, high, ofOther, own })
                .flatMap(([name, value]) => (value === 1 ? [] : [name]));`,
    };

    itIn('node')('has its copies swapped, through the barrels that pass that export on', async () => {
        const { rates, named, user } = await load(FILES);
        same(under(rates, { low: 2 }, user.read), ['direct', 'starred', 'least']);
        same(under(named, { least: 2 }, user.read), ['direct', 'starred', 'least']);
        same(under(rates, { default: 2 }, user.read), []);
    });

    itIn('node')('has its copy swapped with the variable behind it', async () => {
        const { rates, user } = await load(FILES);
        same(under(internals(rates), { low: 2 }, user.read), ['direct', 'starred', 'least']);
    });

    itIn('node')('swaps it through what require gives, with or without a default export', async () => {
        const { required, user } = await load({
            ...FILES,
            'required.cjs': "exports.rates = require('./rates.js'); exports.other = require('./other.js');",
        });
        same(under(required.rates, { low: 2 }, user.read), ['direct', 'starred', 'least']);
        same(under(required.other, { low: 2 }, user.read), ['ofOther']);
    });
});

describe('registerMock on a transformed module', () => {
    const FILES = {
        'rates.js': RATES,
        'user.js': "import { low, rate } from './rates.js'; export const read = () => [low, rate()];",
    };

    it('switches values, and functions as they are at each call, until reset', async () => {
        const { rates, user } = await load(FILES);
        const mocks = { low: 2, rate: nine };
        registerMock(rates, mocks);
        same(user.read(), [2, 9]);
        mocks.rate = () => 8;
        same(user.read(), [2, 8]);
        registerMock(rates, { low: 3 });
        same(user.read(), [3, 8]);
        reset(rates);
        same(user.read(), [1, 20]);
    });

    it('takes a member that is set up later, under newer swaps, and only until reset', async () => {
        const { rates, user } = await load(FILES);
        const handle = Mock.create();
        registerMock(rates, handle.mock);
        const newer = swap(rates, { rate: () => 8 });
        handle.setup(setupFunction('rate', nine), setupFunction('unknown'));
        same(user.read(), [1, 8]);
        newer.restore();
        same(user.read(), [1, 9]);
        verifyThat(handle.withFunction('rate')).wasCalledOnce();
        reset(rates);
        handle.setupProperty('low', 2);
        same(user.read(), [1, 20]);
    });

    it('leaves instances of the real class instances of the export', async () => {
        const { taxes } = await load({ 'taxes.js': 'export class Tax {}' });
        const real = new taxes.Tax();
        registerMock(taxes, { Tax: class {} });
        same(real instanceof taxes.Tax, true);
    });

    it('leaves a swap to reset, which has nothing of its own to undo', async () => {
        const { rates, user } = await load(FILES);
        swap(rates, { low: 2 });
        reset(rates);
        same(user.read(), [2, 20]);
    });
});

describe('a namespace that a bundler has made apart from the module', () => {
    // With an await anywhere, no module of esbuild's bundle can import itself.
    const bundled = files => loadBundle({ ...files, 'waiting.js': 'await 0;' }, { bundler: 'esbuild' });
    const inBundle = itIn('esbuild');

    inBundle('is told from a module with the same names and values', async () => {
        const { first, second, third } = await bundled({
            'first.js': 'export let level = 1; export const rate = () => level;',
            'second.js': 'export let level = 1;',
            'third.js': 'export let level = 1;',
        });
        const read = () => [first.level, second.level, third.level];
        same(under(third, { level: 2 }, read), [1, 1, 2]);
        same(under(second, { level: 2 }, read), [1, 2, 1]);
        same(under(first, { level: 2 }, read), [2, 1, 1]);
    });

    inBundle('is known as a barrel, or as the module behind one', async () => {
        const { stars, named, mixed, whole, origin } = await bundled({
            'origin.js': 'const secret = 1; export let depth = 1, width = 2;',
            'stars.js': "const secret = 2; export * from './origin.js';",
            'named.js': "const secret = 3; export { depth as deep, width } from './origin.js';",
            'mixed.js':
                "const secret = 4; export * from './named.js'; export * from './origin.js'; export let own = 1;",
            'whole.js': "const secret = 5; export * as all from './origin.js';",
        });
        same(
            [origin, named, mixed, whole].map(module => internals(module).secret),
            [1, 3, 4, 5],
        );
        for (const [module, name] of [
            [stars, 'depth'],
            [named, 'deep'],
            [mixed, 'deep'],
        ])
            same(
                under(module, { [name]: 7 }, () => origin.depth),
                7,
            );
    });

    inBundle('is the module with the variables, where a barrel shows the same', async () => {
        const { inner } = await bundled({
            'outer.js': "const secret = 1; export * from './inner.js';",
            'inner.js': "const secret = 2; export let span = 1; export { reach } from './third.js';",
            'third.js': 'export let reach = 1;',
            'plain.cjs': 'const span = 1, reach = 1; exports.span = span; exports.reach = reach;',
        });
        same(internals(inner).secret, 2);
    });

    inBundle('is not an object that only looks like it', async () => {
        const { origin } = await bundled({
            'origin.js': 'export let height = 1, weight = 2;',
            'barrel.js': "export { height as tall } from './origin.js';",
            'stars.js': "export * from './origin.js';",
            'empty.js': 'export {};',
        });
        const getters = values =>
            Object.defineProperties(
                {},
                Object.fromEntries(
                    Object.entries(values).map(([key, value]) => [
                        key,
                        { get: () => value, enumerable: true, configurable: true },
                    ]),
                ),
            );
        const lookAlikes = [
            { height: 1, weight: 2 },
            Object.assign(getters({ height: 1 }), { weight: 2 }),
            getters({ height: 1, weight: 3 }),
            getters({ tall: 1, weight: 2 }),
            getters({ height: 1, other: 2 }),
            getters({ tall: 5 }),
            getters({ tall: 1, other: 2 }),
        ];
        for (const object of lookAlikes) {
            const [key] = Object.keys(object);
            same(
                under(object, { [key]: 7 }, () => [object[key], origin.height]),
                [7, 1],
            );
        }
        match((await refusal(() => internals(Object.freeze({}))))[0], /needs a module, as/);
    });

    itIn('rollup')("is known in another of Rollup's chunks", async () => {
        const { loader } = await load({
            'loader.js': `
                import { span } from './later/span.js';
                export const read = () => span;
                export const later = () => import('./later/span.js');`,
            'later/span.js': 'export let span = 1;',
        });
        same(under(await loader.later(), { span: 2 }, loader.read), 2);
    });
});

describe("a compiler's names", () => {
    itIn('node')('are not listed by internals', async () => {
        const source = `
            import * as rates from './rates.cjs';
            import one, { low } from './rates.cjs';
            export * from './rates.cjs';
            const _own = 1, own_1 = 2;
            export const read = () => [rates, one, low, _own, own_1];`;
        const { user } = await load({ 'rates.cjs': 'exports.low = 1;', 'user.cjs': compiledBy('tsc', source) });
        same(Object.keys(internals(user)).sort(), ['_own', 'low', 'own_1', 'rates', 'read']);
    });
});
