import { throws } from 'node:assert';
import { explain, handleOf, Mock, swap, verifyNoOtherCalls, verifyThat, when } from 'mockswap';
import { itIn, match, refusal, same, under, warning } from '../support/checks.js';
import { compiledBy, load as loadProgram } from '../support/programs.js';

const nine = () => 9;

const MODULES = {
    'lib/db.js': `
        throw new Error('It has loaded.');
        export const LIMIT = 20;
        export async function query() {}
        export function close() {}
        export class Table { static async open() {} async rows() {} }
        export default function connect() {}`,
    'lib/rates.js': 'export const low = 1; export const rate = () => 20, other = () => 5; export { rate as alias };',
    'node_modules/sdk/index.cjs': 'exports.version = 1; exports.send = () => "real"; exports.close = () => "real";',
    'node_modules/stamp/index.cjs': `
        module.exports = function Stamp() { if (!new.target) return 'real'; };
        module.exports.prototype.print = () => 'printed';
        module.exports.unit = 'ms';
        module.exports.parse = () => 'parsed';`,
};

/** A file that has exports and no tests is refused as a helper, so each main file mentions a test. */
function load(files) {
    const main = Object.keys(files).find(file => file.startsWith('main.'));
    return loadProgram(main === undefined ? files : { ...files, [main]: `${files[main]}\nvoid (() => it());` });
}

/** Runs an ES test file that makes one call. `module` is its own namespace of the module. */
function mocking(specifier, rest = '', files = {}) {
    return load({
        ...MODULES,
        ...files,
        'main.spec.js': `
            import { Mock } from 'mockswap';
            import * as module from '${specifier}';
            ${files['user.js'] ? "import * as user from './user.js';" : 'const user = {};'}
            const given = {};
            const handle = Mock.module(module${rest && `, ${rest}`});
            export default { module, handle, user, given };`,
    });
}

/** The same in CommonJS. `module` is what another file's `require` gives. */
function requiring(specifier, rest = '', files = {}) {
    return load({
        ...MODULES,
        ...files,
        'user.cjs': `exports.module = require('${specifier}');`,
        'main.spec.cjs': `
            const { Mock } = require('mockswap');
            const user = require('./user.cjs');
            const given = {};
            const handle = Mock.module('${specifier}'${rest && `, ${rest}`});
            module.exports = { module: user.module, handle, given };`,
    });
}

