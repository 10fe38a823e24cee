import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { internals, swap } from 'mockswap';
import { builds, survey } from './survey.js';

const script = fileURLToPath(new URL('survey.js', import.meta.url));
const untransformed = promisify(execFile)(process.execPath, [script], { maxBuffer: 1e8 });

for (const [name, { load, use, result, inner }] of Object.entries(builds)) {
    it(`${name} has the same exports and results when it is transformed`, async () => {
        const module = await load();
        const without = JSON.parse((await untransformed).stdout)[name];
        assert.deepEqual({ exports: survey(module), result: use(module) }, without);
        assert.deepEqual(use(module), result);
    });

    it(`${name} calls a fake from deep inside`, async () => {
        const module = await load();
        const [loadInner, innerName] = inner;
        const swapped = swap(internals(await loadInner()), { [innerName]: () => assert.fail('the fake ran') });
        assert.throws(() => use(module), /the fake ran/);
        swapped.restore();
        assert.deepEqual(use(module), result);
    });
}
