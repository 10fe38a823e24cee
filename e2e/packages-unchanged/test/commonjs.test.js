import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import { afterEach, describe, it } from 'node:test';
import { internals, Mock, restoreAll, swap, withSwap } from 'mockswap';
import { compile, compilers } from './compilers.js';
import { load, write } from './scratch.js';

afterEach(restoreAll);

const A = 'function a() { return 1; } const read = () => a();';
const two = () => 2;

/** What `read` gives before, during and after a swap. */
function around(target, replacements, read) {
    const before = read();
    const swapped = swap(target, replacements);
    const during = read();
    swapped.restore();
    return [before, during, read()];
}

describe('CommonJS as people write it', () => {
    const exportings = [
        `${A} module.exports = { a, read };`,
        `${A} exports.a = a; module.exports.read = read;`,
        `${A} Object.assign(exports, { a, read });`,
        `${A} const api = { a, read }; module.exports = api;`,
        `${A} module.exports = exports = read; exports.a = a; exports.read = read;`,
        `${A} module.exports = { get a() { return a; }, read };`,
        `${A} Object.defineProperty(exports, 'a', { value: a, writable: true }); exports.read = read;`,
        `${A} module.exports = { a, read }; if (exports) return\nconst late = 1;`,
        `${A} if (exports) { return module.exports = { a, read }; }`,
        `const package = {}, interface = 1; var let; ${A} module.exports = { a, read };`,
        `'use strict'\n${A} module.exports = { a, read } // end`,
        `#!/usr/bin/env node\n${A} var eval, arguments; module.exports = { a, read };`,
        `\uFEFF${A}\r\nmodule.exports = { a, read };\r\n`,
        'const one = () => 1; module.exports = { a: one, read: () => one() };',
        'const one = () => 1; const api = { a: one, read: () => one() }; module.exports = api;',
        'const a = exports.a = () => 1; exports.read = () => a();',
        'exports.a = () => 1; exports.read = () => exports.a();',
        'module.exports = { a() { return 1; }, read() { return this.a(); } };',
    ];
    for (const source of exportings) {
        it(`a module's own call follows a swap: ${JSON.stringify(source.replace(A, '...'))}`, async () => {
            const [module] = await load({ 'a.cjs': source });
            const descriptors = Object.getOwnPropertyDescriptors(module);
            assert.deepEqual(
                around(module, { a: two }, () => [module.a(), module.read()].join()),
                ['1,1', '2,2', '1,1'],
            );
            assert.deepEqual(Object.getOwnPropertyDescriptors(module), descriptors);
        });
    }

    const importings = [
        "const { a } = require('./a.cjs');",
        'const { a } = require(`./a.cjs`);',
        "var { a: b = null } = require('./a.cjs'), a = () => b();",
        "const a = require('./a.cjs').a;",
        "const all = require('./a.cjs'); const { a } = all;",
        "let a; ({ a } = require('./a.cjs'));",
        "const { a } = require('./a.cjs')\nrequire('./a.cjs').a()\ndelete require.cache.nothing;",
    ];
    for (const source of importings) {
        it(`an importer follows a swap: ${JSON.stringify(source)}`, async () => {
            for (const kind of ['live', 'plain']) {
                const [module, user] = await load({
                    [`${kind}/a.cjs`]: `${A} module.exports = { a };`,
                    'b.cjs': `${source.replaceAll('./', `./${kind}/`)} exports.use = () => a();`,
                });
                assert.deepEqual(around(module, { a: two }, user.use), [1, 2, 1]);
            }
        });
    }

    const barrels = [
        "module.exports = require('./a.cjs');",
        "module.exports = { ...require('./a.cjs') };",
        "module.exports = Object.assign({}, require('./a.cjs'));",
        "const { a } = require('./a.cjs'); module.exports = { a };",
        "exports.a = require('./a.cjs').a;",
        "const all = require('./a.cjs'); for (const key in all) exports[key] = all[key];",
    ];
    for (const source of barrels) {
        it(`a swap on a barrel or behind it reaches all: ${source}`, async () => {
            const [module, barrel, user] = await load({
                'a.cjs': `${A} module.exports = { a, read };`,
                'barrel.cjs': source,
                'b.cjs': "const { a } = require('./barrel.cjs'); exports.use = () => a();",
            });
            const read = () => [module.read(), barrel.a(), user.use()].join();
            for (const target of [module, barrel])
                assert.deepEqual(around(target, { a: two }, read), ['1,1,1', '2,2,2', '1,1,1']);
        });
    }

    it('names taken from a builtin, or from a member of one, follow a swap', async () => {
        const [user] = await load({
            'a.cjs': `const { hostname } = require('os'), { readFile } = require('node:fs').promises;
                const { promises: { stat } } = require('fs');
                exports.read = () => [hostname, readFile, stat];`,
        });
        const real = user.read();
        swap(os, { hostname: 1 });
        swap(fs.promises, { readFile: 2, stat: 3 });
        assert.deepEqual(user.read(), [1, 2, 3]);
        restoreAll();
        assert.deepEqual(user.read(), real);
    });

    for (const kind of ['live', 'plain']) {
        it(`a module that loads during a swap of a ${kind} one gets each layer, and then the original`, () => {
            const project = write({
                [`${kind}/a.cjs`]: 'exports.a = 1;',
                'barrel.cjs': `module.exports = { ...require('./${kind}/a.cjs') };`,
                'b.cjs': "const { a } = require('./barrel.cjs'); exports.read = () => a;",
            });
            const [first, second, third] = [2, 3, 4].map(a => swap(project.require(`${kind}/a.cjs`), { a }));
            const { read } = project.require('b.cjs');
            const seen = [second, third, first].map(layer => (layer.restore(), read()));
            assert.deepEqual(seen, [4, 2, 1]);
        });
    }

    it('an ES importer follows a swap, on the exports or on its namespace', async () => {
        const [module, user] = await load({
            'a.cjs': `${A} module.exports = { a, read };`,
            'b.js': "import * as all from './a.cjs'; import { a, read } from './a.cjs'; export { all }; export const use = () => a() + read();",
        });
        for (const target of [module, user.all]) assert.deepEqual(around(target, { a: two }, user.use), [2, 4, 2]);
    });

    it('leaves a variable that the importer has changed since', async () => {
        const [module, user] = await load({
            'a.cjs': 'exports.a = 1;',
            'b.cjs': "let { a } = require('./a.cjs'); a += 10; exports.read = () => a;",
        });
        assert.deepEqual(around(module, { a: 2 }, user.read), [11, 11, 11]);
    });

    it('loads no module that the file would not, and none twice', async () => {
        const project = write({
            'log.cjs': 'module.exports = [];',
            'never.cjs': "require('./log.cjs').push('never');",
            'fresh.cjs': "require('./log.cjs').push('fresh'); delete require.cache[__filename];",
            'main.cjs': `let a = 1; a ||= require('./never.cjs'); const b = a ? 0 : require('./never.cjs');
                const fresh = require('./fresh.cjs'); exports.a = a;`,
        });
        project.require('main.cjs');
        assert.deepEqual(project.require('log.cjs'), ['fresh']);
    });

    it('survives a cycle of barrels', async () => {
        const [a, b] = await load({
            'a.cjs': "exports.a = () => 1; Object.assign(exports, require('./b.cjs'));",
            'b.cjs': "exports.b = () => 1; Object.assign(exports, require('./a.cjs'));",
        });
        for (const target of [a, b])
            assert.deepEqual(
                around(target, { a: two, b: two }, () => a.a() + a.b() + b.a() + b.b()),
                [4, 8, 4],
            );
    });

    it('refuses frozen exports, and changes nothing', async () => {
        const [module] = await load({ 'a.cjs': `${A} module.exports = Object.freeze({ a, read });` });
        assert.throws(() => swap(module, { a: two }), /frozen/);
        assert.equal(module.read(), 1);
    });

    it('has internals where it exports one function', async () => {
        const [read] = await load({ 'a.cjs': `${A} module.exports = read;` });
        assert.deepEqual(around(internals(read), { a: two }, read), [1, 2, 1]);
    });
});

