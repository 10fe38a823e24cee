import { Mock, swap, withSwap } from 'mockswap';
import { itIn, refusal, same, under, warning } from '../support/checks.js';
import { compiledBy, load } from '../support/programs.js';

const nine = () => 9;
const TIME = 'export const hour = () => 15, minute = () => 30, zone = "UTC"; export default () => "now";';

/** What `read` gives to other code, while the body of a `withSwap` is under way. */
async function beside(target, replacements, read) {
    const body = withSwap(target, replacements, async () => {});
    const seen = read();
    await body;
    return seen;
}

describe('an ES package', () => {
    const FILES = {
        'node_modules/time/index.js': `${TIME} export class Clock { real = true; }`,
        'node_modules/other/index.js': TIME,
        'user.js': `
            import now, { hour } from 'time';
            import * as time from 'time';
            import * as other from 'other';
            export const read = () => [now(), hour(), time.minute(), other.hour()];
            export const whole = () => time;
            export const wholeOther = () => other;`,
    };

    it('is swapped for each way to import it, and no other package is', async () => {
        const { time, user } = await load(FILES);
        same(under(time, { hour: nine }, user.read), ['now', 9, 30, 15]);
        same(under(time, { minute: nine, default: nine }, user.read), [9, 15, 9, 15]);
    });

    it('keeps each swap while others come and go', async () => {
        const { time, other, user } = await load(FILES);
        const first = swap(time, { hour: nine });
        const second = swap(time, { minute: nine });
        same(under(time, { hour: () => 8 }, user.read), ['now', 8, 9, 15]);
        same(under(other, { hour: nine }, user.read), ['now', 9, 9, 9]);
        first.restore();
        same(user.read(), ['now', 15, 9, 15]);
        second.restore();
        same(user.read(), ['now', 15, 30, 15]);
    });

    it('is real beside withSwap, also under a swap that has come and gone', async () => {
        const { time, user } = await load(FILES);
        same(await beside(time, { hour: nine, default: nine }, user.read), ['now', 15, 30, 15]);
        const afterSwap = () => (swap(time, { hour: nine }).restore(), user.read());
        same(await beside(time, { hour: nine }, afterSwap), ['now', 15, 30, 15]);
    });

    it('is swapped under each name that it is imported by, and leaves no hook behind', async () => {
        const { time, user } = await load({
            'node_modules/time/index.js': TIME,
            'user.js': `
                import { hour } from 'time';
                import { hour as deep } from 'time/index.js';
                export const read = () => [hour(), deep()];`,
        });
        same(under(time, { hour: nine }, user.read), [9, 9]);
        same(globalThis[Symbol.for('mockswap.dependencies')].read, undefined);
    });

    it('calls through a spy', async () => {
        const { time, user } = await load(FILES);
        const spy = Mock.spy(time, { only: ['hour'] });
        same([user.read(), spy.functionCallLookup.hour.length], [['now', 15, 30, 15], 1]);
    });

    itIn('node', 'esbuild')('is handed on with its fakes, as an object like the real one', async () => {
        const { time, other, user } = await load(FILES);
        swap(time, { hour: nine });
        const whole = user.whole();
        same(Object.keys(whole), Object.keys(time));
        same([{ ...whole }.hour, whole.zone, 'hour' in whole, 'second' in whole], [nine, 'UTC', true, false]);
        same(Object.getOwnPropertyDescriptor(whole, 'hour').get(), nine);
        same(Object.getOwnPropertyDescriptor(whole, 'second'), undefined);
        same(Object.getPrototypeOf(whole), Object.getPrototypeOf(time));
        same(user.wholeOther() === other, true);
        same(under(whole, { minute: nine }, user.read), ['now', 9, 9, 15]);
    });

    it('is handed on as it is, where each fake is the real thing', async () => {
        const { time, user } = await load(FILES);
        swap(time, { zone: 'UTC' });
        same(user.whole() === time, true);
        swap(time, { hour: nine });
        same(user.whole().hour, nine);
    });

    it('refuses a name that it lacks', async () => {
        const { time } = await load(FILES);
        same(await refusal(() => swap(time, { huor: nine })), [
            "The module has no export named 'huor'. Did you mean 'hour'?",
        ]);
    });
});

