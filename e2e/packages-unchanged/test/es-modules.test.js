import assert from 'node:assert/strict';
import * as os from 'node:os';
import { afterEach, describe, it } from 'node:test';
import { getCalls, internals, Mock, registerMock, replaceProperties, reset, restoreAll, swap, when } from 'mockswap';
import { load, write } from './scratch.js';

afterEach(restoreAll);

const CLOCK = {
    'clock.js': 'export const hour = () => 15; export let ticks = 0; export const tick = () => ++ticks;',
    'greet.js': "import { hour } from './clock.js'; export const greet = () => `at ${hour()}`;",
};

describe('each form of export', () => {
    const forms = [
        ['export function a() {}', 'a', 'a'],
        ['export async function* a() {}', 'a', 'a'],
        ['export class a {}', 'a', 'a'],
        ['export const b = 1, a = () => {}', 'a', 'a'],
        ['export let a = () => {}', 'a', 'a'],
        ['export var a = () => {}', 'a', 'a'],
        ['export const{a}={a(){}}', 'a', 'a'],
        ['export const { b: [c = () => {}], ...rest } = { b: [] }', 'c', 'c'],
        ['if (true) { for (var a of [function b() {}]); } export { a }', 'a', 'b'],
        ["const a = () => {}; export { a as 'kebab-name' }", 'kebab-name', 'a'],
        ['const a = () => {}; export { a as "\\"\\\\\\n\\u2028*/" }', '"\\\n\u2028*/', 'a'],
        ['const a = () => {}; export { a as __proto__ }', '__proto__', 'a'],
        ['export const constructor = () => {}', 'constructor', 'constructor'],
        ['export const größe = () => {}, \\u0061 = größe', 'a', 'größe'],
        ['export { a as default }; const a = () => {}', 'default', 'a'],
        ['export default function a() {}', 'default', 'a'],
        ['export default function () {}', 'default', 'default'],
        ['export/* a */default// b\nasync function/* ( */\n*() {}', 'default', 'default'],
        ['export default class A {}', 'default', 'A'],
        ['export default class {}', 'default', 'default'],
        ['export default class extends Map { static size = 1 }', 'default', 'default'],
        ["export default class { static name = 'own' }", 'default', 'own'],
        ['export default(class { static {} })', 'default', 'default'],
        ['export default()=>{}', 'default', 'default'],
        ['export default (function () {})', 'default', 'default'],
        ['export default (function a() {})', 'default', 'a'],
        ['export default (0, () => {})', 'default', ''],
        ['export default{ name: 7 }', 'default', 7],
        ['const a = () => {}; export default a', 'default', 'a'],
    ];
    for (const [source, key, name] of forms) {
        it(`swaps and restores ${JSON.stringify(source)}`, async () => {
            const reader = `import { ${JSON.stringify(key)} as it } from './a.js'; export const read = () => it;`;
            const [module, { read }] = await load({ 'a.js': source, 'b.js': reader });
            const [plain] = await load({ 'a.js': source }, 'plain');
            const real = read();
            assert.equal(real.name, name);
            assert.deepEqual(Reflect.ownKeys(module), Reflect.ownKeys(plain));
            const swapped = swap(module, { [key]: 'fake' });
            assert.equal(read(), 'fake');
            swapped.restore();
            assert.equal(read(), real);
        });
    }
});

