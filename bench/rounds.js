import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';

export function median(numbers) {
    const sorted = [...numbers].sort((a, b) => a - b);
    return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Takes one sample of each contender in turn, round after round, so that a busy moment falls on all alike. Each round
 * starts with another of them. A sample is a number or an object of numbers, and the result has their medians.
 */
export async function interleave(contenders, { rounds, warmUp = 1 }) {
    const names = Object.keys(contenders);
    const samples = new Map(names.map(name => [name, []]));
    for (let round = 0; round < warmUp + rounds; round++) {
        for (let turn = 0; turn < names.length; turn++) {
            const name = names[(round + turn) % names.length];
            const sample = await contenders[name]();
            if (round >= warmUp) samples.get(name).push(sample);
        }
    }
    const middle = list =>
        typeof list[0] === 'number'
            ? median(list)
            : Object.fromEntries(Object.keys(list[0]).map(key => [key, median(list.map(sample => sample[key]))]));
    return Object.fromEntries([...samples].map(([name, list]) => [name, middle(list)]));
}

/** A process of its own that stays up between rounds, so that its code is compiled and warm. */
export async function startWorker(file, ...args) {
    const child = fork(new URL(`workers/${file}`, import.meta.url), args, { execArgv: ['--expose-gc'] });
    const died = once(child, 'exit').then(([code]) => {
        if (!child.killed) throw new Error(`${file} ${args.join(' ')} failed a check, or crashed (${code}).`);
    });
    const reply = async () => (await Promise.race([once(child, 'message'), died]))[0];
    await reply();
    return { ask: (...request) => (child.send(request), reply()), stop: () => child.kill() };
}

/** Runs Node once, and gives what the script printed after `result:`, and the milliseconds from start to exit. */
export function runNode(args, cwd, node = process.execPath) {
    const start = performance.now();
    const output = execFileSync(node, args, { cwd, encoding: 'utf8' });
    const time = performance.now() - start;
    return { time, result: JSON.parse(/^result: (.*)$/m.exec(output)[1]) };
}