const SOURCES = {
    'legacy.cjs': 'exports.old = () => 1;',
    'shop.ts': `
        export const VAT = 20, LIMIT = 10;
        export function fn() { return 1; }
        export const arrow = () => 1;
        export class Cart { size() { return 1; } }
        export enum Level { Low = 1 }
        export let count = 0;
        export const add = () => ++count;
        const hidden = () => 1;
        const local = () => 1;
        export { local as renamed };
        export default function main() { return 1; }
        export const inside = () =>
            [VAT, fn(), arrow(), new Cart().size(), Level.Low, local(), main(), hidden()].join();`,
    'anonymous.ts': 'export default () => 1;',
    'barrel.ts': `
        export * from './shop.cjs';
        export { fn as other, default as main } from './shop.cjs';
        import { arrow } from './shop.cjs';
        export { arrow as passed };`,
    'user.ts': `
        import { fn, other, passed, main, VAT } from './barrel.cjs';
        import anonymous from './anonymous.cjs';
        import * as shop from './shop.cjs';
        import * as legacy from './legacy.cjs';
        import * as os from 'node:os';
        import { hostname } from 'node:os';
        export const LIMIT = 10;
        export const namespaces = { shop, legacy, os };
        export const outside = () => [VAT, fn(), other(), shop.fn(), passed(), main(), anonymous(), legacy.old()].join();
        export const hosts = () => [os.hostname(), hostname()];`,
};