describe('a package that is one function', () => {
    const FILES = {
        'node_modules/date/index.cjs': `
            module.exports = function date(day) { if (new.target) this.day = day; else return 'real ' + day; };
            module.exports.unit = 'ms';
            module.exports.parse = () => 'real';`,
        'user.cjs': `
            const date = require('date');
            exports.read = () => [date(1), date.unit, date.parse()];
            exports.make = () => new date(1);
            exports.extend = () => new (class Later extends date { later = true; })(1);
            exports.whole = () => date;`,
    };

    it('is replaced as its default export, and keeps the members that the fake lacks', async () => {
        const { date, user } = await load(FILES);
        const fake = Object.assign(day => `fake ${day}`, { parse: nine, default: 'not this' });
        same(under(date, { default: fake }, user.read), ['fake 1', 'ms', 9]);
        swap(date, { default: fake });
        same(user.whole().default === fake, true);
    });

    it('gains no member by that, and is real beside withSwap', async () => {
        const { date, user } = await load(FILES);
        same(
            under(date, { default: nine }, () => 'default' in date),
            false,
        );
        same(await beside(date, { default: nine }, user.read), ['real 1', 'ms', 'real']);
    });

    it('is constructed and extended as its fake', async () => {
        const { date, user } = await load(FILES);
        class Fake {
            constructor() {
                this.target = new.target.name;
            }
        }
        swap(date, { default: Fake });
        same([{ ...user.make() }, { ...user.extend() }], [{ target: 'Fake' }, { target: 'Later', later: true }]);
    });

    it('has its members changed in place', async () => {
        const { date, user } = await load(FILES);
        same(
            under(date, { unit: 's' }, () => [...user.read(), date.unit, user.whole() === date]),
            ['real 1', 's', 'real', 's', true],
        );
    });

    it('is still itself where it is frozen, and only a member is swapped', async () => {
        const { date, user } = await load({
            ...FILES,
            'node_modules/date/index.cjs': `${FILES['node_modules/date/index.cjs']} Object.freeze(module.exports);`,
        });
        swap(date, { parse: nine });
        same([user.read(), user.whole().default === date, user.make().day], [['real 1', 'ms', 9], true, 1]);
    });

    it('has a default export of its own, where it is marked as compiled', async () => {
        const { date, user } = await load({
            'node_modules/date/index.cjs': `
                module.exports = Object.freeze(Object.assign(() => 'whole', { __esModule: true, default: () => 'inner', unit: 'ms' }));`,
            'user.cjs': "const date = require('date'); exports.read = () => [date(), date.default(), date.unit];",
        });
        same(under(date, { default: nine }, user.read), ['whole', 9, 'ms']);
        same(under(date, { unit: 's' }, user.read), ['whole', 'inner', 's']);
    });

    itIn('node', 'esbuild')('is swapped from a default import of it', async () => {
        const { user } = await load({
            'node_modules/date/index.cjs': FILES['node_modules/date/index.cjs'],
            'user.js':
                "import date from 'date'; export const read = () => [date(1), date.unit]; export const whole = () => date;",
        });
        const date = user.whole();
        same(under(date, { default: Object.assign(() => 9, { unit: 'h' }) }, user.read), [9, 'h']);
        same(
            under(date, { unit: 's' }, () => [...user.read(), date.unit]),
            ['real 1', 's', 's'],
        );
        same(
            under(date, { default: nine }, () => 'default' in date),
            false,
        );
        same(await beside(date, { default: nine }, user.read), ['real 1', 'ms']);
        const spy = Mock.spy(date, { only: ['parse'] });
        spy.setupFunction('default', nine);
        same(user.read()[0], 9);
    });
});

