// A case is a test file, whose first line is line 1. Its imports of mockswap, `it` and `assert` are added on that line.
// It passes, or with `error` fails with a message that matches. `files` are added to those of modules.js.
// `notIn` names a host that warns instead, which ci-checks/runners.test.js checks.

export const working = {
    'a name as a string': {
        test: `
            import { limitAtLoad, listUsers } from './users.js';
            const db = Mock.module('./db.js', { query: async () => ['ada'] });
            it('', async () => {
                assert.deepEqual([await listUsers(), limitAtLoad], [['ada'], 20]);
                db.mock.close();
                verifyThat(db.mock.close).wasCalledOnce();
            });`,
    },
    'given members are the very values, and use variables above them': {
        test: `
            import * as db from './db.js';
            import { limitAtLoad } from './users.js';
            const query = () => 'plain';
            let limit = 1;
            limit++;
            Mock.module(db, { query, LIMIT: limit });
            it('', () => assert.deepEqual([db.query === query, limitAtLoad], [true, 2]));`,
    },
    'without automatic members the rest is absent': {
        test: `
            import * as db from './db.js';
            Mock.module(db, { LIMIT: 1 }, { automatic: false });
            it('', () => assert.deepEqual([db.LIMIT, db.close, Object.keys(db)], [1, undefined, ['LIMIT']]));`,
    },
    'an automatic class is constructed and extended, and shares the stubs of its prototype': {
        test: `
            import * as db from './db.js';
            Mock.module(db);
            it('', async () => {
                class Users extends db.Table {}
                when(db.Table.prototype.rows).isCalled.thenReturn([1]);
                assert.deepEqual([new db.Table('a').rows(), new Users('b').rows()], [[1], [1]]);
                verifyThat(db.Table).wasCalled(2);
                assert.equal(db.close.then, undefined);
                assert.equal(await db.close, db.close);
            });`,
    },
    'automatic members are read through barrels': {
        files: {
            'barrel.js': `export * from './db.js'; export { CURRENCY as MONEY } from './rates.js';`,
        },
        test: `
            import * as barrel from './barrel.js';
            Mock.module(barrel);
            it('', () => {
                assert.deepEqual(Object.keys(barrel).sort(), ['LIMIT', 'MONEY', 'Table', 'close', 'query']);
                assert.deepEqual([barrel.LIMIT, barrel.MONEY, typeof barrel.query().then], [20, 'EUR', 'function']);
            });`,
    },
    'a handle over the real module has its shape and constants': {
        test: `
            import * as rates from './rates.js';
            import { price } from './price.js';
            Mock.module(rates, real => Mock.of(real, { deep: true }));
            it('', () => {
                when(rates.rate).isCalled.thenReturn(1);
                assert.deepEqual([price(), rates.TABLE.low, new rates.Tax().amount()], ['1 EUR', 7, undefined]);
            });`,
    },
    'imports load in their order after the last call, and a mentioned one sooner': {
        files: {
            'first.js': `import { log } from './log.js'; log.push('first'); export const first = 1;`,
            'effect.js': `import { log } from './log.js'; log.push('effect');`,
            'second.js': `import { log } from './log.js'; log.push('second'); export const second = 2;`,
            'third.js': `import { log } from './log.js'; log.push('third'); export const third = 3;`,
        },
        test: `
            import { log } from './log.js';
            import { first } from './first.js';
            import './effect.js';
            import { second } from './second.js';
            import { third } from './third.js';
            log.push('line');
            const early = second;
            Mock.module('./db.js');
            log.push('after');
            it('', () => {
                assert.deepEqual(log, ['line', 'effect', 'second', 'first', 'third', 'after']);
                assert.deepEqual([first, early, third], [1, 2, 3]);
            });`,
    },
    'a members function uses an import, and a variable below its own call': {
        test: `
            import * as db from './db.js';
            import { listUsers } from './users.js';
            import { ROWS } from './rows.js';
            Mock.module(db, () => { const rows = [...ROWS, more]; return { query: async () => rows }; });
            const more = 'grace';
            Mock.module('./rates.js');
            it('', async () => assert.deepEqual(await listUsers(), ['ada', 'grace']));`,
    },
    'the real module gets the mocks of what it imports': {
        test: `
            import * as users from './users.js';
            Mock.module(users, real => ({ ...real, limitAtLoad: real.limitAtLoad + 1 }));
            Mock.module('./db.js', { LIMIT: 1, query: async () => ['fake'] });
            it('', async () => assert.deepEqual([users.limitAtLoad, await users.listUsers()], [2, ['fake']]));`,
    },
    'a cycle through an automatic mock loads': {
        files: {
            'hen.js': `import { egg } from './egg.js'; export const hen = () => 'hen of ' + egg();`,
            'egg.js': `import { hen } from './hen.js'; export const egg = () => 'egg'; export const lay = () => hen();`,
        },
        test: `
            import { hen } from './hen.js';
            Mock.module('./egg.js', { egg: () => 'fake' });
            it('', () => assert.equal(hen(), 'hen of fake'));`,
    },
    'a cycle through the real module loads': {
        notIn: 'Jest in ESM mode',
        files: {
            'hen.js': `import { egg } from './egg.js'; export const hen = () => 'hen of ' + egg();`,
            'egg.js': `import { hen } from './hen.js'; export const egg = () => 'egg'; export const lay = () => hen();`,
        },
        test: `
            import * as egg from './egg.js';
            import { hen } from './hen.js';
            Mock.module(egg, real => ({ ...real, egg: () => 'fake' }));
            it('', () => assert.deepEqual([hen(), egg.lay()], ['hen of fake', 'hen of fake']));`,
    },
    'a builtin, under either of its names': {
        files: {
            'host.js': `
                import os from 'os';
                import { hostname } from 'node:os';
                export const names = [os.hostname(), hostname()];`,
        },
        test: `
            import * as os from 'node:os';
            import { names } from './host.js';
            Mock.module(os, { hostname: () => 'fake' });
            it('', () => assert.deepEqual(names, ['fake', 'fake']));`,
    },
    'a package that is one function': {
        files: { 'year.js': `import dayjs from 'dayjs'; export const year = dayjs().year();` },
        test: `
            import { year } from './year.js';
            Mock.module('dayjs', { default: () => ({ year: () => 1999 }) });
            it('', () => assert.equal(year, 1999));`,
    },
    'the default import of a package is the mock itself': {
        files: { 'fetch.js': `import axios from 'axios'; export const load = () => axios.get('/a');` },
        test: `
            import { load } from './fetch.js';
            Mock.module('axios', { get: path => 'fake ' + path });
            it('', () => assert.equal(load(), 'fake /a'));`,
    },
    'an asset': {
        files: { 'logo.svg': '<svg/>', 'page.js': `import logo from './logo.svg'; export const image = logo;` },
        test: `
            import { image } from './page.js';
            Mock.module('./logo.svg', { default: 'fake.svg' });
            it('', () => assert.equal(image, 'fake.svg'));`,
    },
    'a path and an export with quotes in their names': {
        files: {
            "it's $&.js": `const one = () => 1; export { one as "a'b\`\${c}" };`,
            'odd.js': `import { "a'b\`\${c}" as one } from "./it's $&.js"; export const odd = one();`,
        },
        test: `
            import { odd } from './odd.js';
            Mock.module("./it's $&.js", { "a'b\`\${c}": () => 2 });
            it('', () => assert.equal(odd, 2));`,
    },
    'a module that is imported both whole and by name': {
        test: `
            import { query } from './db.js';
            import * as db from './db.js';
            import { ROWS } from './rows.js';
            import * as rows from './rows.js';
            Mock.module(db, () => ({ LIMIT: rows.ROWS.length }));
            it('', () => assert.deepEqual([db.query === query, db.LIMIT, ROWS], [true, 1, ['ada']]));`,
    },
    'a stack keeps its lines': {
        test: `
            import * as db from './db.js';
            import { listUsers } from './users.js';
            const above = new Error();
            Mock.module(db, {
                query: () => new Error(),
            });
            const lineOf = error => Number(/case\\.spec\\.js[^:]*:(\\d+)/.exec(error.stack)[1]);
            it('', () => assert.deepEqual([above, listUsers(), new Error()].map(lineOf), [3, 5, 8]));`,
    },
    'a stack keeps its lines in the real module': {
        files: {
            'money.js': `
                export const rate = () => 1;
                export const symbol = () => 'EUR';
                export const fail = () => new Error();`,
            'quote.js': `
                import { fail } from './money.js';
                export const quote = () => fail();`,
        },
        test: `
            import * as money from './money.js';
            import { quote } from './quote.js';
            Mock.module(money, real => ({ ...real, rate: () => 2 }));
            it('', () => assert.match(quote().stack, /money\\.js[^:]*:3:/));`,
    },
    'the runner goes on loading files under a mock of node:fs': {
        files: {
            'notes.js': `
                import { readFileSync } from 'node:fs';
                export const read = () => readFileSync('notes.txt');`,
        },
        test: `
            Mock.module('node:fs', { readFileSync: () => 'fake' });
            it('', async () => assert.equal((await import('./notes.js')).read(), 'fake'));`,
    },
    "the real module's own calls stay real": {
        files: {
            'money.js': `
                export const rate = () => 1;
                export const convert = amount => amount * rate();`,
        },
        test: `
            import * as money from './money.js';
            Mock.module(money, real => ({ ...real, rate: () => 2 }));
            it('', () => assert.deepEqual([money.rate(), money.convert(3)], [2, 3]));`,
    },
    'a call inside a test is refused, and changes nothing': {
        test: `
            import * as rates from './rates.js';
            import { price } from './price.js';
            it('', () => {
                assert.throws(() => Mock.module(rates), /top level of a test file[^]*Mock\\.module\\(db, [^]*swap\\(db/);
                assert.equal(price(), '20 EUR');
            });`,
    },
};

