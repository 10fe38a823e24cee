import { internals, proxyModule, swap } from 'mockswap';
import { itIn, match, refusal, same, under } from '../support/checks.js';
import { compiledBy, load } from '../support/programs.js';

const nine = () => 9;

describe('internals', () => {
    const ES = `
        import { other } from './other.js';
        const secret = 1, twin = 1;
        function parse() { return 20; }
        const compute = () => 20;
        export default parse;
        export { compute as rate, other };
        export const read = () => [secret, twin, parse(), compute()];`;
    const loadEs = () => load({ 'other.js': 'export const other = 1;', 'prices.js': ES });

    it('lists the variables and the exports of an ES module', async () => {
        const { prices } = await loadEs();
        const names = Object.keys(internals(prices)).filter(name => !name.endsWith('_default'));
        same(names.sort(), ['compute', 'default', 'other', 'parse', 'rate', 'read', 'secret', 'twin']);
        same([internals(prices).secret, internals(prices).other], [1, 1]);
    });

    it('swaps a variable alone, or with the export that it is', async () => {
        const { prices, other } = await loadEs();
        const read = () => [...prices.read(), prices.default(), prices.rate(), other.other];
        const view = internals(prices);
        same(under(view, { secret: 2 }, read), [2, 1, 20, 20, 20, 20, 1]);
        same(under(view, { compute: nine }, read), [1, 1, 20, 9, 20, 9, 1]);
        same(under(view, { rate: nine }, read), [1, 1, 20, 9, 20, 9, 1]);
        same(under(view, { parse: nine }, read), [1, 1, 9, 20, 9, 20, 1]);
        same(under(view, { other: 2 }, read), [1, 1, 20, 20, 20, 20, 2]);
    });

    it('leaves the default export, once the name that it was given by holds something else', async () => {
        const { prices } = await load({
            'prices.js':
                'let level = 1; const twin = 1; export default level; level = 2; export const read = () => [level, twin];',
        });
        const read = () => [...prices.read(), prices.default];
        same(under(internals(prices), { level: 3 }, read), [3, 1, 1]);
        same(under(internals(prices), { twin: 3 }, read), [2, 3, 1]);
    });

    itIn('node', 'jest')('swaps the variable of a CommonJS module with the export that it is', async () => {
        const { prices, user } = await load({
            'prices.cjs': `
                const secret = 1;
                function compute() { return 20; }
                exports.read = () => [secret, compute()];
                exports.low = 1;
                for (const name of ['rate']) exports[name] = compute;`,
            'user.cjs': "const { rate, low } = require('./prices.cjs'); exports.read = () => [rate(), low];",
        });
        const read = () => [...prices.read(), ...user.read()];
        same(under(internals(prices), { compute: nine }, read), [1, 9, 9, 1]);
        same(under(internals(prices), { secret: 2 }, read), [2, 20, 20, 1]);
        same(under(internals(prices), { low: 2 }, read), [1, 20, 20, 2]);
    });

    itIn('node')("lists no tool's variable, and each of the user's that only looks like one", async () => {
        const ofTools = [
            'cov_1a2b',
            '__vite_ssr_import_0__',
            '$ms_old',
            '$ms12_old',
            '__getOwnPropDesc',
            '_interopDefault',
        ];
        const ofUser = [
            'my_cov_1',
            'cov_$',
            '$msg_',
            'a__name',
            '__named',
            '__import',
            '_interop',
            'count_1',
            '_count',
        ];
        const imports = ['fs_1', 'fs_12', '_fs', 'my_fs', 'fs_1a', 'fs'].map(name => `const ${name} = require('fs');`);
        const { prices } = await load({
            'prices.cjs': `var ${[...ofTools, ...ofUser].join(', ')}; ${imports.join(' ')} module.exports = {};`,
        });
        same(Object.keys(internals(prices)).sort(), [...ofUser, 'my_fs', 'fs_1a', 'fs'].sort());
        match((await refusal(() => swap(internals(prices), { cov_1a2b: 1 })))[0], /declares no top-level name/);
    });

    it('refuses a name that the module lacks', async () => {
        const { prices } = await loadEs();
        same(await refusal(() => swap(internals(prices), { secrt: 2 })), [
            "An import is swapped on its own module, and prices.js declares no top-level name 'secrt'. Did you mean 'secret'?",
        ]);
    });

    it('finds the module behind a proxy', async () => {
        const { prices } = await loadEs();
        same(internals(proxyModule(prices)).secret, 1);
    });

    itIn('node')("finds the module behind esbuild's copy of it", async () => {
        const { user } = await load({
            'prices.cjs': compiledBy('esbuild', 'const secret = 7; export const read = () => secret;'),
            'user.cjs': compiledBy(
                'esbuild',
                "import * as prices from './prices.cjs'; export const copy = () => prices;",
            ),
        });
        same(internals(user.copy()).secret, 7);
    });
});
