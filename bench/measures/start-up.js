import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { findRuntimes } from '../../scripts/versions/runtimes.mjs';
import { writeGraph } from '../graph.js';
import { interleave, runNode } from '../rounds.js';

export function writeProject(modules) {
    return writeGraph(modules, {
        'main.js': `import { total } from './m1.js';
            globalThis.gc?.();
            console.log('result:', JSON.stringify({ total: total(), heap: process.memoryUsage().heapUsed }));`,
        'empty.js': "import { register } from 'node:module';\nregister('./empty-hooks.js', import.meta.url);",
        'empty-hooks.js': 'export const load = (url, context, next) => next(url, context);',
    });
}

export function startUp(folder, modules, flags, node) {
    const { time, result } = runNode([...flags, 'main.js'], folder, node);
    assert.equal(result.total, modules);
    return { time: time * 1e6, heap: result.heap };
}

function measureOn(node) {
    const folder = writeProject(200);
    const time = (...flags) => startUp(folder, 200, flags, node).time;
    const contenders = {
        'mockswap, cold cache'() {
            rmSync(join(folder, 'node_modules'), { recursive: true, force: true });
            return time('--import', 'mockswap/register');
        },
        mockswap: () => time('--import', 'mockswap/register'),
        'empty hook': () => time('--import', './empty.js'),
        'no hook': () => time(),
    };
    return interleave(contenders, { rounds: 15 });
}

/** Node 20 runs hooks on a thread of their own, which every hook pays for. Node 24 doesn't. */
export async function measureStartUp() {
    const { nodes } = await findRuntimes();
    return { startUp24: await measureOn(nodes[24]), startUp20: await measureOn(nodes[20]) };
}
