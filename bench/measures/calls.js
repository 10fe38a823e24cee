import { interleave, startWorker } from '../rounds.js';
import { libraries } from '../workers/libraries.js';

export async function measureCalls() {
    const workers = [];
    for (const name of Object.keys(libraries)) workers.push([name, await startWorker('calls.js', name)]);
    const measure = (task, rounds) =>
        interleave(Object.fromEntries(workers.map(([name, worker]) => [name, () => worker.ask(task)])), {
            rounds,
            warmUp: 2,
        });
    const results = {
        call: await measure('call', 7),
        callAndRead: await measure('callAndRead', 3),
        create: await measure('create', 7),
        heap: await measure('heap', 3),
    };
    for (const [, worker] of workers) worker.stop();
    return results;
}
