import { internals, Mock, reload, swap, verifyThat, withSwap } from 'mockswap';
import { itIn, portable, same, warning } from '../support/checks.js';
import { load, loadBundle } from '../support/programs.js';

const RATES =
    'export const low = 1, table = { low: 1 }; export function rate() { return 20; } export class Tax { of() {} }';
const nine = () => 9;

/** The warning for a swap that comes off after `body`. */
const warningFor = (target, replacements, body = () => {}) =>
    warning(async () => {
        const swapped = swap(target, replacements);
        await body();
        swapped.restore();
    });

const firstLine = lines => lines?.[0];
const tooLate = (name, places) => `The swap of ${name} came too late for ${places}, which read it while loading.`;

function failureOf(check) {
    try {
        check();
    } catch (error) {
        return portable(error.message);
    }
}

describe('a swap of what a file read while it loaded', () => {
    const withUser = user => load({ 'rates.js': RATES, 'user.js': user });

    it('gives a warning with both ways out', async () => {
        const { rates } = await withUser("import { rate } from './rates.js';\nexport const atLoad = rate();");
        same(await warningFor(rates, { rate: nine }), [
            tooLate("'rate'", 'user.js:2'),
            'To run user.js again, import it with `import * as reader`, and add this after the swap:',
            '  await reload(reader);',
            'Or fake the module that it imports this from, at the top level of the test file:',
            '  Mock.module(imported, real => ({ ...real, rate: fake }));',
            'load-time-read:user.js:rate',
        ]);
    });

    for (const [file, declared] of [
        ['rates.js', 'export const rate = () => 20;\nexport const gross = 100 + rate(), total = () => gross;'],
        ['rates.js', 'export const rate = () => 20;\nconst gross = 100 + rate(); export const total = () => gross;'],
        [
            'rates.cjs',
            'exports.rate = () => 20;\nexports.gross = 100 + exports.rate(); exports.total = () => exports.gross;',
        ],
    ]) {
        it(`offers to swap the result where the file reads its own export: ${declared.split('\n')[1]}`, async () => {
            const { rates } = await load({ [file]: declared });
            same(await warningFor(rates, { rate: nine }), [
                tooLate("'rate'", `${file}:2`),
                `${file} declares what it reads there, so it would read the real one under reload or Mock.module too.`,
                'Swap the value that it computes from it instead, on the module or on its `internals`.',
                "Or move 'rate' to another file, and fake that file with Mock.module.",
                `load-time-read:${file}:rate`,
            ]);
            const holder = 'gross' in rates ? rates : internals(rates);
            same(await warningFor(holder, { gross: 109 }, () => same(rates.total(), 109)), undefined);
        });
    }

    it('offers to reload a file that holds the object of another in a variable', async () => {
        const { rates, user } = await withUser(
            "import { table } from './rates.js'; const held = table;\nexport const atLoad = held.low;",
        );
        same(await warningFor(rates.table, { low: 2 }), [
            tooLate("'low'", 'user.js:2'),
            'If user.js got that object from another file, import it with `import * as reader`, and add this after the swap:',
            '  await reload(reader);',
            'If it makes the object itself, swap the value that it computes instead, on the module or on its `internals`.',
            'load-time-read:user.js:low',
        ]);
        let reloaded;
        same(await warningFor(rates.table, { low: 2 }, async () => (reloaded = await reload(user))), undefined);
        same(user.atLoad, 2);
        reloaded.restore();
    });

    it('names three places, and counts the rest', async () => {
        const reader = name => [`${name}.js`, "import { rate } from './rates.js'; rate();"];
        const places = 'a.js:1, b.js:1, c.js:1';
        for (const [names, more] of [
            ['abc', ''],
            ['abcde', ' and 2 more'],
        ]) {
            const { rates } = await load({ 'rates.js': RATES, ...Object.fromEntries([...names].map(reader)) });
            same(firstLine(await warningFor(rates, { rate: nine })), tooLate("'rate'", places + more));
        }
    });

    it('is seen where a member of it was read', async () => {
        const { rates } = await withUser(
            "import * as rates from './rates.js';\nexport const atLoad = rates.table.low;",
        );
        same(firstLine(await warningFor(rates, { table: { low: 2 } })), tooLate("'table'", 'user.js:2'));
        same(firstLine(await warningFor(rates.table, { low: 2 })), tooLate("'low'", 'user.js:2'));
    });

    it('gives none for another name that has the new value', async () => {
        const { rates } = await withUser(
            "import { table } from './rates.js'; export const two = 2, atLoad = [two, table.low];",
        );
        same(await warningFor(rates, { low: 2 }), undefined);
        same(await warningFor(rates, { low: 1 }), undefined);
    });

    it('gives none where a function reads a plain fake too', async () => {
        const { rates } = await withUser(
            "import { rate } from './rates.js'; rate(); export const later = () => rate();",
        );
        same(await warningFor(rates, { rate: nine }), undefined);
    });

    it('goes by the calls of a recorded function, also by those that were cleared', async () => {
        const { rates, user } = await withUser(
            "import { rate } from './rates.js';\nrate(); export const later = () => rate();",
        );
        same(firstLine(await warningFor(rates, { rate: Mock.fn() })), tooLate("'rate'", 'user.js:2'));
        const rate = Mock.fn();
        same(await warningFor(rates, { rate }, () => [rate.mock.calls, user.later(), rate.mockClear()]), undefined);
    });

    it('takes a whole mock for a plain fake, since it is used without a call', async () => {
        const { rates } = await withUser(`
            import { rate, Tax } from './rates.js';
            export const atLoad = [Tax.name, rate.name], later = () => [Tax.name, rate.name];`);
        same(await warningFor(rates, { Tax: Mock.of(rates.Tax), rate: Mock.of(rates.rate).mock }), undefined);
    });

    it("is in a recorded function's failure, under the swap and after it", async () => {
        const { rates } = await withUser("import { rate } from './rates.js';\nrate();");
        const rate = Mock.fn();
        const saysWhy = () => failureOf(() => verifyThat(rate).wasCalled()).includes(tooLate("'rate'", 'user.js:2'));
        await warningFor(rates, { rate }, () => same(saysWhy(), true));
        same(saysWhy(), true);
    });

    it('is given for withSwap too', async () => {
        const { rates } = await withUser("import { rate } from './rates.js';\nrate();");
        same(firstLine(await warning(() => withSwap(rates, { rate: nine }, () => {}))), tooLate("'rate'", 'user.js:2'));
    });

    it('gives none while the file is reloaded, and gives one again after that', async () => {
        const { rates, user } = await withUser("import { rate } from './rates.js';\nexport const atLoad = rate();");
        let reloaded;
        same(await warningFor(rates, { rate: nine }, async () => (reloaded = await reload(user))), undefined);
        reloaded.restore();
        same(firstLine(await warningFor(rates, { rate: () => 8 })), tooLate("'rate'", 'user.js:2'));
    });
});

