import { setImmediate } from 'node:timers/promises';

/** Answers the parent's requests, each the name of a task and its argument. */
export function serve(tasks) {
    process.on('message', async ([name, argument]) => process.send(await tasks[name](argument)));
    process.send('ready');
}

/** Weak references hold until the turn ends, and finalisers run after a collection. */
export async function settledHeap() {
    for (let pass = 0; pass < 3; pass++) {
        await setImmediate();
        globalThis.gc();
    }
    return process.memoryUsage().heapUsed;
}

export function nanoseconds(body) {
    const start = process.hrtime.bigint();
    body();
    return Number(process.hrtime.bigint() - start);
}