describe('automatic members', () => {
    it('keep each kind of literal', async () => {
        const { module } = await mocking('./values.js', '', {
            'values.js': 'export const most = Infinity, least = -0, big = 7n, word = /a+/gi, list = [1, [2]];',
        });
        same([module.most, module.least, module.big, module.word, module.list], [Infinity, -0, 7n, /a+/gi, [1, [2]]]);
    });

    it('are one for all the names of a value, through barrels too', async () => {
        const files = {
            'pool.js':
                'export class Pool {} export default Pool; export const open = () => {}, close = () => {}, wrapped = memo(open);',
            'pool.cjs': 'function open() {} exports.open = open; exports.connect = open; exports.close = () => {};',
            'barrel.js': "export * from './pool.js'; export { default as Queue, open as connect } from './pool.js';",
        };
        const groupsOf = async (file, members) => {
            const { module } = await mocking(file, members, files);
            const names = Object.keys(module).sort();
            return [...new Set(names.map(name => names.filter(other => module[other] === module[name]).join(' ')))];
        };
        same(await groupsOf('./pool.js'), ['Pool default', 'close', 'open', 'wrapped']);
        same(await groupsOf('./pool.cjs'), ['close', 'connect open']);
        same(await groupsOf('./barrel.js'), ['Pool Queue', 'close', 'connect open', 'wrapped']);
        same(await groupsOf('./pool.cjs', '{ open() {} }'), ['close', 'connect', 'open']);
    });

    it('are named after their place', async () => {
        const { module } = await mocking('./lib/db.js');
        const { close, Table } = module;
        same(
            [module.default, close, Table.open, Table.prototype.rows, Table.prototype.other].map(fn =>
                fn.getMockName(),
            ),
            ['db', 'db.close', 'db.Table.open', 'db.Table.prototype.rows', 'db.Table.prototype.other'],
        );
        same(
            [close.name, Table.open.name, close(), new Table().constructor === Table],
            ['close', 'open', undefined, true],
        );
        same([Object.keys(Table), Object.keys(Table.prototype)], [['open'], ['rows']]);
        throws(() => verifyThat(close).wasCalled(2), /db\.close to be called 2 times/);
    });

    it('take the last part of a path that names anything', async () => {
        const names = {
            './lib/mail/index.js': 'mail',
            './lib/mail/dist/index.js': 'mail',
            './lib/indexed.js': 'indexed',
            './lib/my.json.view.mjs': 'my.json.view',
            './lib/re-index.js': 're-index',
        };
        for (const [path, name] of Object.entries(names)) {
            const { module } = await mocking(path, '', { [path.slice(2)]: 'export default () => {};' });
            same(module.default.getMockName(), name);
        }
        same((await mocking('node:dns/promises')).module.lookup.getMockName(), 'promises.lookup');
    });

    it('can be assigned and deleted', async () => {
        const { module } = await mocking('./lib/db.js');
        const { Table, close } = module;
        for (const [holder, key] of [
            [Table, 'open'],
            [Table.prototype, 'constructor'],
            [close, close.later && 'later'],
        ]) {
            holder[key] = nine;
            same([holder[key], delete holder[key]], [nine, true]);
        }
    });

    it('are not made up under the names that frameworks probe for', async () => {
        const { module } = await mocking('sdk');
        const { Button } = module;
        const anywhere = `isReactComponent isPureReactComponent displayName defaultProps getDefaultProps propTypes
            contextType contextTypes childContextTypes getDerivedStateFromProps getDerivedStateFromError ctorParameters
            propDecorators emits inheritAttrs __mark calls`.split(/\s+/);
        const onFunctions = ['and', 'PropTypes'];
        const onExports = ['provide', 'module', 'forwardRef', 'props', 'extends', 'mixins'];
        const all = [...anywhere, ...onFunctions, ...onExports, 'render', 'mark__'];
        const missingOn = holder => all.filter(name => holder[name] === undefined);
        same(missingOn(Button), [...anywhere, ...onFunctions, ...onExports]);
        same(missingOn(Button.Group), [...anywhere, ...onFunctions]);
        same(missingOn(module).slice(0, anywhere.length), anywhere);
    });

    it('have no render on the prototype of what is known to be no class', async () => {
        const { module } = await mocking('./views.js', '', {
            'views.js': 'export const Arrow = () => {}; export async function Page() {} export class View {}',
        });
        same(
            [module.Arrow, module.Page, module.View].map(view => [typeof view.prototype.render, view.prototype.calls]),
            [
                ['undefined', undefined],
                ['undefined', undefined],
                ['function', undefined],
            ],
        );
    });

    it('are only the names that a project file exports', async () => {
        const { module } = await mocking('./lib/rates.js');
        same(
            [typeof module, module.missing, module.default, module.__esModule],
            ['object', undefined, undefined, true],
        );
        same(
            ['low', 'missing', 'default', '__esModule'].map(name => name in module),
            [true, false, false, true],
        );
        same(Object.getPrototypeOf(module), Object.prototype);
    });

    it('make a package a function too, and its own default export', async () => {
        const { module } = await mocking('sdk');
        same([module.default === module, 'default' in module, module.send === module], [true, true, false]);
        when(module).isCalled.thenReturn(9);
        same([module(), typeof new module()], [9, 'object']);
        same(Object.create(Object.getPrototypeOf(module)).later, module.later);
    });
});

