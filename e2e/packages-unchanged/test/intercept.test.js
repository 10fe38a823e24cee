import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { getCalls, intercept, restoreAll, swap, when } from 'mockswap';
import ts from 'typescript';
import { compile, compilers } from './compilers.js';
import { load, write } from './scratch.js';

afterEach(restoreAll);

const LIBRARY = `
    export const send = x => 'sent ' + x;
    export const post = x => 'posted ' + x;
    export class Card { constructor(n) { this.n = n; } }
    export default x => 'logged ' + x;`;

const CHECKOUT = `
    import log, { send, post as publish, Card } from './library.js';
    import * as library from './library.js';
    function helper(x) { return 'helped ' + x; }
    export const shared = x => 'shared ' + x;
    export function plain() {
        return [send(1), publish(1), log(1), library.post(1), helper(1), shared(1)];
    }
    export const other = () => send(1);
    export function local(callback) {
        const twice = x => x * 2;
        return [twice(1), callback(1), [1].map(x => callback(x))[0]];
    }
    export async function pay(gateway) {
        const first = await gateway.cards.debit(await Promise.resolve(1));
        return [first, gateway.cards.debit(2), send(await first)];
    }
    export const later = async () => { await null; return send(1); };
    export function maybe(gateway) {
        return [gateway?.cards?.debit(1), gateway?.cards.debit?.(2)];
    }
    export function spread(gateway, list) { return [gateway.cards.debit(...list), send(...list)]; }
    export function make(list) { return [new Card(1), new Card(...list)]; }
    export class Till {
        constructor() { this.opened = send(0); }
        total() { return [send(1), this.tax(), [1].map(() => this.tax())[0]]; }
        tax() { return send(2); }
        async close() { return send(await 3); }
        static open() { return send(4); }
    }
    export const api = { get() { return send(5); } };`;

const gateway = {
    cards: {
        bank: 'B',
        debit(n) {
            return this.bank + n;
        },
    },
};

/** Stubs a call site. */
function stub(module, owner, callee) {
    return intercept(module, owner, callee).mockReturnValue('X');
}

const builds = { 'an ES module': { files: { 'library.js': LIBRARY, 'checkout.js': CHECKOUT }, hasNames: true } };
for (const [name, compiler] of Object.entries(compilers)) {
    for (const hasMap of [true, false]) {
        const files = { 'library.ts': LIBRARY, 'checkout.ts': CHECKOUT.replaceAll('library.js', 'library.cjs') };
        builds[`${name}, ${hasMap ? 'with' : 'without'} a source map`] = {
            files: compile(compiler, files, hasMap),
            hasNames: hasMap,
        };
    }
}