describe('each form of re-export', () => {
    const forms = [
        ["export * from './a.js'", 'a'],
        ["export * from './other.js'; export * from './middle.js'", 'a'],
        ["export { a } from './a.js'", 'a'],
        ["export { a as 'b-c' } from './middle.js'", 'b-c'],
        ["export { a as default } from './a.js'", 'default'],
        ["export { default as b } from './a.js'", 'b'],
        ["export { a as b }\nimport { a } from './a.js'", 'b'],
        ["import b from './a.js'; export { b }", 'b'],
    ];
    for (const [source, key] of forms) {
        it(`reaches the defining module through ${JSON.stringify(source)}, and the other way`, async () => {
            const [module, , , barrel] = await load({
                'a.js': 'export const a = 1, read = () => a; export { a as default };',
                // With a barrel of stars, this makes a cycle.
                'middle.js': `${key === 'a' ? "export * from './barrel.js';" : ''} export * from './a.js';`,
                'other.js': 'export const other = 0;',
                'barrel.js': source,
            });
            swap(barrel, { [key]: 2 });
            assert.equal(module.read(), 2);
            swap(module, { a: 3 });
            assert.equal(barrel[key], 3);
            restoreAll();
            assert.deepEqual([module.read(), barrel[key]], [1, 1]);
        });
    }

    it("takes a barrel's own export over a star's", async () => {
        const [module, barrel] = await load({
            'a.js': 'export const a = 1;',
            'b.js': "export * from './a.js'; export const a = 1;",
        });
        swap(barrel, { a: 2 });
        assert.deepEqual([module.a, barrel.a], [1, 2]);
    });

    it('reaches a builtin and a CommonJS module', async () => {
        const [common, barrel] = await load({
            'a.cjs': 'function a() { return 1; } exports.a = a; exports.read = () => a();',
            'b.js': "export { hostname } from 'node:os'; export * from './a.cjs';",
        });
        swap(barrel, { hostname: () => 'fake', a: () => 2 });
        assert.deepEqual([os.hostname(), barrel.a(), common.read()], ['fake', 2, 2]);
    });

    it('keeps import attributes', async () => {
        const barrel = await write({
            'a.json': '[1]',
            'b.js': "export { default as list } from './a.json' with { type: 'json' }\nexport const b = 1",
        }).import('b.js');
        swap(barrel, { b: 2 });
        assert.deepEqual({ ...barrel }, { b: 2, list: [1] });
    });

    it('refuses a whole namespace, whose members can be swapped', async () => {
        const [module, barrel] = await load({
            'a.js': 'export const a = 1;',
            'b.js': "export * as all from './a.js';",
        });
        assert.throws(() => swap(barrel, { all: {} }), /swap\(module\["all"\]/);
        swap(barrel.all, { a: 2 });
        assert.equal(module.a, 2);
    });
});

describe('a transformed module', () => {
    const cases = {
        'imports itself': ["import * as me from './a.js'; export const a = 1, result = me.a;", 1],
        'awaits at its top level': ['export const a = 1, result = await Promise.resolve(a);', 1],
        'has a shebang': ['#!/usr/bin/env node\nexport const a = 1, result = a;', 1],
        'has a byte-order mark': ['\uFEFFexport const a = 1, result = a;', 1],
        'has CRLF': ['export const a = 1\r\nexport\r\ndefault\r\n2\r\nexport const result = `\r\n`\r\n', '\n'],
        'ends in a line comment': ['export const a = 1, result = a // end', 1],
        'ends in an unfinished statement': ['export let a = 1, result = 2; if (!a) result = 3', 2],
        'goes on after a default class': ['export let a, result; export default class {}\n[result] = [1]', 1],
        'goes on in the line of a default class': ['export let a, result; export default class {} result = 1', 1],
        'goes on after a default function': ['export let a, result; export default function () {}\n(result = 1)', 1],
        'has names like ours': [
            'const $ms_d = 1, $ms1_self = 2, $ms_v = 3; export default 4; export const a = 1, result = $ms_d + $ms1_self + $ms_v',
            6,
        ],
        'has one-letter names': [
            'const g = 1, m = 2, r = 3, k = 4, v = 5; export const a = 1, result = g + m + r + k + v',
            15,
        ],
        'shadows globals': [
            'const Symbol = 1, Object = 2, globalThis = 3, WeakMap = 4, undefined = 5; export default () => {}; export const a = 1, result = Symbol + Object + globalThis',
            6,
        ],
        'shadows each name of the global object': [
            "import { EOL as self } from 'node:os'; const global = 1, globalThis = 2, module = 3; export const a = 1, result = global + globalThis",
            3,
        ],
        'reads a constant too early': [
            'export let result; try { a } catch (e) { result = e.name } export const a = 1',
            'ReferenceError',
        ],
        'assigns to a local named like a constant': [
            'export const a = 1, result = (a => ++a)(1) + (() => { { var a; } return a = 3; })()',
            5,
        ],
        'reads the name of its default class early': [
            'export let a, result; export default class { static { result = this.name } }',
            'default',
        ],
        'has a function named require': [
            "export let a, result = 0; const require = () => ++result; const b = require('b')",
            1,
        ],
    };
    for (const [name, [source, result]] of Object.entries(cases)) {
        it(`runs as before, and can be swapped, where it ${name}`, async () => {
            for (const kind of ['plain', 'live', 'intercepted']) {
                const [module] = await load({ 'a.js': source }, kind);
                assert.equal(module.result, result);
                if (kind === 'plain') continue;
                swap(module, { a: 'fake' });
                assert.equal(module.a, 'fake');
            }
        });
    }

    const assignments = [
        'a = 2',
        'a++',
        'a &&= 2',
        '[a] = [2]',
        '({ b: a } = {})',
        '({ ...a } = {})',
        'for (a of [2]);',
        'for (a in [2]);',
        '{ let a; } (a) = 2',
        'switch (a = 2) { case 0: let a; }',
        '({ [a = 2](a) {} })',
        '((b = a = 2) => { var a; })()',
    ];
    for (const assignment of assignments) {
        it(`still throws at ${assignment} for a constant`, async () => {
            const [module] = await load({ 'a.js': `export const a = 1; export function assign() { ${assignment} }` });
            assert.throws(module.assign, TypeError);
            assert.throws(() => swap(module, { a: 2 }), /stays constant/);
        });
    }

    it('hoists its functions in an import cycle', async () => {
        const [a, b] = await load({
            'a.js': "import './b.js'; export default function () { return 1; } export function named() { return 2; }",
            'b.js': "import one, { named } from './a.js'; export const early = one() + named(), late = () => one();",
        });
        swap(a, { default: () => 5 });
        assert.deepEqual([b.early, b.late()], [3, 5]);
    });

    it('loads its imports in the same order', async () => {
        const step = name => `import { log } from './log.js'; log.push('${name}'); export const ${name} = 1;`;
        const [, { log }] = await load({
            'main.js': "export * from './c.js'; import { a } from './a.js'; export { b } from './b.js'; export { a };",
            'log.js': 'export const log = [];',
            ...Object.fromEntries([...'abc'].map(name => [`${name}.js`, step(name)])),
        });
        assert.deepEqual(log, ['c', 'a', 'b']);
    });

    it('throws from the same line and column', async () => {
        const source = 'export\ndefault\nclass {}\nconst b = 1; export const fail = () => new Error();';
        const [{ fail }] = await load({ 'a.js': source });
        assert.match(fail().stack, /a\.js:4:40\)/);
    });

    it("gets Node's own error where it doesn't parse", async () => {
        for (const name of ['a.js', 'a.cjs']) {
            await assert.rejects(load({ [name]: 'const a = ;' }), {
                name: 'SyntaxError',
                message: "Unexpected token ';'",
            });
        }
    });
});

