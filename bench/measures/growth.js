import { writeGraph } from '../graph.js';
import { interleave, runNode, startWorker } from '../rounds.js';
import { writeSuites } from '../suite.js';
import { startUp, writeProject } from './start-up.js';

/** Large enough that the smaller run outgrows the young heap and the processor's caches, as the larger one must. */
const IN_WORKER = { calls: 50_000, stubs: 20_000, mocks: 2000, registrations: 10_000, chains: 10_000 };

const WITH_LOADER = ['--expose-gc', '--import', 'mockswap/register'];
const PRINT_HEAP = "gc();\nconsole.log('result:', process.memoryUsage().heapUsed);";

/** Runs `code` in a project of `count` modules. */
function scriptSampler(name, count, code) {
    const folder = writeGraph(count, { 'main.js': `import assert from 'node:assert';\n${code}\n${PRINT_HEAP}` }, name);
    return () => {
        const { time, result } = runNode([...WITH_LOADER, 'main.js'], folder);
        return { time, heap: result };
    };
}

/** Whole processes, so each figure includes a start-up. */
const IN_PROCESS = {
    'test files': {
        count: 15,
        sampler(count) {
            const run = writeSuites('jest', count, ['--expose-gc']);
            return () => {
                const { output, time } = run('swap', '--runInBand', '--logHeapUsage');
                return { time, heap: Number([...output.matchAll(/(\d+) MB heap size/g)].at(-1)[1]) };
            };
        },
    },
    modules: {
        count: 200,
        sampler(count) {
            const folder = writeProject(count);
            return () => startUp(folder, count, WITH_LOADER);
        },
    },
    'mocked modules': {
        count: 100,
        sampler(count) {
            const mock = number => `import * as m${number} from './m${number}.js';
                Mock.module(m${number});\nassert.equal(m${number}.total(), undefined);`;
            const mocks = Array.from({ length: count }, (_, at) => mock(at + 1));
            return scriptSampler('mocked', count, `import { Mock } from 'mockswap';\n${mocks.join('\n')}`);
        },
    },
    reloads: {
        count: 100,
        sampler(count) {
            const code = `import { reload } from 'mockswap';
                import * as leaf from './leaf.js';
                const first = leaf.value;
                for (let done = 0; done < ${count}; done++) {
                    const reloaded = await reload(leaf);
                    assert.notEqual(leaf.value, first);
                    reloaded.restore();
                }`;
            return scriptSampler('reloads', count, code);
        },
    },
};

async function grow(count, sampler) {
    const { small, large } = await interleave({ small: sampler(count), large: sampler(10 * count) }, { rounds: 3 });
    return { count, time: large.time / small.time, heap: large.heap / small.heap };
}

export async function measureGrowth() {
    const growth = {};
    for (const [work, { count, sampler }] of Object.entries(IN_PROCESS)) growth[work] = await grow(count, sampler);
    const worker = await startWorker('growth.js');
    for (const [work, count] of Object.entries(IN_WORKER)) {
        growth[work] = await grow(count, size => () => worker.ask('grow', [work, size]));
    }
    worker.stop();
    return { growth };
}
