import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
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

export function startUp(folder, modules, ...flags) {
    const { time, result } = runNode([...flags, 'main.js'], folder);
    assert.equal(result.total, modules);
    return { time: time * 1e6, heap: result.heap };
}

export async function measureStartUp() {
    const folder = writeProject(200);
    const time = (...flags) => startUp(folder, 200, ...flags).time;
    const contenders = {
        'mockswap, cold cache'() {
            rmSync(join(folder, 'node_modules'), { recursive: true, force: true });
            return time('--import', 'mockswap/register');
        },
        mockswap: () => time('--import', 'mockswap/register'),
        'empty hook': () => time('--import', './empty.js'),
        'no hook': () => time(),
    };
    return { startUp: await interleave(contenders, { rounds: 15 }) };
}