describe('swap on an ES module', () => {
    it("is seen by an earlier importer and by the module's own calls, until each layer is off", async () => {
        const [clock, { greet }] = await load(CLOCK);
        const [first, second] = [1, 2].map(hour => swap(clock, { hour: () => hour }));
        first.restore();
        assert.equal(greet(), 'at 2');
        second.restore();
        assert.equal(greet(), 'at 15');
    });

    it('leaves a variable live', async () => {
        const [clock] = await load(CLOCK);
        clock.tick();
        const swapped = swap(clock, { ticks: 10 });
        assert.deepEqual([clock.tick(), clock.ticks], [11, 11]);
        swapped.restore();
        assert.equal(clock.tick(), 2);
    });

    it('changes nothing where one name is wrong', async () => {
        const [clock] = await load(CLOCK);
        assert.throws(() => swap(clock, { ticks: 1, huor: 2 }), /no export named 'huor'. Did you mean 'hour'\?/);
        assert.equal(clock.ticks, 0);
    });

    it("reaches the module's own calls to its default export", async () => {
        const [module] = await load({ 'a.js': 'export const a = () => 1, read = () => a(); export default a;' });
        const swapped = swap(module, { default: () => 2 });
        assert.equal(module.read(), 2);
        swapped.restore();
        swap(module, { a: () => 3, default: () => 4 });
        assert.deepEqual([module.a(), module.default()], [3, 4]);
    });

    it('refuses two values for one variable', async () => {
        const [module] = await load({ 'a.js': 'export const a = 1; export { a as b };' });
        assert.throws(() => swap(module, { a: 2, b: 3 }), /'a'.* 'b' is another name for it/);
        assert.equal(module.a, 1);
    });

    it('names the config that left a module out, also behind a barrel', async () => {
        const modules = await load({ 'plain/a.js': 'export const a = 1;', 'b.js': "export * from './plain/a.js';" });
        for (const module of modules) assert.throws(() => swap(module, { a: 2 }), /"exclude": \["\*\*\/plain\/\*\*"\]/);
    });

    it('says that a file is too large, whether it is an ES module or CommonJS', async () => {
        const padding = `// ${'x'.repeat(2_000_000)}`;
        const [module, commonJs] = await load({
            'a.js': `export const a = 1; ${padding}`,
            'b.cjs': `exports.a = 1; ${padding}`,
        });
        assert.throws(() => swap(module, { a: 2 }), /a\.js is too large to transform, over 2 MB/);
        assert.throws(() => swap(commonJs, { a: 2 }), /b\.cjs is too large to transform, over 2 MB/);
        assert.throws(() => internals(module), /a\.js is too large/);
        assert.deepEqual([module.a, commonJs.a], [1, 1]);
    });
});