describe('given members', () => {
    it('stay live where they are accessors, and can be assigned', async () => {
        const members =
            '{ get low() { return given.low; }, set low(value) { given.low = value; }, get rate() { return 1; }, set other(value) { given.other = value; } }';
        const { module, given } = await mocking('./lib/rates.js', members);
        Object.assign(module, { low: 2, rate: nine, other: 3 });
        same([given, module.low, module.rate], [{ low: 2, other: 3 }, 2, nine]);
        given.low = 4;
        same([{ ...module }.low, under(module, { low: 5 }, () => module.low)], [4, 5]);
    });

    it('are copied where they are values, beside automatic ones', async () => {
        const { module, given } = await mocking('./lib/rates.js', 'Object.assign(given, { low: 2 })');
        given.low = 3;
        same([module.low, Object.keys(given), typeof module.rate], [2, ['low'], 'function']);
    });

    it('are the module itself, with no automatic ones', async () => {
        const members =
            "Object.defineProperty(Object.assign(given, { low: 2, extra: 1 }), '__esModule', { value: true, enumerable: true })";
        const { module, given } = await mocking('./lib/rates.js', `${members}, { automatic: false }`);
        given.low = 3;
        same([module.low, module.extra, module.rate], [3, 1, undefined]);
    });

    it('can be swapped, also where their object is fixed', async () => {
        for (const members of [
            'Object.freeze({ low: 2 })',
            'Object.preventExtensions({ low: 2 })',
            "Object.defineProperty({ rate() {} }, 'low', { value: 2, enumerable: true })",
        ]) {
            const { module } = await mocking('./lib/rates.js', `${members}, { automatic: false }`);
            module.added = 1;
            same([module.low, module.added, under(module, { low: 3 }, () => module.low)], [2, 1, 3]);
        }
    });

    it('leave out the marks of interop, and symbols', async () => {
        const { module } = await mocking(
            './lib/rates.js',
            "{ __esModule: false, 'module.exports': 1, [Symbol.iterator]: 1 }",
        );
        same([Reflect.ownKeys(module).sort(), module.__esModule], [['alias', 'low', 'other', 'rate'], true]);
    });

    it('may have more names where they are an instance or a mock', async () => {
        const instance = await mocking('./lib/rates.js', 'new (class { extra = 1; rate() { return 9; } })()');
        same([instance.module.rate(), instance.module.extra], [9, 1]);
        const auto = await mocking(
            './lib/rates.js',
            'given.mock = Mock.auto({ extra: 1, get low() { return 2; } }).mock',
        );
        same([auto.module.rate, auto.module.low], [auto.given.mock.rate, 2]);
        same(Object.keys(auto.module).sort(), ['alias', 'extra', 'low', 'other', 'rate']);
    });

    it('may be a mock with a name that is never made up', async () => {
        const { module } = await mocking('sdk', "Mock.auto({ displayName: 'sdk' })");
        same(module.displayName, 'sdk');
    });

    it('may be the namespace of a larger module', async () => {
        const { module } = await load({
            ...MODULES,
            'fakes.js': 'export const low = 2, extra = 3;',
            'main.spec.js': `
                import { Mock } from 'mockswap';
                import * as fakes from './fakes.js';
                import * as module from './lib/rates.js';
                Mock.module(module, () => fakes);
                export default { module };`,
        });
        same(module.low, 2);
    });

    it('must be exports of an ES module, where default is one like any other', async () => {
        match(
            (await refusal(() => mocking('./lib/rates.js', '{ default: 1 }')))[0],
            /^The module has no export named 'default'/,
        );
    });

    it('may be any keys of a JSON file', async () => {
        const { module } = await requiring('./limits.json', '{ extra: 1 }', { 'limits.json': '{ "most": 5 }' });
        same([module.most, module.extra], [5, 1]);
    });

    it('are asked for the names that only their default export has', async () => {
        const { module } = await mocking('sdk', '{ default: { send: () => 9 } }');
        same([module.send(), module.close()], [9, undefined]);
        const ofProject = await mocking('./lib/db.js', '{ default: { close: () => 9 } }');
        same(ofProject.module.close(), undefined);
    });

    it('are refused where they are no object of members', async () => {
        same(await refusal(() => mocking('sdk', 'Promise.resolve({})')), [
            'Mock.module needs an object of members by name, or a function that returns one, but got Promise {}.',
            'For example: Mock.module(db, { query: Mock.fn() })',
        ]);
        match((await refusal(() => mocking('sdk', '{}, { automatc: false }')))[0], /^Mock\.module has no option/);
    });
});

