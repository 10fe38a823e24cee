import { appendFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { fakesAlive } from './ballast.js';

const { log, measuresHeap } = JSON.parse(process.env.BIG_SUITE);

const started = [];

export function noteTest(name) {
    started.push(name);
}

/** Notes the process that runs a file, the tests that have started, and what is left after a collection. */
export async function note(file, moment) {
    if (measuresHeap && moment === 'end') {
        setFlagsFromString('--expose-gc');
        // What a WeakRef gave out lives until the next turn.
        await new Promise(resolve => setTimeout(resolve));
        runInNewContext('gc')();
    }
    const heap = process.memoryUsage().heapUsed;
    const line = {
        file,
        moment,
        heap,
        fakes: fakesAlive(),
        pid: process.pid,
        time: Date.now(),
        tests: started.splice(0),
    };
    appendFileSync(log, `${JSON.stringify(line)}\n`);
}