for (const [name, { files, hasNames }] of Object.entries(builds)) {
    describe(`intercept in ${name}`, async () => {
        const [library, checkout] = await load(files, 'intercepted');

        it('catches an import and a function of the module, in that function alone', () => {
            for (const callee of ['send', 'helper', 'shared']) stub(checkout, 'plain', callee);
            assert.deepEqual(checkout.plain(), ['X', 'posted 1', 'logged 1', 'posted 1', 'X', 'X']);
            assert.deepEqual([checkout.other(), library.send(1)], ['sent 1', 'sent 1']);
            restoreAll();
            assert.deepEqual(checkout.plain(), ['sent 1', 'posted 1', 'logged 1', 'posted 1', 'helped 1', 'shared 1']);
        });

        it(
            hasNames ? 'catches an alias, a default import and a namespace' : 'asks for a source map for an alias',
            () => {
                if (!hasNames) return assert.throws(() => stub(checkout, 'plain', 'publish'), /source map/);
                for (const callee of ['publish', 'log', 'library.post']) stub(checkout, 'plain', callee);
                assert.deepEqual(checkout.plain().slice(0, 4), ['sent 1', 'X', 'X', 'X']);
            },
        );

        it('catches a local and a parameter, also in a nested function', () => {
            for (const callee of ['twice', 'callback']) stub(checkout, 'local', callee);
            assert.deepEqual(checkout.local(String), ['X', 'X', 'X']);
        });

        it('catches calls in an async body, and keeps this', async () => {
            const debit = intercept(checkout, 'pay', 'gateway.cards.debit');
            stub(checkout, 'pay', 'send');
            stub(checkout, 'later', 'send');
            when(debit).isCalledWith(2).thenReturn('two');
            assert.deepEqual([await checkout.pay(gateway), await checkout.later()], [['B1', 'two', 'X'], 'X']);
            assert.deepEqual(debit.mock.calls, [[1], [2]]);
            assert.ok(getCalls(debit).every(call => call.thisValue === gateway.cards));
        });

        it('catches an optional chain, which still skips', () => {
            const debit = intercept(checkout, 'maybe', 'gateway.cards.debit');
            assert.deepEqual(
                [checkout.maybe(gateway), checkout.maybe()],
                [
                    ['B1', 'B2'],
                    [undefined, undefined],
                ],
            );
            assert.deepEqual(debit.mock.calls, [[1], [2]]);
        });

        it('catches a call with spread arguments', () => {
            const debit = intercept(checkout, 'spread', 'gateway.cards.debit');
            stub(checkout, 'spread', 'send');
            assert.deepEqual([checkout.spread(gateway, [7]), debit.mock.calls], [['B7', 'X'], [[7]]]);
        });

        it('catches new', () => {
            const Card = intercept(checkout, 'make', 'new Card');
            assert.deepEqual(checkout.make([2]), [new library.Card(1), new library.Card(2)]);
            assert.deepEqual(Card.mock.calls, [[1], [2]]);
        });

        it('catches calls in one method of a class or an object', async () => {
            stub(checkout, 'Till.total', 'send');
            assert.deepEqual(new checkout.Till().total(), ['X', 'sent 2', 'sent 2']);
            stub(checkout, 'Till.total', 'this.tax');
            for (const owner of ['Till.constructor', 'Till.close', 'Till.open', 'api.get'])
                stub(checkout, owner, 'send');
            const till = new checkout.Till();
            const results = [till.total(), till.opened, await till.close(), checkout.Till.open(), checkout.api.get()];
            assert.deepEqual([results.flat().join(''), till.tax()], ['XXXXXXX', 'sent 2']);
        });
    });
}