describe('the limits that the docs state', () => {
    it("a copy, a subclass and a class's own name keep the original", async () => {
        const [module, user] = await load({
            'a.js': 'export class A { static own = () => A; }',
            'b.js': "import { A } from './a.js'; export const copy = A; export default A; export class B extends A {}",
        });
        const { A } = module;
        swap(module, { A: class {} });
        assert.deepEqual([user.copy, user.default, Object.getPrototypeOf(user.B), A.own()], [A, A, A, A]);
    });

    it('a getter that replaces a variable is read once', async () => {
        const [clock] = await load(CLOCK);
        let reads = 0;
        swap(clock, {
            get ticks() {
                return ++reads;
            },
        });
        assert.deepEqual([clock.ticks, clock.ticks], [1, 1]);
    });
});

describe('internals', () => {
    const PRICES = {
        'prices.js': `import { EOL } from 'node:os';
            const RATE = 2; let calls = 0;
            function round(n) { calls++; return Math.round(n); }
            export const price = n => round(n * RATE);
            export default 1;`,
    };

    it('lists the top-level names, and reads them live', async () => {
        const [prices] = await load(PRICES);
        const inside = internals(prices);
        prices.price(1);
        assert.deepEqual(Object.keys(inside), ['RATE', 'calls', 'round', 'price', 'default']);
        assert.equal(inside.calls, 1);
    });

    it('swaps private and exported names', async () => {
        const [prices] = await load(PRICES);
        swap(internals(prices), { round: Math.floor, RATE: 3 });
        assert.equal(prices.price(1.9), 5);
        swap(prices, { price: () => 1 });
        swap(internals(prices), { price: () => 2 });
        assert.equal(prices.price(), 2);
        restoreAll();
        assert.equal(prices.price(1.9), 4);
    });

    it('can be spied on', async () => {
        const [prices] = await load(PRICES);
        const spy = Mock.spy(internals(prices), { only: ['round'] });
        assert.equal(prices.price(1.2), 2);
        assert.deepEqual(spy.mock.round.mock.calls, [[2.4]]);
    });

    it('explains a wrong name, an import, an assignment and a wrong module', async () => {
        const [prices] = await load(PRICES);
        const [plain] = await load(PRICES, 'plain');
        assert.throws(() => swap(internals(prices), { ruond: 1 }), /no top-level name 'ruond'. Did you mean 'round'/);
        assert.throws(() => swap(internals(prices), { EOL: '' }), /no top-level name 'EOL'/);
        assert.throws(() => (internals(prices).RATE = 1), /Use swap\(internals\(module\), \{ RATE: value \}\)/);
        assert.throws(() => internals(plain), /transform has seen[^]*"exclude"/);
        assert.throws(() => internals({ a: 1 }), /needs a module/);
        assert.throws(() => internals('./prices.js'), { name: 'MisuseError' });
    });
});

describe('the other ways to replace', () => {
    it('replaceProperties holds a module from one hook to the other', async () => {
        const [clock, { greet }] = await load(CLOCK);
        const hooks = [];
        const keep = hook => hooks.push(hook);
        replaceProperties(clock, { hour: () => 9 }, { beforeAll: keep, afterAll: keep });
        hooks[0]();
        restoreAll();
        assert.equal(greet(), 'at 9');
        hooks[1]();
        assert.equal(greet(), 'at 15');
    });

    it('registerMock switches a module, and reset takes off only that', async () => {
        const [clock, { greet }] = await load(CLOCK);
        swap(clock, { hour: () => 1 });
        registerMock(clock, { hour: () => 2, ticks: 7 });
        const mocks = { hour: () => 3 };
        registerMock(clock, mocks);
        mocks.hour = () => 4;
        assert.deepEqual([greet(), clock.ticks], ['at 4', 7]);
        reset(clock);
        assert.deepEqual([greet(), clock.ticks], ['at 1', 0]);
    });

    it('registerMock counts a member that is set up later', async () => {
        const [clock, { greet }] = await load(CLOCK);
        const handle = Mock.create();
        registerMock(clock, handle.mock);
        handle.setupFunction('hour', () => 9);
        assert.equal(greet(), 'at 9');
        reset(clock);
        handle.setupFunction('tick', () => 0);
        assert.deepEqual([greet(), clock.tick()], ['at 15', 1]);
    });

    it("Mock.spy records an importer's calls, and calls through until it is stubbed", async () => {
        const [clock, { greet }] = await load(CLOCK);
        const spy = Mock.spy(clock);
        assert.equal(greet(), 'at 15');
        when(clock.hour).isCalled.thenReturn(9);
        assert.deepEqual([greet(), getCalls(clock.hour).length], ['at 9', 2]);
        spy.restore();
        assert.equal(greet(), 'at 15');
    });

    it('a spy that the module has replaced since restores nothing', async () => {
        const [module] = await load({ 'a.js': 'export let log = () => 1; export const use = f => { log = f; };' });
        const spy = Mock.spy(module);
        module.use(() => 2);
        spy.restore();
        assert.equal(module.log(), 2);
    });
});