export const refused = {
    'something that is no import': {
        test: `
            const db = { query() {} };
            Mock.module(db);`,
        error: /case\.spec\.js:2 needs a whole module that this file imports[^]*import \* as db/,
    },
    'a named import': {
        test: `
            import { TABLE } from './rates.js';
            Mock.module(TABLE);`,
        error: /case\.spec\.js:2 needs a whole module/,
    },
    'one module twice': {
        test: `
            import * as db from './db.js';
            Mock.module(db);
            Mock.module('./db.js');`,
        error: /case\.spec\.js:3 mocks '.*db\.js' a second time, after .*case\.spec\.js:2/,
    },
    'a path that leads nowhere': {
        test: `Mock.module('./nowhere.js');`,
        error: /case\.spec\.js:1 can't find '\.\/nowhere\.js'/,
    },
    'a name that the file does not export': {
        test: `Mock.module('./db.js', { qurey() {} });`,
        error: /no export named 'qurey'\. Did you mean 'query'/,
    },
    'such a name from a members function': {
        test: `Mock.module('./rates.js', real => ({ ...real, rat() {} }));`,
        error: /no export named 'rat'\. Did you mean 'rate'/,
    },
    'members that are no object': {
        test: `Mock.module('./db.js', 7);`,
        error: /an object of members by name/,
    },
    'an unknown option': {
        test: `Mock.module('./db.js', {}, { automatik: false });`,
        error: /automatik[^]*automatic/,
    },
    'a members function that throws': {
        test: `
            import './users.js';
            Mock.module('./db.js', () => { throw new RangeError('Too far.'); });`,
        error: /given to Mock\.module at .*case\.spec\.js:2 threw .*Too far/,
    },
    'an async members function': {
        test: `Mock.module('./rates.js', async real => ({ ...real }));`,
        error: /case\.spec\.js:1 is async[^]*no await/,
    },
    'a members function that returns nothing': {
        test: `Mock.module('./db.js', () => { query: 1 });`,
        error: /returned undefined[^]*in brackets/,
    },
    'a function from elsewhere that wants the real module': {
        test: `
            const members = real => real;
            Mock.module('./rates.js', members);`,
        error: /only for a function that is written in the call itself/,
    },
    'a real module that is not installed': {
        test: `Mock.module('not-installed', real => real);`,
        error: /needs the real 'not-installed', which is not installed/,
    },
    'a module that loads before its members are given': {
        test: `
            import { limitAtLoad } from './users.js';
            const limit = limitAtLoad;
            Mock.module('./db.js', { LIMIT: limit });`,
        error: /users\.js' at .*case\.spec\.js:1 needs '.*db\.js' before Mock\.module has given its members, at .*case\.spec\.js:3/,
    },
    'an import that is used before it has loaded': {
        test: `
            import { ROWS } from './rows.js';
            const first = () => ROWS[0];
            const name = first();
            Mock.module('./db.js', { query: async () => [name] });`,
        error: /case\.spec\.js:2 uses the import of '.*rows\.js' at .*case\.spec\.js:1, which has not loaded yet/,
    },
};