describe('a members function', () => {
    it('gives its error as the cause, unless that is one of ours', async () => {
        const error = await mocking('sdk', "() => { throw new RangeError('No.'); }").catch(thrown => thrown);
        same(error.cause.name, 'RangeError');
        match((await refusal(() => mocking('sdk', '() => Mock.of(7)')))[0], /^Mock\.of needs/);
    });

    it('that takes the real module must be written in the call', async () => {
        same(
            (await refusal(() => mocking('sdk', '(given.make = real => real)'))).at(-1),
            'For example: Mock.module(db, real => createMembers(real))',
        );
    });

    it('does not load the real module unless it takes it', async () => {
        const { module } = await requiring('./broken.cjs', '() => ({ low: 2 })', {
            'broken.cjs': 'exports.low = 1; throw 1;',
        });
        same(module.low, 2);
    });

    it('has one recorded function for all the names of a real one', async () => {
        const { module } = await mocking('./lib/rates.js', 'real => Mock.of(real)');
        same([module.alias === module.rate, module.other === module.rate, module.low], [true, false, 1]);
        const spread = await mocking('./lib/rates.js', 'real => ({ ...real, alias: () => 8, rate: () => 9 })');
        same([spread.module.alias(), spread.module.rate()], [8, 9]);
    });

    it('keeps two constants apart that are equal in the real module', async () => {
        const { module } = await mocking('./pair.js', 'real => Mock.of(real, { overrides: { second: 2 } })', {
            'pair.js': 'export const first = 1, second = 1;',
        });
        same([module.first, module.second], [1, 2]);
    });

    it('makes up no name beside a mock of the real package', async () => {
        same((await requiring('sdk', 'real => Mock.of(real)')).module.missing, undefined);
        same(typeof (await requiring('sdk', 'real => ({ ...real })')).module.missing, 'function');
        same(typeof (await requiring('sdk', '() => Mock.of({ send() {} })')).module.missing, 'function');
    });

    it("gives its fakes to a package's default importers too", async () => {
        const user = { 'user.js': "import sdk from 'sdk'; export const read = () => [sdk.send(), sdk.close()];" };
        same((await mocking('sdk', 'real => ({ ...real, send: () => 9 })', user)).user.read(), [9, 'real']);
        const mocked = await mocking('sdk', 'real => Mock.of(real)', user);
        when(mocked.module.send).isCalled.thenReturn(9);
        same(mocked.user.read(), [9, undefined]);
    });

    it('keeps a default export that it gives, or that is no copy of the module', async () => {
        const user = { 'user.js': "import sdk from 'sdk'; export const read = () => sdk.send();" };
        same(
            (
                await mocking('sdk', 'real => ({ ...real, default: { send: () => 8 }, send: () => 9 })', user)
            ).user.read(),
            8,
        );
        for (const source of [
            'export const send = 1, close = 1; export default { send };',
            'export default { send: 1 };',
        ]) {
            const files = { 'node_modules/client/index.js': source };
            same((await mocking('client', 'real => ({ ...real, send: 9 })', files)).module.default, { send: 1 });
        }
    });
});

describe('a package that is one function', () => {
    it('is its given default export to require, with the members of both', async () => {
        const members =
            "{ default: Object.assign(() => 9, { unit: 's', parse: 'of the function', __esModule: 0, default: 0 }), parse: 'given' }";
        const { module } = await requiring('stamp', members);
        same([module(), module.unit, module.parse, module.__esModule, module.default()], [9, 's', 'given', true, 9]);
        same(
            ['unit', 'parse', 'default', 'missing'].map(name => name in module),
            [true, true, true, false],
        );
    });

    it('is constructed and extended as that', async () => {
        const { module: Stamp } = await requiring(
            'stamp',
            '{ default: class Fake { constructor() { this.target = new.target; } } }',
        );
        class Later extends Stamp {}
        same([new Stamp().target, new Later().target], [Stamp.default, Later]);
    });

    it('is no function where its default export is none', async () => {
        const { module } = await requiring('stamp', '{ default: { unit: 1 } }, { automatic: false }');
        same([typeof module, module.default], ['object', { unit: 1 }]);
    });

    it('has a default export to a members function', async () => {
        const { given } = await requiring('stamp', 'real => ((given.real = real), {})');
        const { real } = given;
        same(
            [real.default(), real.unit, 'default' in real, 'unit' in real, 'missing' in real],
            ['real', 'ms', true, true, false],
        );
        same(Object.keys(real), ['unit', 'parse', 'default']);
    });

    it('stays real under a spread, with the members that are given', async () => {
        const { module: Stamp } = await requiring('stamp', 'real => ({ ...real, parse: () => 9 })');
        same(
            [Stamp(), Stamp.parse(), Stamp.unit, new Stamp().print(), Stamp.default.parse()],
            ['real', 9, 'ms', 'printed', 9],
        );
    });

    it('is still a function under a spread with no automatic members', async () => {
        const { module } = await requiring('stamp', 'real => Object.freeze({ ...real }), { automatic: false }');
        same([module(), module.unit], ['real', 'ms']);
    });

    it('may be frozen', async () => {
        const { given } = await requiring('frozen', 'real => ((given.real = real), {})', {
            'node_modules/frozen/index.cjs': 'module.exports = Object.freeze(Object.assign(() => 1, { unit: 2 }));',
        });
        same([{ ...given.real }, given.real.default(), Object.hasOwn(given.real, 'default')], [{ unit: 2 }, 1, false]);
    });

    it('keeps a default export that it has', async () => {
        const { given } = await requiring('own', 'real => ((given.real = real), {})', {
            'node_modules/own/index.cjs': 'module.exports = Object.assign(() => 1, { default: 2 });',
        });
        same(given.real.default, 2);
    });

    it('may be given as a function, whose members stay live with no automatic ones', async () => {
        const returning = '() => (given.fn = Object.assign(() => 9, { unit: 1 }))';
        for (const [options, unit] of [
            ['{ automatic: false }', 2],
            ['{}', 1],
        ]) {
            const { module, given } = await requiring('stamp', `${returning}, ${options}`);
            given.fn.unit = 2;
            same([module(), module.default === given.fn, module.unit], [9, true, unit]);
        }
    });

    itIn('node')("has its members made up through esbuild's copy", async () => {
        const { user } = await load({
            ...MODULES,
            'user.cjs': compiledBy(
                'esbuild',
                "import * as sdk from 'sdk'; export const read = () => [typeof sdk.send, 'default' in sdk];",
            ),
            'main.spec.cjs': `
                const { Mock } = require('mockswap');
                const user = require('./user.cjs');
                Mock.module('sdk');
                module.exports = { user };`,
        });
        same(user.read(), ['function', true]);
    });
});

