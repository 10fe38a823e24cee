import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { entries } from '../entries.js';
import { root, scratch } from '../root.mjs';
import { runOrThrow } from '../run.mjs';

const tool = path => join(root, 'node_modules', path);

/** Node's arguments for each place where an entry loads. A runner's entry loads only in its runner. */
const PROBES = {
    node: ['probes/node.mjs'],
    jasmine: ['probes/jasmine.mjs'],
    jest: ['--experimental-vm-modules', tool('jest/bin/jest.js'), '--config={"transform":{},"testRegex":"test.mjs"}'],
    vitest: [tool('vitest/vitest.mjs'), 'run', '--globals'],
};

/** The names that each entry gives when it is loaded: `{ [specifier]: { import, require } }`. */
export async function loadEntries(options) {
    const output = join(scratch, 'api-probe.json');
    const [ofBun, others] = [true, undefined].map(value => entries.filter(({ needsBun }) => needsBun === value));
    const found = Object.fromEntries(ofBun.map(({ specifier }) => [specifier, { import: [], require: [] }]));
    for (const [host, args] of Object.entries(PROBES)) {
        const chosen = others.filter(({ stub }) => (stub in PROBES ? stub : 'node') === host);
        const env = { PROBE: JSON.stringify({ entries: chosen, output }) };
        await runOrThrow(process.execPath, args, { ...options, env });
        Object.assign(found, JSON.parse(readFileSync(output, 'utf8')));
        rmSync(output);
    }
    return found;
}