describe('a swap of a variable of the environment', () => {
    it('offers to replace the file that read it', async () => {
        await load({ 'settings.js': 'export const region = process.env.CORNER_REGION;' });
        same(await warningFor(process.env, { CORNER_REGION: 'eu' }), [
            tooLate('process.env.CORNER_REGION', 'settings.js:1'),
            'To run settings.js again, import it with `import * as reader`, and add this after the swap:',
            '  await reload(reader);',
            'Or, if that file is not the one under test, mock it at the top level of the test file:',
            '  Mock.module(reader);',
            'load-time-read:settings.js:CORNER_REGION',
        ]);
    });

    it('gives no warning where it changes nothing, or no longer holds', async () => {
        await load({ 'settings.js': 'export const zone = process.env.CORNER_ZONE;' });
        same(await warningFor({}, { CORNER_ZONE: 'eu' }), undefined);
        same(await warningFor(process.env, { CORNER_ZONE: 'eu' }, () => (process.env.CORNER_ZONE = 'us')), undefined);
    });
});

describe('a read in a CommonJS file', () => {
    it('is seen on its own exports', async () => {
        const { rates } = await load({ 'rates.cjs': 'exports.base = () => 1;\nexports.twice = 2 * exports.base();' });
        same(firstLine(await warningFor(rates, { base: nine })), tooLate("'base'", 'rates.cjs:2'));
    });

    it('is no miss where the copy follows the swap', async () => {
        const { rates } = await load({
            'rates.cjs': 'exports.base = () => 1;',
            'barrel.cjs': "const rates = require('./rates.cjs'); exports.renamed = rates.base;",
        });
        same(await warningFor(rates, { base: nine }), undefined);
    });
});

describe('a use that no swap can reach', () => {
    it('is named inside a wrapper', async () => {
        const { rates } = await load({
            'rates.js': `
                export var Rates;
                (function (Rates) {
                    function base() { return 1; }
                    Rates.base = base;
                    Rates.total = () => base();
                })(Rates || (Rates = {}));`,
        });
        same(await warningFor(rates.Rates, { base: nine }), [
            "The swap of 'base' can't reach rates.js:5, which calls it by a name inside a namespace or a wrapper.",
            'Call it there as a member of its object, or catch that call with intercept.',
            'missed-swap:rates.js:base',
        ]);
    });

    itIn('node')('is named where the compiler has inlined it', async () => {
        const files = {
            'levels.ts': 'export enum Level { Low = 1 }\nexport const read = () => Level.Low;',
            'main.spec.js': "import * as levels from './levels.ts'; export default { levels };",
        };
        const { levels } = await loadBundle(files, { bundler: 'esbuild' });
        same(await warningFor(levels.Level, { Low: 2 }), [
            "The swap of 'Low' can't reach levels.ts:2, where the compiler has put in its value.",
            'Declare it as a plain object with `as const`, in place of the enum.',
            'missed-swap:levels.ts:Low',
        ]);
    });
});