describe("a mocked module's handle", () => {
    it('has the recorded functions that are exports, and reads no getter', async () => {
        const { module, handle, given } = await mocking(
            './lib/db.js',
            '{ default: () => 1, get Table() { given.isRead = true; return Mock.fn(); } }',
        );
        same([handle.members.sort(), given], [['close', 'query'], {}]);
        module.close(1);
        same({ ...handle.functionCallLookup }, { query: [], close: [[1]] });
        verifyThat(handle.withFunction('close').withParameters(1)).wasCalledOnce();
        same(handleOf(module), handle);
    });

    it('finds a member at its first use', async () => {
        const first = await mocking('./lib/db.js');
        same(Object.keys(first.handle.functionCallLookup).sort(), ['Table', 'close', 'default', 'query']);
        const { module, handle } = await mocking('./lib/db.js');
        module.close();
        verifyThat(handle.withFunction('close')).wasCalledOnce();
        for (const check of [handle.withGetter('close'), handle.withFunction('LIMIT')])
            throws(() => verifyThat(check).wasCalled(), /was never set up/);
    });

    it('clears and checks given and automatic members at any depth', async () => {
        const { module, handle } = await mocking('./lib/db.js', '{ close: Mock.fn() }');
        module.close();
        module.Table.prototype.rows();
        match(explain(handle), / 2 calls/);
        handle.clear();
        verifyNoOtherCalls(module.close, module.Table.prototype.rows);
        handle.restore();
    });

    it('reaches the members of a handle that was given', async () => {
        const { module, handle } = await mocking(
            './lib/rates.js',
            'real => Mock.of({ other: { deep() {} } }, { deep: true })',
        );
        module.other.deep();
        handle.clear();
        same(module.other.deep.mock.calls.length, 0);
    });
});

describe('a swap on a mocked module', () => {
    it('reaches its importers, and a name that is yet to be made up', async () => {
        const { module, user } = await mocking('sdk', '', {
            'user.js': "import { send } from 'sdk'; export const read = () => send();",
        });
        same(under(module, { send: nine }, user.read), 9);
        same(
            under(module, { later: nine }, () => module.later()),
            9,
        );
    });

    it('reaches the copy of a file that required it', async () => {
        const { module, user } = await load({
            ...MODULES,
            'user.cjs': "const { send } = require('sdk'); exports.read = () => send();",
            'main.spec.cjs': `
                const { Mock } = require('mockswap');
                const sdk = require('sdk');
                const user = require('./user.cjs');
                Mock.module(sdk);
                module.exports = { module: sdk, user };`,
        });
        same(under(module, { send: nine }, user.read), 9);
    });

    it("works on an importer's namespace, and follows a deletion", async () => {
        const { module, user } = await mocking('./lib/rates.js', '', {
            'user.js':
                "import * as rates from './lib/rates.js'; export const all = () => rates, read = () => rates.low;",
        });
        same(
            under(user.all(), { low: 2 }, () => [module.low, user.read()]),
            [2, 2],
        );
        const heir = Object.create(module);
        heir.low = 3;
        same([heir.low, module.low, delete module.low, user.read()], [3, 1, true, undefined]);
    });

    it('refuses a name that a project file lacks, and spies on one that it has', async () => {
        const { module } = await mocking('./lib/rates.js', '{ rate: () => 9 }');
        same(await refusal(() => swap(module, { lw: 2 })), [
            "The module has no export named 'lw'. Did you mean 'low'?",
        ]);
        const spy = Mock.spy(module, { only: ['rate'] });
        same([module.rate(), spy.functionCallLookup.rate.length], [9, 1]);
    });
});

