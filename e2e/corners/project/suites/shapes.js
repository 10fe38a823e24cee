import os, * as osNamespace from 'node:os';
import { internals, Mock, proxyModule, swap } from 'mockswap';
import { match, refusal, same, under } from '../support/checks.js';
import { compiledBy, load, loadBundle, loadWithoutNode, requireFile, write } from '../support/programs.js';

// What compilers, bundlers and Node make of a module that no transform has seen.

const nine = () => 9;
const CLOCK = 'export const hour = () => 15, minute = () => 30;';
const PLAIN = 'exports.hour = () => 15; exports.minute = () => 30;';
const UNSEEN = "Can't replace 'hour': this is an ES module that mockswap's transform has not seen.";
const firstLine = async attempt => (await refusal(attempt))[0];

const withGetters = (values, prototype = Object.prototype) =>
    Object.create(
        prototype,
        Object.fromEntries(
            Object.entries(values).map(([key, value]) => [
                key,
                { get: () => value, enumerable: true, configurable: true },
            ]),
        ),
    );

describe("a compiler's `import * as`", () => {
    for (const compiler of ['tsc', 'babel', 'esbuild']) {
        const loadCopy = async clock => {
            const { user, ...others } = await load({
                'clock.cjs': clock,
                'user.cjs': compiledBy(
                    compiler,
                    "import * as clock from './clock.cjs'; export const copy = () => clock;",
                ),
            });
            return { copy: user.copy(), ...others };
        };

        it(`from ${compiler} leads to a hand-written module`, async () => {
            const { copy, clock } = await loadCopy(PLAIN);
            same(
                under(copy, { hour: nine }, () => [copy.hour(), clock.hour()]),
                [9, 9],
            );
            same(await refusal(() => swap(copy, { huor: nine })), [
                "The module has no export named 'huor'. Did you mean 'hour'?",
            ]);
            same(await refusal(() => swap(copy, { default: {} })), [
                "Can't replace 'default': it is the whole of a CommonJS or built-in module, and each importer holds it already.",
                'Replace its members by name instead: swap(module, { name: fake })',
            ]);
            match(await firstLine(() => internals(copy)), /needs a module that mockswap's transform has seen/);
        });

        it(`from ${compiler} leads to a compiled module, with its default export`, async () => {
            const { copy, clock } = await loadCopy(compiledBy('tsc', `${CLOCK} export default () => 'now';`));
            same(
                under(copy, { hour: nine, default: nine }, () => [copy.hour(), clock.hour(), clock.default()]),
                [9, 9, 9],
            );
        });

        it(`from ${compiler} is spied on and mocked as the module`, async () => {
            const { copy, clock } = await loadCopy(PLAIN);
            same(Mock.of(copy).members, ['hour', 'minute']);
            const spy = Mock.spy(copy);
            same([clock.hour(), copy.hour(), spy.functionCallLookup.hour.length], [15, 15, 2]);
        });
    }

    it('leads to an object that a module only holds, where it is all getters or has no prototype', () => {
        const real = { hour: () => 15, minute: () => 30 };
        const reading = { get: () => real.hour, enumerable: true };
        const copies = [
            Object.defineProperty({ default: real }, 'hour', reading),
            Object.assign(Object.create(null), real, { default: real }),
        ];
        for (const copy of copies)
            same(
                under(copy, { hour: nine }, () => [copy.hour(), real.hour()]),
                [9, 9],
            );
    });

    it('is not taken for an ordinary object with a default', () => {
        const real = { hour: 1, minute: 1 };
        const objects = [
            { ...real, default: real },
            { default: real },
            Object.assign(Object.create(null), { default: real }),
            Object.assign(withGetters({ hour: 1 }), { minute: 1, default: real }),
            Object.assign(withGetters({ hour: 1, other: 1 }), { default: real }),
            Object.assign(withGetters({ hour: 1 }), { default: 7 }),
        ];
        for (const object of objects)
            same(
                under(object, { hour: 2 }, () => [object.hour, real.hour]),
                [2, 1],
            );
    });

    it('is not taken for a compiled module that has another as its default export', async () => {
        const { ofBuiltin, ofModule, clock } = await load({
            'clock.cjs': PLAIN,
            'of-builtin.cjs': compiledBy('tsc', "import os from 'node:os'; export default os;"),
            'of-module.cjs': compiledBy(
                'tsc',
                "import clock from './clock.cjs'; export default clock; export const hour = 1;",
            ),
        });
        same(
            under(ofBuiltin, { default: 1 }, () => ofBuiltin.default),
            1,
        );
        same(
            under(ofModule, { hour: 2 }, () => [ofModule.hour, clock.hour()]),
            [2, 15],
        );
    });
});

describe("esbuild's private copy of a compiled module", () => {
    const copyOf = file =>
        compiledBy('esbuild', `import * as module from './${file}'; export const copy = () => module;`);

    it('leads to the one module that it reads, of several that look alike', async () => {
        const { clock, barrel, user } = await load({
            'fewer.cjs': compiledBy('tsc', 'export const level = 1;'),
            'more.cjs': compiledBy('tsc', 'export const level = 1, depth = 1, width = 1;'),
            'unmarked.cjs': 'exports.level = 1; exports.depth = 1;',
            'number.cjs': 'module.exports = 1;',
            'barrel.cjs': compiledBy('tsc', 'export const level = 1, depth = 1;'),
            'clock.cjs': compiledBy('tsc', 'export const level = 1, depth = 1;'),
            'user.cjs': copyOf('clock.cjs'),
        });
        same(
            under(user.copy(), { level: 2 }, () => [clock.level, barrel.level]),
            [2, 1],
        );
        match(await firstLine(() => swap(user.copy(), { default: 1 })), /no export named 'default'/);
    });

    it('is refused where no loaded module has its names and values', async () => {
        await load({
            'clock.cjs': compiledBy('tsc', 'export const hour = 3, minute = 1;'),
            'plain.cjs': 'exports.hour = 3;',
            'renamed.cjs': compiledBy('tsc', 'export const other = undefined;'),
        });
        for (const values of [{ hour: 3 }, { hour: 3, minute: 2 }, { hour: undefined }]) {
            const copy = Object.defineProperty(withGetters(values), '__esModule', { get: () => true });
            same(
                await firstLine(() => swap(copy, { hour: 2 })),
                "Can't replace 'hour': this is one importer's private copy of a module, which no other importer sees.",
            );
        }
    });
});

describe("Node's namespace", () => {
    it('of a builtin leads to its exports', () => {
        same(
            under(osNamespace, { hostname: nine }, () => [os.hostname(), osNamespace.hostname()]),
            [9, 9],
        );
    });

    it('of a CommonJS module is refused, since its importers hold a snapshot', async () => {
        const { clock } = await load({ 'clock.cjs': PLAIN, 'user.js': '' });
        const [cause, advice] = await refusal(() => swap(clock, { hour: nine }));
        same(
            [cause, advice, clock.default.hour()],
            [
                "Can't replace 'hour': this module's importers hold a snapshot of it.",
                "Start the tests with Node's loader hook:",
                15,
            ],
        );
    });

    it('of an ES module is refused, whatever its default export is', async () => {
        for (const rest of ['', 'export default { hour, minute };']) {
            const { clock } = await load({ 'clock.js': CLOCK + rest });
            same(await firstLine(() => swap(clock, { hour: nine })), UNSEEN);
            match(await firstLine(() => swap(clock, { huor: nine })), /no export named 'huor'/);
        }
    });
});

describe('a bundle that was built without the plugin', () => {
    it("has esbuild's namespaces refused, minified or not", async () => {
        for (const minify of [false, true]) {
            const { clock } = await loadBundle({ 'clock.js': CLOCK }, { bundler: 'esbuild', plugin: false, minify });
            same(await firstLine(() => swap(clock, { hour: nine })), UNSEEN);
        }
    });

    it('has them refused in the syntax of older targets', async () => {
        const hour = 1;
        for (const getter of [
            'function() {\n    return hour;\n  }',
            'function(){return hour}',
            'function () { return exports.hour; }',
            '() =>\n  hour',
        ]) {
            const { hour: get } = new Function('hour', `return { hour: ${getter} };`)(hour);
            const namespace = Object.defineProperty({}, 'hour', { get, enumerable: true });
            same(await firstLine(() => swap(namespace, { hour: 2 })), UNSEEN);
        }
    });

    it("leaves the user's own getters open", () => {
        const state = { hour: 1 };
        const { hour, worked, nested } = {
            hour: () => state.hour,
            worked: () => state.hour + 0,
            nested: value => () => value,
        };
        const own = (key, get, prototype = Object.prototype) =>
            Object.create(prototype, { [key]: { get, enumerable: true, configurable: true } });
        const objects = [
            own('worked', worked),
            own('nested', nested),
            own('hour', hour, class {}.prototype),
            Object.assign(own('hour', hour), { minute: 1 }),
        ];
        for (const object of objects) {
            const [key] = Object.keys(object);
            swap(object, { [key]: 2 });
            same(object[key], 2);
        }
    });

    it("has Rollup's namespaces refused, which look like any frozen object", async () => {
        const { clock } = await loadBundle({ 'clock.js': CLOCK }, { bundler: 'rollup', plugin: false });
        same(
            await firstLine(() => swap(clock, { hour: nine })),
            "Can't replace 'hour': the object is frozen, or this is an ES module that mockswap's transform has not seen.",
        );
    });
});

describe('a module whose exports were fixed before mockswap loaded', () => {
    it('is refused with the line that loads the patch first', async () => {
        const module = Object.defineProperties(
            {},
            { __esModule: { value: true }, hour: { get: nine, enumerable: true } },
        );
        same((await refusal(() => swap(module, { hour: 1 }))).slice(0, 4), [
            "Can't replace 'hour': the module was loaded before mockswap, so its exports are fixed.",
            'Load mockswap before the module:',
            '  node --require mockswap/patch',
            "Or transform it. Start the tests with Node's loader hook:",
        ]);
    });
});

describe('a proxy of a module', () => {
    it('is mocked by its values', () => {
        const proxy = proxyModule(requireFile(write({ 'main.cjs': 'exports.zone = 1; exports.hour = () => 15;' })));
        const { mock, members } = Mock.of(proxy);
        same([mock.zone, members], [1, ['hour']]);
    });
});

describe('a bundle in a realm without Node', () => {
    const MAIN = `
        import * as mockswap from 'mockswap';
        import * as clock from './clock.js';
        import * as plain from './plain.cjs';
        import * as empty from './empty.cjs';
        import * as bare from './bare.js';
        export default { mockswap, clock, plain, empty, bare };`;
    const FILES = {
        'clock.js': CLOCK,
        'plain.cjs': PLAIN,
        'empty.cjs': 'module.exports = {};',
        'bare.js': 'export default { hour: 1 };',
        'main.spec.js': MAIN,
    };

    it('from esbuild names the plugin', async () => {
        const { mockswap, clock } = await loadWithoutNode(FILES, { bundler: 'esbuild', plugin: false });
        same(await refusal(() => mockswap.swap(clock, { hour: nine })), [
            UNSEEN,
            'Add the plugin to the build of your tests (or rollup(), or vite()):',
            "  import { esbuild as mockswap } from 'mockswap/plugin';",
            '  plugins: [mockswap()]',
            'If that is there already, look at "include", "exclude" and "packages" under "mockswap" in package.json.',
        ]);
        const fixed = Object.defineProperties(
            {},
            { __esModule: { value: true }, hour: { get: nine, enumerable: true } },
        );
        same(
            (await refusal(() => mockswap.swap(fixed, { hour: 1 })))[2],
            "  import 'mockswap/patch'; // the first line of the first file of the bundle",
        );
    });

    it('from webpack is swapped through the patch, and names the plugin for the rest', async () => {
        const { mockswap, clock, plain, bare } = await loadWithoutNode(FILES, { bundler: 'webpack', plugin: false });
        mockswap.swap(clock, { hour: nine });
        mockswap.swap(plain, { hour: nine });
        mockswap.swap(bare, { default: 9 });
        same([clock.hour(), plain.hour(), plain.default.hour(), bare.default], [9, 9, 9, 9]);
        const fixed = Object.defineProperties(
            {},
            { __esModule: { value: true }, hour: { get: nine, enumerable: true } },
        );
        const lines = await refusal(() => mockswap.swap(fixed, { hour: 1 }));
        match(lines[1], /^Add the plugin to the webpack config/);
        same(lines.at(-2), 'In development mode, it is enough to load mockswap before the module:');
    });

    it('from webpack refuses a builtin that it has left out', async () => {
        const main = "import * as mockswap from 'mockswap'; import * as fs from 'fs'; export default { mockswap, fs };";
        const { mockswap, fs } = await loadWithoutNode({ 'main.spec.js': main }, { bundler: 'webpack', plugin: false });
        same(await refusal(() => mockswap.swap(fs, { readFileSync: nine })), [
            "Can't replace 'readFileSync': the module is empty in this bundle, as a Node builtin is in a browser.",
            'Run this test under Node, or swap the module of your own that uses it.',
        ]);
        const throwing = { default: new Proxy({}, { get: () => JSON.parse('{') }) };
        match(await firstLine(() => mockswap.swap(throwing, { readFileSync: nine })), /the module is empty/);
        const tagged = values => Object.defineProperty(values, Symbol.toStringTag, { value: 'Module' });
        const others = [
            { default: {} },
            tagged({ default: {}, hour: 1 }),
            tagged({ default: 1 }),
            tagged({ default: new (class {})() }),
            tagged({ hour: {} }),
        ];
        for (const object of others) {
            const [key] = Object.keys(object);
            mockswap.swap(object, { [key]: 9 });
            same(object[key], 9);
        }
        same(
            under(tagged({ default: {} }), { default: 9 }, () => 'swapped in Node'),
            'swapped in Node',
        );
    });

    it('has withSwap for a body that is not async', async () => {
        const { mockswap } = await loadWithoutNode(FILES, { bundler: 'esbuild', plugin: false });
        const { withSwap } = mockswap;
        const clock = { hour: () => 15, minute: () => 30 };
        const kept = withSwap(clock, { hour: nine }, () => {
            same([withSwap(clock, { minute: nine }, () => [clock.hour(), clock.minute()]), clock.hour()], [[9, 9], 9]);
            return clock.hour;
        });
        same(kept(), 15);
        const lines = [
            'withSwap needs async context (AsyncLocalStorage) to follow an async body, and this host has none.',
            'Use a body that is not async, or use swap in a test that runs alone.',
        ];
        for (const body of [async () => {}, () => Promise.resolve(), async function* () {}])
            same([await refusal(() => withSwap(clock, { hour: nine }, body)), clock.hour()], [lines, 15]);
    });

    it('warns on its console, once, with a line of code that silences it', async () => {
        const printed = [];
        const globals = { console: Object.assign(Object.create(console), { warn: text => printed.push(text) }) };
        const { mockswap } = await loadWithoutNode(FILES, { bundler: 'esbuild', plugin: false }, globals);
        for (let time = 0; time < 2; time++) mockswap.reset(mockswap.Mock.create());
        same(
            printed.map(text => text.split('\n').at(-1)),
            [
                'To silence this warning, run this first: globalThis.mockswapConfig = { "silence": ["ignored-call:reset() switches a proxied module back, but got a handle"] };',
            ],
        );
    });
});
