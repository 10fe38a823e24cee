import { fileURLToPath } from 'node:url';
import { interleave, runNode } from '../rounds.js';
import { libraries } from '../workers/libraries.js';

const WORKER = fileURLToPath(new URL('../workers/calls.js', import.meta.url));
const ROUNDS = { testWork: 7, create: 7, call: 7, heap: 1 };

export async function measureCalls() {
    const results = {};
    for (const [task, rounds] of Object.entries(ROUNDS)) {
        const contenders = Object.keys(libraries).map(name => [
            name,
            () => runNode(['--expose-gc', WORKER, name, task]).result,
        ]);
        const medians = await interleave(Object.fromEntries(contenders), { rounds, warmUp: 0 });
        for (const [name, figures] of Object.entries(medians)) {
            for (const [measure, figure] of Object.entries(figures)) (results[measure] ??= {})[name] = figure;
        }
    }
    return results;
}
