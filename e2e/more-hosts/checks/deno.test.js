import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { projectFor, run, runToPass, writeSpec } from '../../matrix/harness/run.js';
import { deno } from '../hosts.js';

const UNDO = `import { restoreAll } from 'mockswap';

Deno.test.afterEach(restoreAll);`;

const SPEC = `import { Mock, swap } from 'mockswap';
import * as clock from '@app/clock.ts';
import { greet } from '@app/greet.ts';
import * as prices from '@app/prices.ts';
import { sign } from '@app/shop.ts';
import { same, scenario } from './check.ts';

Mock.module(prices, { total: () => 1 });

Deno.test(...scenario('swapped', () => (swap(clock, { hour: () => 9 }), same(sign(), '1 at 9'))));
Deno.test(...scenario('undone', () => same(greet(), 'It is 15')));`;

const PREFIXED = `import { m, Mock, swap } from 'npm:mockswap';
import * as uuid from 'npm:uuid@11';
import * as prices from './app/prices.ts';
import { ids } from './app/stamps.ts';
import { scenario } from './check.ts';

Mock.module(prices, { total: () => 1 });

Deno.test(...scenario('prefixed', () => (swap(uuid, { v5: m.unsafe(() => 'id') }), [...ids(), prices.total(5)])));`;

const NATIVE = `import { createRequire } from 'node:module';
import { rolldown } from 'rolldown';
import { scenario } from './check.ts';

Deno.test(...scenario('native', () => [typeof rolldown, createRequire(import.meta.url)('bytes/package.json').name]));`;

describe('deno test', () => {
    it('follows an import map, passes the type check, and undoes by a hook in a preload', async test => {
        const project = projectFor(test, deno);
        rmSync(join(project.root, 'tsconfig.json'));
        project.write('undo.ts', UNDO);
        project.write('all.spec.ts', SPEC);

        const { results } = await runToPass(project, deno, { flags: ['--preload=./undo.ts'], checksTypes: true });

        assert.deepEqual(results, { swapped: 'yes', undone: 'yes' });
    });

    it('knows a package with and without npm:', async test => {
        const project = projectFor(test, deno);
        project.write('all.spec.ts', PREFIXED);

        assert.deepEqual((await runToPass(project, deno)).results, { prefixed: 'id,id,1' });
    });

    it("leaves a package's JSON files and native addons to Deno", async test => {
        const project = projectFor(test, deno);
        project.write('all.spec.ts', NATIVE);

        assert.deepEqual((await runToPass(project, deno)).results, { native: 'function,bytes' });
    });

    it("warns that it can't measure coverage, and passes the tests", async test => {
        const project = projectFor(test, deno);
        writeSpec(project, deno, ['names']);

        const { output, results } = await run(project, deno, { flags: ['--coverage'] });

        assert.match(output, /mockswap: Deno can't measure the coverage[^]*Missing transpiled source.*prices\.ts/);
        assert.equal(results.names, 'round,total');
    });
});