describe('a frozen object that a package exports', () => {
    const FILES = {
        'node_modules/schema/index.js': `
            export const string = () => 'real', number = () => 'real';
            export const z = Object.freeze({ string, number });
            export default Object.freeze({ string, number: () => 'of default' });`,
        'user.js': `
            import whole, { z, string, number } from 'schema';
            import * as schema from 'schema';
            export const read = () => [string(), z.string(), whole.string(), schema.z.string()];
            export const numbers = () => [number(), whole.number()];
            export const objects = () => ({ whole, z, schema });`,
    };

    itIn('node', 'esbuild')('has its members swapped for the files that import it', async () => {
        const { user } = await load(FILES);
        same(under(user.objects().z, { string: nine }, user.read), ['real', 9, 'real', 9]);
    });

    itIn('node', 'esbuild')('takes along a named import of the same member, as the default export', async () => {
        const { user } = await load(FILES);
        same(under(user.objects().whole, { string: nine }, user.read), [9, 'real', 9, 'real']);
        same(under(user.objects().whole, { number: nine }, user.numbers), ['real', 9]);
    });

    itIn('node', 'esbuild')('follows a swap on the module, as the default export with the same member', async () => {
        const { schema, user } = await load(FILES);
        same(under(schema, { string: nine }, user.read), [9, 'real', 9, 'real']);
        same(under(schema, { number: nine }, user.numbers), [9, 'of default']);
    });

    itIn('node', 'esbuild')('keeps a swap on it when one on the module comes off', async () => {
        const { schema, user } = await load(FILES);
        const { whole } = user.objects();
        swap(whole, { string: nine });
        same(under(schema, { string: () => 8 }, user.read)[0], 8);
        same(user.read(), [9, 'real', 9, 'real']);
    });

    itIn('node', 'esbuild')('is real beside withSwap', async () => {
        const { schema, user } = await load(FILES);
        const { whole, z } = user.objects();
        for (const target of [z, whole, schema])
            same(await beside(target, { string: nine }, user.read), ['real', 'real', 'real', 'real']);
    });

    itIn('node', 'esbuild')('has its fakes in a module that is handed on, whatever else is swapped', async () => {
        const { user } = await load(FILES);
        const { time } = await load({ 'node_modules/time/index.js': TIME, 'user.js': '' });
        swap(time, { hour: nine });
        swap(user.objects().z, { string: nine });
        same(user.objects().schema.z.string, nine);
    });

    itIn('node', 'esbuild')('is replaced as a whole', async () => {
        const { user } = await load(FILES);
        same(under(user.objects().whole, { default: { string: nine } }, user.read), ['real', 'real', 9, 'real']);
    });
});

describe('an open object that a package exports', () => {
    const FILES = {
        'node_modules/web/index.js':
            'export const get = () => "real"; export const client = { get }; export default { get };',
        'user.js': `
            import whole, { client, get } from 'web';
            export const objects = () => ({ whole, client });`,
    };

    itIn('node', 'esbuild')('is changed in place, and takes new members', async () => {
        const { web, user } = await load(FILES);
        swap(user.objects().client, { get: nine, post: nine });
        same([web.client.get, web.client.post, user.objects().client === web.client], [nine, nine, true]);
    });

    itIn('node', 'esbuild')('has no default export of its own, unless it is one', async () => {
        const { web, user } = await load(FILES);
        swap(user.objects().client, { default: nine });
        same(web.client.default, nine);
    });

    itIn('node', 'esbuild')('is changed in place by a swap on the module, as the default export', async () => {
        const { web, user } = await load(FILES);
        const { whole } = user.objects();
        swap(web, { get: nine });
        same([whole.get, user.objects().whole === whole], [nine, true]);
    });
});

describe('a CommonJS package', () => {
    itIn('node')('leaves a spy that goes over a swap in place', async () => {
        const { time, user } = await load({
            'node_modules/time/index.cjs': 'exports.hour = () => 15;',
            'user.cjs': "const time = require('time'); exports.read = () => time.hour();",
        });
        swap(time, { hour: nine });
        time.hour = () => 8;
        same(user.read(), 8);
    });

    itIn('node')('is swapped for a named import, which Node gives a copy', async () => {
        const { time, user } = await load({
            'node_modules/time/index.cjs': 'exports.hour = () => 15; Object.assign(exports, { minute: () => 30 });',
            'user.js':
                "import all, { hour } from 'time'; export const read = () => [hour(), all.hour(), all.minute()];",
        });
        same(under(time, { hour: nine, minute: nine }, user.read), [9, 9, 9]);
        same(under(time, { default: { hour: nine, minute: nine } }, user.read), [15, 9, 9]);
    });
});

describe('a JSON file', () => {
    itIn('node')('has its keys swapped, which Node gives only under default', async () => {
        const { limits, read } = await load({
            'limits.json': '{ "most": 5, "least": 1 }',
            'user.js':
                "import limits from './limits.json' with { type: 'json' }; export const read = () => ({ ...limits });",
            'main.spec.js': `
                import * as limits from './limits.json' with { type: 'json' };
                import { read } from './user.js';
                export default { limits, read };`,
        });
        same(under(limits, { most: 9 }, read), { most: 9, least: 1 });
        same(under(limits, { default: { most: 9 } }, read), { most: 9 });
        same(
            (await refusal(() => swap(limits, { mots: 9 })))[0].split('.')[0],
            "The module has no export named 'mots'",
        );
    });
});