describe('intercept', () => {
    const loadOne = async source => (await load({ 'a.js': source }, 'intercepted'))[0];

    it('catches super, a private method, a tagged template and a step of a chain', async () => {
        const module = await loadOne(`
            class Base { save() { return 'base'; } }
            export class Store extends Base {
                #check() { return this.constructor.name; }
                save = (db, sql) => [super.save(), this.#check(), sql\`a\${1}\`, db?.from(1).where(2), db?.['a.b'][0]?.run()];
            }`);
        const db = {
            from: a => ({
                a,
                where(b) {
                    return this.a + b;
                },
            }),
            'a.b': [{ run: () => 'ran' }],
        };
        const save = given => new module.Store().save(given, String.raw);
        const callees = ['super.save', 'this.#check', 'sql', 'db.from().where', 'db.a.b[0].run'];
        const calls = callees.map(callee => intercept(module, 'Store.save', callee));
        assert.deepEqual(
            [save(db), save().slice(3)],
            [
                ['base', 'Store', 'a1', 3, 'ran'],
                [undefined, undefined],
            ],
        );
        for (const call of calls) call.mockReturnValue('X');
        assert.deepEqual(save(db), ['X', 'X', 'X', 'X', 'X']);
    });

    it('keeps the meaning of code without semicolons, and the order of evaluation', async () => {
        const module = await loadOne(`export function run(log) {
            let n = 0
            n++
            ;[1].forEach(x => log.push(x))
            const tool = { get use() { log.push('get'); return () => log.push('call') } }
            tool.use(log.push('argument'))
            return(0, eval)('typeof n') + eval('n') + new(class { a = 1 })().a + typeof[].concat()
        }`);
        for (const callee of [undefined, 'tool.use']) {
            if (callee) intercept(module, 'run', callee);
            const log = [];
            assert.deepEqual([module.run(log), log], ['undefined11object', [1, 'get', 'argument', 'call']]);
        }
    });

    it('names a function by what holds it, also inside a wrapper', async () => {
        const [module] = await load(
            {
                'a.cjs': `(function () {
            function inner() { return String(1); }
            exports.bound = function () { return String(1); }.bind(null);
            exports.wrapped = (f => f)(() => String(1));
            exports.all = () => [inner(), exports.bound(), exports.wrapped()];
        }).call(this);`,
            },
            'intercepted',
        );
        for (const owner of ['inner', 'bound', 'wrapped']) stub(module, owner, 'String');
        assert.deepEqual(module.all(), ['X', 'X', 'X']);
    });

    it('ends with mockRestore or dispose, in any order', async () => {
        const module = await loadOne('export const run = f => f();');
        const [first, second] = [1, 2].map(n => intercept(module, 'run', 'f').mockReturnValue(n));
        first.mockRestore();
        assert.equal(module.run(String), 2);
        second[Symbol.dispose]();
        assert.equal(module.run(String), '');
    });

    it('calls through to a swap', async () => {
        const [library, checkout] = await load(builds['an ES module'].files, 'intercepted');
        const send = intercept(checkout, 'other', 'send');
        swap(library, { send: () => 'fake' });
        assert.deepEqual([checkout.other(), send.mock.calls], ['fake', [[1]]]);
    });

    it("wraps each call's own function where calls overlap", async () => {
        const module = await loadOne('export const run = f => f();');
        when(intercept(module, 'run', 'f')).isCalled.thenWrap(async original => (await null, original()));
        assert.deepEqual(await Promise.all([module.run(() => 1), module.run(() => 2)]), [1, 2]);
    });

    it('follows a map in a file of its own to a source in another folder', () => {
        const source = "import { hostname as name } from 'os';\nexport const run = (): string => name();";
        const compilerOptions = { module: 'commonjs', sourceMap: true };
        const { outputText, sourceMapText } = ts.transpileModule(source, { fileName: 'a.ts', compilerOptions });
        const map = JSON.stringify({ ...JSON.parse(sourceMapText), sources: ['../src/a.ts'] });
        const files = { 'src/a.ts': source, 'lib/a.cjs': outputText, 'lib/a.js.map': map };
        const module = write(files, 'intercepted').require('lib/a.cjs');
        stub(module, 'run', 'name');
        assert.equal(module.run(), 'X');
    });

    it("refuses a call that it can't catch everywhere", async () => {
        const module = await loadOne('export class A { #f() {} run(a) { a.#f(); a?.#f(); } }');
        assert.throws(() => intercept(module, 'A.run', 'a.#f'), /can't catch/);
    });

    it('refuses a call that the compiler has taken apart', async () => {
        const source = 'export class A extends Map { save() { return super.has(1); } }';
        const [module] = await load(compile(compilers['Babel for ES5'], { 'a.ts': source }, true), 'intercepted');
        assert.throws(() => intercept(module, 'A.save', 'super.has'), /can't catch[^]*newer target/);
    });

    it('explains a wrong call, a wrong function and a file that the config does not name', async () => {
        const { files } = builds['an ES module'];
        const [, checkout] = await load(files, 'intercepted');
        const [, unnamed] = await load(files);
        const wrong = (module, owner, callee, message) =>
            assert.throws(() => intercept(module, owner, callee), { name: 'MisuseError', message });
        wrong(
            checkout,
            'pay',
            'sedn',
            /Did you mean 'send'\?\nIts calls are: gateway.cards.debit, Promise.resolve, send\./,
        );
        wrong(checkout, 'pya', 'send', /no top-level function 'pya'.* Did you mean 'pay'/);
        wrong(unnamed, 'pay', 'send', /"intercept": \[".*live\/checkout.js"\]/);
        wrong(checkout, checkout.pay, 'send', /For example/);
        wrong({}, 'pay', 'send', /needs a module/);
    });
});
