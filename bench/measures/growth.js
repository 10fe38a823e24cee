import { interleave, startWorker } from '../rounds.js';
import { startUp, writeProject } from './start-up.js';

/** Large enough that the smaller run outgrows the young heap and the processor's caches, as the larger one must. */
const COUNTS = { calls: 50_000, stubs: 20_000, mocks: 2000, registrations: 10_000, chains: 10_000, modules: 200 };

export async function measureGrowth() {
    const worker = await startWorker('growth.js');
    const sampler = (work, count) => {
        if (work !== 'modules') return () => worker.ask('grow', [work, count]);
        const folder = writeProject(count);
        return () => startUp(folder, count, '--expose-gc', '--import', 'mockswap/register');
    };
    const growth = {};
    for (const [work, count] of Object.entries(COUNTS)) {
        const { small, large } = await interleave(
            { small: sampler(work, count), large: sampler(work, 10 * count) },
            { rounds: 3 },
        );
        growth[work] = { count, time: large.time / small.time, heap: large.heap / small.heap };
    }
    worker.stop();
    return { growth };
}