describe('each test of a file that mocks a module', () => {
    let module;
    beforeAll(async () => {
        ({ module } = await mocking('./lib/db.js'));
        when(module.close).isCalled.thenReturn('first', 'second');
        when(module.query).isCalledWith(1).thenReturn('old');
        when(module.query).isCalledWith(1).thenReturn('new');
        when(module.query).isCalledWith(1).once.thenReturn('once');
        module.default.mockName('connect')('checked');
        verifyThat(module.default).wasCalled();
    });

    for (const turn of ['first', 'second']) {
        it(`starts from what beforeAll left, the ${turn} time`, () => {
            const { close, query, Table } = module;
            same([close(), close(), query(1), query(1), query(1)], ['first', 'second', 'once', 'new', 'new']);
            same(
                [module.default.getMockName(), module.default.mock.calls.length, Table.late()],
                ['connect', 1, undefined],
            );
            verifyNoOtherCalls(module.default);
            when(Table.late).isCalled.thenReturn('of this test');
            module.default.mockName('renamed')('unchecked');
        });
    }

    it('keeps its calls through restoreAll', async () => {
        module.close();
        (await import('mockswap')).restoreAll();
        same(module.close.mock.calls.length, 1);
    });

    it('has none of the calls of that test', () => same(module.close.mock.calls.length, 0));
});