for (const [name, compiler] of Object.entries(compilers)) {
    describe(`the output of ${name}`, async () => {
        const [legacy, shop, anonymous, barrel, user] = await load(compile(compiler, SOURCES));
        const [INSIDE, OUTSIDE] = ['20,1,1,1,1,1,1,1', '20,1,1,1,1,1,1,1'];

        it("swaps each kind of export for the module's own code", () => {
            const Cart = class {
                size = two;
            };
            const fakes = { VAT: 7, fn: two, arrow: two, Cart, renamed: two, default: two };
            assert.deepEqual(around(shop, fakes, shop.inside), [INSIDE, '7,2,2,2,1,2,2,1', INSIDE]);
            assert.deepEqual(
                around(shop, { Level: { Low: 2 } }, () => user.namespaces.shop.Level.Low),
                [1, 2, 1],
            );
        });

        it('swaps the variable behind `export default name`', async () => {
            const source = 'const one = () => 1; export const read = () => one(); export default one;';
            const [module] = await load(compile(compiler, { 'a.ts': source }));
            assert.deepEqual(around(module, { default: two }, module.read), [1, 2, 1]);
        });

        it("swaps through an `import * as` of an object that is no module's own, as a mock factory's is", async () => {
            const project = write(
                compile(compiler, {
                    'made.cjs': 'module.exports = { a: () => 1 };',
                    'user.ts':
                        "import * as made from './made.cjs'; import { a } from './made.cjs'; export const copy = made, read = () => a();",
                }),
                'plain',
            );
            const { copy, read } = project.require('user.cjs');
            delete createRequire(import.meta.url).cache[project.path('made.cjs')];
            assert.deepEqual(around(copy, { a: two }, read), [1, 2, 1]);
            assert.deepEqual(
                around(copy, { a: two }, () => copy.default.a()),
                [1, 2, 1],
            );
        });

        it('swaps behind a barrel', () => {
            const fakes = { VAT: 7, fn: two, arrow: two, default: two };
            assert.deepEqual(around(shop, fakes, user.outside), [OUTSIDE, '7,2,2,2,2,2,1,1', OUTSIDE]);
            assert.equal(around(anonymous, { default: two }, user.outside)[1], '20,1,1,1,1,1,2,1');
        });

        it('swaps on a barrel', () => {
            const read = () => `${shop.inside()} ${user.outside()}`;
            const [before, during, after] = around(barrel, { VAT: 7, other: two, passed: two, main: two }, read);
            assert.deepEqual([during, after], ['7,2,2,1,1,1,2,1 7,2,2,2,2,2,1,1', before]);
        });

        it('swaps through what `import * as` gives', () => {
            const { namespaces } = user;
            assert.equal(around(namespaces.shop, { fn: two }, shop.inside)[1], '20,2,1,1,1,1,1,1');
            for (const target of [legacy, namespaces.legacy])
                assert.deepEqual(around(target, { old: two }, user.outside), [OUTSIDE, '20,1,1,1,1,1,1,2', OUTSIDE]);
            const real = user.hosts();
            for (const target of [os, namespaces.os])
                assert.deepEqual(around(target, { hostname: two }, user.hosts), [real, [2, 2], real]);
        });

        it('keeps apart two exports that only happen to be equal', () => {
            const read = () => [shop.LIMIT, user.LIMIT];
            assert.deepEqual(around(shop, { LIMIT: 1 }, read)[1], [1, 10]);
            assert.deepEqual(around(user, { LIMIT: 1 }, read)[1], [10, 1]);
        });

        it('keeps a variable live', () => {
            assert.deepEqual(
                around(shop, { count: 10 }, () => (shop.add(), barrel.count)),
                [1, 11, 2],
            );
        });

        it('has internals', () => {
            const read = () => `${shop.inside()} ${user.outside()}`;
            const [before, during, after] = around(internals(shop), { hidden: two, VAT: 7, fn: two }, read);
            assert.deepEqual([during, after], ['7,2,1,1,1,1,1,2 7,2,2,2,1,1,1,1', before]);
        });

        it('takes a spy over a swap, and withSwap', () => {
            const swapped = swap(barrel, { fn: two });
            const spy = Mock.spy(shop, { only: ['fn'] });
            assert.equal(user.outside(), '20,2,2,2,1,1,1,1');
            swapped.restore();
            assert.deepEqual([shop.inside(), shop.fn.mock.calls.length], [INSIDE, 4]);
            spy.restore();
            assert.equal(withSwap(barrel, { other: two }, shop.inside), '20,2,1,1,1,1,1,1');
            assert.equal(user.outside(), OUTSIDE);
        });
    });
}