describe("a project's barrel of a package", () => {
    const withBarrel = (barrel, name = 'time') =>
        load({
            [`node_modules/${name}/index.js`]: TIME,
            'node_modules/other/index.js': 'export const second = () => 1, hour = () => 1;',
            'barrel.js': barrel,
            'main.spec.js': `
                import * as time from '${name}';
                import * as barrel from './barrel.js';
                export default { time, barrel };`,
        });
    const missing = (name, key, as = key) => [
        `The swap of '${key}' misses some files: barrel.js re-exports it from ${name}, and what imports it from there keeps the real one.`,
        `Add this under "mockswap" in package.json: "packages": ["${name}"]`,
        `missed-swap:barrel.js:${as}`,
    ];
    const warnsOf = (time, key) => warning(() => swap(time, { [key]: nine }));

    itIn('node')('warns for each export that it passes on by name, and for no other', async () => {
        const { time } = await withBarrel(
            "export const minute = 1; export { hour as h } from 'time'; export { hour } from 'other';",
        );
        same(await warnsOf(time, 'hour'), missing('time', 'hour', 'h'));
        same(await warnsOf(time, 'minute'), undefined);
        const { time: unrelated } = await withBarrel("export { hour } from 'other'; export { zone } from 'time';");
        same(await warnsOf(unrelated, 'hour'), undefined);
    });

    itIn('node')('warns for a star, but not of the default export or a name that it covers', async () => {
        const { time } = await withBarrel(
            "export * from 'node:os'; export * from '@scope/time'; export const minute = 1;",
            '@scope/time',
        );
        same(await warnsOf(time, 'hour'), missing('@scope/time', 'hour'));
        same([await warnsOf(time, 'minute'), await warnsOf(time, 'default')], [undefined, undefined]);
    });

    itIn('node')('does not warn for a star of another package', async () => {
        const { time } = await withBarrel("export * from 'other'; export { zone } from 'time';");
        same(await warnsOf(time, 'hour'), undefined);
    });

    itIn('node')('refuses a swap on itself, which would reach nothing', async () => {
        const { barrel } = await withBarrel("export { hour } from 'time';");
        same(await refusal(() => swap(barrel, { hour: nine })), [
            "Can't replace 'hour': barrel.js re-exports it from time, and what imports it from there keeps the real one.",
            'Add this under "mockswap" in package.json: "packages": ["time"]',
        ]);
    });

    itIn('node')('is swapped once the package is listed', async () => {
        const { time, barrel } = await withBarrel("export { hour } from 'listed';", 'listed');
        same(
            under(time, { hour: nine }, () => barrel.hour()),
            9,
        );
    });

    itIn('node')('names the package of a deep import', async () => {
        const { time } = await load({
            'node_modules/time/index.js': '',
            'node_modules/time/deep.js': TIME,
            'barrel.js': "export { hour } from 'time/deep.js';",
            'main.spec.js': "import * as time from 'time/deep.js'; import './barrel.js'; export default { time };",
        });
        same(await warnsOf(time, 'hour'), missing('time', 'hour'));
    });

    itIn('node')('gives no warning where the package is changed in place', async () => {
        const { time, barrel } = await load({
            'node_modules/time/index.cjs': 'exports.hour = () => 15;',
            'barrel.cjs': compiledBy('tsc', "export { hour } from 'time';"),
        });
        same([await warnsOf(time, 'hour'), barrel.hour()], [undefined, 9]);
    });

    itIn('node')('warns in CommonJS where its own export is fixed too', async () => {
        const { time } = await load({
            'node_modules/time/index.cjs': 'module.exports = Object.freeze({ hour: () => 15 });',
            'barrel.cjs': "module.exports = Object.freeze({ ...require('time') });",
        });
        same((await warnsOf(time, 'hour')).at(-1), 'missed-swap:barrel.cjs:hour');
    });

    itIn('node')('lets the swap hold for the other files, where the warning is silenced', async () => {
        const { time, user } = await load({
            'node_modules/time/index.js': TIME,
            'barrel.js': "export { hour } from 'time';",
            'user.js': "import { hour } from 'time'; export const read = () => hour();",
        });
        swap(globalThis, { mockswapConfig: { silence: ['missed-swap'] } });
        same(under(time, { hour: nine }, user.read), 9);
    });

    itIn('node')('is swapped as it is in CommonJS, also where the package is frozen', async () => {
        const { time, barrel } = await load({
            'node_modules/time/index.cjs': 'module.exports = Object.freeze({ hour: () => 15, minute: () => 30 });',
            'barrel.cjs': "module.exports = { ...require('time') };",
        });
        same(
            under(time, { hour: nine }, () => [barrel.hour(), barrel.minute()]),
            [9, 30],
        );
    });
});