describe('a file that calls Mock.module', () => {
    const run = (main, files) =>
        load({ ...MODULES, ...files, 'main.spec.js': `import { Mock } from 'mockswap'; ${main}` });

    it('is refused for a path that leads nowhere, and not for a name with a slash or a dot', async () => {
        for (const path of ['./missing', '../missing', '/missing'])
            match((await refusal(() => run(`Mock.module('${path}');`)))[0], /can't find/);
        for (const name of ['@scope/missing', 'missing.', '.missing'])
            await run(`import './user.js'; Mock.module('${name}');`, { 'user.js': `import '${name}';` });
    });

    it('is told how to mock a package that is not installed, and how to mock one once', async () => {
        same(
            (await refusal(() => run("Mock.module('missing', real => real);")))[1],
            'Install it, or give a function that takes no parameter: Mock.module(name, () => ({ … }))',
        );
        same(
            (await refusal(() => run("Mock.module('sdk'); Mock.module('sdk');")))[1],
            'Give all its members in one call. To change one for a test, use swap(module, { name: fake }).',
        );
    });

    it('is warned of a name that nothing has', async () => {
        same(await warning(() => run("Mock.module('sdk');\nMock.module('mising');")), [
            "Mock.module('mising') at main.spec.js:2 mocked nothing: no such package is installed, and no other file imported that name.",
            'Correct the name, or remove the call.',
            'unused-mock:main.spec.js:2',
        ]);
    });

    it('is told which import needed a mock too early', async () => {
        const files = { 'user.js': "import { send } from 'sdk'; export const early = 1;" };
        const lines = [
            "The import of './user.js' at main.spec.js:1 needs 'sdk' before Mock.module has given its members, at main.spec.js:3.",
            'An import loads early where a line above the last Mock.module call mentions it. Move that line below the last call, or use the import in a members function: Mock.module(db, () => ({ rows }))',
        ];
        same(await refusal(() => run("import { early } from './user.js';\nearly;\nMock.module('sdk');", files)), lines);
        const pending =
            "import { early } from './user.js';\n\nMock.module('sdk', () => ({})); early; Mock.module('stamp');";
        same(await refusal(() => run(pending, files)), lines);
        match(
            (await refusal(() => run("import * as sdk from 'sdk'; sdk.send; Mock.module(sdk);")))[0],
            /^An earlier line needs 'sdk'/,
        );
    });

    it('gives a mock out before the last call, where its members are there', async () => {
        const files = { 'user.js': "import { version } from 'sdk'; export const early = version;" };
        const main =
            "import { early } from './user.js'; Mock.module('sdk', { version: 9 }); const seen = early; Mock.module('stamp'); export default seen;";
        same(await run(main, files), 9);
    });

    it('is told to move a line that runs a function which uses an import', async () => {
        const main = "import { low } from './lib/rates.js';\nconst read = () => low;\nread();\nMock.module('sdk');";
        same(await refusal(() => run(main)), [
            "main.spec.js:2 uses the import of './lib/rates.js' at main.spec.js:1, which has not loaded yet: imports wait for the last Mock.module call.",
            'Move the line that runs this code below that call, or mention the import on that line itself.',
        ]);
    });

    it('calls an import with no receiver', async () => {
        const main = "import { receiver } from './user.js'; Mock.module('sdk'); export default [receiver()];";
        same(await run(main, { 'user.js': 'export function receiver() { return this; }' }), [undefined]);
    });

    it("gets an import's own error", async () => {
        const error = await run("import './lib/db.js'; Mock.module('sdk');").catch(thrown => thrown);
        same(error.message, 'It has loaded.');
    });

    describe('in CommonJS', () => {
        const runRequiring = (main, files) =>
            load({ ...MODULES, ...files, 'main.spec.cjs': `const { Mock } = require('mockswap'); ${main}` });
        const FILES = { 'user.cjs': "exports.version = require('sdk').version;", 'rows.cjs': 'exports.count = 9;' };

        it('loads a require when a members function gets to it, and only once', async () => {
            const main = `
                const user = require('./user.cjs');
                let rows = require('./rows.cjs');
                const count = () => (rows = { count: rows.count + 1 }).count;
                Mock.module('sdk', () => ({ version: count() }));
                module.exports = [user.version, rows.count];`;
            same(await runRequiring(main, FILES), [10, 10]);
        });

        it('refuses an assignment to the variable of the mocked module', async () => {
            same(
                await refusal(() =>
                    runRequiring("let sdk = require('sdk'); Mock.module(sdk);\nfunction renew() { sdk = {}; }"),
                ),
                [
                    'main.spec.cjs:2 assigns to sdk, which stands for a mocked module in this whole file.',
                    'Keep the other value in a variable of its own.',
                ],
            );
        });

        it('refuses a use before the last call', async () => {
            const main =
                "const rows = require('./rows.cjs'); const count = () => rows.count; count(); Mock.module('sdk');";
            match((await refusal(() => runRequiring(main, FILES)))[0], /which has not loaded yet/);
            const between =
                "const rows = require('./rows.cjs'); const count = () => rows.count; Mock.module('stamp'); count(); Mock.module('sdk');";
            match((await refusal(() => runRequiring(between, FILES)))[0], /which has not loaded yet/);
        });

        it('refuses one that is still loading', async () => {
            const main =
                "const user = require('./user.cjs'); const read = () => user.version; Mock.module('sdk', () => ({ version: read() }));";
            same(await refusal(() => runRequiring(main, FILES)), [
                "main.spec.cjs:1 uses the import of './user.cjs' at main.spec.cjs:1, which is still loading, since it imports the module that is being mocked.",
                'Use it inside a member instead.',
            ]);
        });

        it('runs a members function once, where the real module leads back to the mock', async () => {
            const main = `
                const first = require('./first.cjs');
                let runs = 0;
                Mock.module(first, real => (runs++, { ...real, name: () => 'fake' }));
                module.exports = [first.viaSecond(), runs];`;
            const files = {
                'first.cjs':
                    "const second = require('./second.cjs'); exports.name = () => 'real'; exports.viaSecond = () => second.read();",
                'second.cjs': "const first = require('./first.cjs'); exports.read = () => first.name();",
            };
            same(await runRequiring(main, files), ['fake', 1]);
        });
    });

    it('is told where the call must stand', async () => {
        const { leftOut, user } = await load({
            'left-out.js': "import { Mock } from 'mockswap'; export const call = () => Mock.module('sdk');",
            'user.js': 'export {};',
        });
        match((await refusal(leftOut.call)).join('\n'), /The config must choose left-out\.js\./);
        const { module } = Mock;
        match(
            (await refusal(() => module(user))).join('\n'),
            /If it stands so already, the transform has not seen this file\. The transform is on\./,
        );
    });
});
