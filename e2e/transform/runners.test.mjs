import assert from 'node:assert/strict';
import { appendFileSync, cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { HOSTS, projectWith, run, runToPass } from './harness.mjs';

/** A test in each of these hosts, in which `all.spec` passes. It has `assert`, `swap` and their kin without an import. */
function holds(title, names, { 'all.spec': spec, ...files }) {
    const imports = `import assert from 'node:assert'; import { internals, Mock, restoreAll, swap } from 'mockswap';`;
    for (const name of names) {
        it(`${title}, in ${name}`, async test => {
            const host = HOSTS[name];
            const project = projectWith(test, host, { ...files, 'all.spec': `${imports}\n${spec}` });

            const { output } = await runToPass(project, host);

            assert.match(output, /\b[1-9]\d* passed|pass [1-9]/);
        });
    }
}

const MAIL = {
    'mail.js': "const sign = () => 'Ada'; export const send = () => 'sent'; export const letter = () => sign();",
    'order.js': "import { letter, send } from './mail.js'; export const place = () => `${send()} ${letter()}`;",
};

describe('CommonJS copies', { concurrency: 2 }, () => {
    const hosts = ['node:test', 'Jest with Babel', 'Jest with Babel, with coverage'];
    holds('follow a swap, from a member of an export and from a `try` or an `if`', hosts, {
        'mail.cjs': "exports.send = () => 'sent'; exports.post = () => 'posted';",
        'copies.cjs': `
            const readFile = require('fs').promises.readFile;
            let send, absent;
            try { ({ send } = require('./mail.cjs')); absent = require('./absent.cjs'); } catch {}
            if (send) var post = require('./mail.cjs').post; else post = undefined;
            if (!send) absent = require('./throws.cjs');
            exports.all = () => [readFile.name, send(), post(), absent];`,
        'throws.cjs': "throw new Error('loaded');",
        'all.spec': `
            import fs from 'node:fs';
            import copies from './copies.cjs';
            import mail from './mail.cjs';
            it('follows', () => {
                swap(fs.promises, { readFile: function fake() {} });
                swap(mail, { send: () => 'a', post: () => 'b' });
                assert.equal(copies.all().join(), 'fake,a,b,');
                restoreAll();
                assert.equal(copies.all().join(), 'readFile,sent,posted,');
            });`,
    });
});

describe('a second instance of a module', { concurrency: 2 }, () => {
    const again = {
        'Jest with Babel': "jest.resetModules(), import('./order.js')",
        'Jest in ESM mode': "import.meta.jest.resetModules(), import('./order.js')",
        Vitest: "vi.resetModules(), import('./order.js')",
    };
    for (const [name, load] of Object.entries(again)) {
        holds('has the swaps that are on while it loads, and is warned of before them', [name], {
            ...MAIL,
            'all.spec': `
                import * as mail from './mail.js';
                const load = () => (${load});
                it('has them until they come off', async () => {
                    const first = swap(mail, { send: () => 'first' });
                    const second = swap(mail, { send: () => 'second' });
                    swap(internals(mail), { sign: () => 'Bob' });
                    const orders = [await load(), await load()];
                    const placed = () => orders.map(order => order.place()).join();
                    assert.equal(placed(), 'second Bob,second Bob');
                    second.restore();
                    assert.equal(placed(), 'first Bob,first Bob');
                    first.restore();
                    assert.equal(placed(), 'sent Bob,sent Bob');
                    restoreAll();
                    assert.equal(placed(), 'sent Ada,sent Ada');
                });
                it('is quiet in a later test', () => void swap(mail, { send: () => 'fake' }));
                it('says so', async () => {
                    await load();
                    globalThis.mockswapConfig = { warnings: 'error' };
                    assert.throws(() => swap(mail, { send: () => 'fake' }), /loaded mail\\.js a second time/);
                    assert.equal(mail.send(), 'sent');
                    swap(await import('./mail.js'), { send: () => 'fake' });
                    assert.equal((await import('./order.js')).place(), 'fake Ada');
                });`,
        });
    }

    holds('runs once under a query, and can be swapped', ['node:test', 'Jest in ESM mode', 'Vitest'], {
        'counted.js': 'globalThis.runs = (globalThis.runs ?? 0) + 1; export const a = () => 1, b = () => a();',
        'all.spec': `
            it('runs once', async () => {
                const counted = await import('./counted.js?x');
                swap(counted, { a: () => 2 });
                assert.equal([globalThis.runs, counted.b()].join(), '1,2');
            });`,
    });
});

describe('a use that no swap can reach', { concurrency: 2 }, () => {
    const source = `
        export namespace inner { export function a() { return 1; }
            export function b() { return a(); } }
        export namespace member { export function a() { return 1; } export function b() { return member.a(); } }
        export enum Size { Small = 1 }
        export const small = () => Size.Small;
        export const Plain = { Small: 1 } as const, plain = () => Plain.Small;`;
    const spec = `
        import { swap } from 'mockswap';
        import * as uses from './uses';
        import umd from './umd.cjs';
        function report(name: string, target: object, replacements: object, use: () => unknown) {
            const { restore } = swap(target, replacements);
            console.log(['<result', name, use(), '>'].join('|'));
            restore();
        }
        it('swaps', () => {
            report('inner', uses.inner, { a: () => 2 }, uses.inner.b);
            report('member', uses.member, { a: () => 2 }, uses.member.b);
            report('enum', uses.Size, { Small: 2 }, uses.small);
            report('object', uses.Plain, { Small: 2 }, uses.plain);
            report('umd', umd, { a: () => 2 }, umd.b);
        });`;
    const umd = `(function (factory) { factory(exports); })(function (library) {
        function a() { return 1; }
        library.a = a; library.b = () => a(); });`;

    for (const name of ['tsx, then the hook, "type": "module"', 'esbuild on TypeScript', 'Vitest on TypeScript']) {
        it(`is warned of, and the advised form is reached, in ${name}`, async test => {
            const project = projectWith(test, HOSTS[name], { 'uses.ts': source, 'umd.cjs': umd, 'all.spec': spec });

            const { results, output } = await run(project, HOSTS[name]);

            const { enum: inEnum, ...others } = results;
            assert.deepEqual(others, { inner: '1', member: '2', object: '2', umd: '1' }, output);
            // Not every compiler inlines an enum.
            const places = ['uses.ts:3', ...(inEnum === '2' ? [] : ['uses.ts:6']), 'umd.cjs:3'];
            assert.deepEqual(output.match(/(?<=mockswap: The swap of .* can't reach )[^,]+/g), places, output);
        });
    }
});

describe('fakes of builtins', { concurrency: 2 }, () => {
    holds("are not called by Jest's loader, and are by what it loads", ['Jest with Babel', 'Jest with ts-jest'], {
        'joins.js': "exports.joined = require('path').join('a', 'b'); require('./data.json'); require('dayjs');",
        'data.json': '{}',
        'made.js': '',
        'all.spec': `
            import fs from 'node:fs';
            import path from 'node:path';
            jest.mock('./made.js', () => ({ joined: require('path').join('c') }));
            it('loads', () => {
                const join = Mock.fn(() => 'fake');
                const other = Mock.fn();
                swap(path, { join, resolve: other, dirname: other });
                swap(fs, { readFileSync: other, writeFileSync: other, statSync: other, openSync: other });
                const joined = [require('./joins.js').joined, require('./made.js').joined, path.join('d')];
                restoreAll();
                assert.equal(JSON.stringify([joined, join.mock.calls]), '[["fake","fake","fake"],[["a","b"],["c"],["d"]]]');
                assert.equal(other.mock.calls.length, 0);
                assert.equal(path.join('a', 'b'), 'a' + path.sep + 'b');
            });`,
    });

    holds('are not called by the transform or its cache', ['node:test', 'Jest in ESM mode'], {
        'late.cjs': 'exports.a = 1;',
        'all.spec': `
            import fs from 'node:fs';
            import { createRequire } from 'node:module';
            const require = createRequire(import.meta.url);
            it('loads', () => {
                const fake = Mock.fn();
                swap(fs, { writeFileSync: fake, mkdirSync: fake, renameSync: fake, readdirSync: fake });
                swap(JSON, { stringify: fake });
                const late = require('./late.cjs');
                restoreAll();
                assert.equal(fake.mock.calls.length, 0);
                assert.equal(internals(late).a, 1);
            });`,
    });
});

describe('Vitest', { concurrency: 2 }, () => {
    holds('reaches all importers from a default import, and both forms of JSON', ['Vitest'], {
        'limits.json': '{ "limit": 5 }',
        'uses.js': `
            import axios from 'axios';
            import React, { useState } from 'react';
            import json, { limit } from './limits.json';
            export const client = () => axios();
            export const states = () => [useState(), React.useState()];
            export const limits = () => [limit, json.limit];`,
        'all.spec': `
            import axios from 'axios';
            import React from 'react';
            import json from './limits.json';
            import * as whole from './limits.json';
            import { client, limits, states } from './uses.js';
            it('swaps a default', () => {
                swap(axios, { default: () => 'fake' });
                swap(React, { useState: () => 'state' });
                assert.equal([client(), states()].join(), 'fake,state,state');
            });
            it.each([json, whole])('swaps JSON', target => {
                assert.equal(limits().join(), '5,5');
                swap(target, { limit: 9 });
                assert.equal(limits().join(), '9,9');
            });`,
    });

    holds('swaps import.meta.env', ['Vitest'], {
        'mode.js': 'export const mode = () => [import.meta.env.DEV, import.meta.env.VITE_NAME];',
        'all.spec': `
            import { mode } from './mode.js';
            it('swaps', () => {
                swap(import.meta.env, { DEV: false, VITE_NAME: 'a' });
                assert.deepStrictEqual(mode(), [false, 'a']);
            });
            it('is undone', () => assert.deepStrictEqual(mode(), [true, undefined]));`,
    });

    it("runs specs with no imports that declare the names of CommonJS's variables", async test => {
        const specs = ['module', 'exports', 'require'].map(name => [
            `${name}.spec.js`,
            `let ${name}; it('is no module', () => expect(${name} = 1).toBe(1));`,
        ]);
        const project = projectWith(test, HOSTS.Vitest, Object.fromEntries(specs));

        const { output } = await runToPass(project, HOSTS.Vitest, { entry: '*.spec.js' });

        assert.match(output, /Tests +3 passed/);
    });

    it("uses nothing from its module cache that another version of mockswap's made", async test => {
        const project = projectWith(test, HOSTS.Vitest, {
            ...MAIL,
            'all.spec': "import './mail.js'; it('a', () => {});",
        });
        const installed = join(project.root, 'node_modules', 'mockswap');
        cpSync(join(project.parent, 'node_modules', 'mockswap'), installed, { recursive: true });
        const cache = join(project.root, 'module-cache');
        const entriesAfterRun = async () => {
            const overrides = { experimental: { fsModuleCache: true, fsModuleCachePath: cache } };
            const { code, output } = await run(project, HOSTS.Vitest, { overrides });
            assert.equal(code, 0, output);
            return readdirSync(cache);
        };

        const first = await entriesAfterRun();
        assert.deepEqual(await entriesAfterRun(), first);
        appendFileSync(join(installed, 'dist', 'plugin.js'), '// Another version.\n');

        assert.notDeepEqual(await entriesAfterRun(), first);
    });
});
