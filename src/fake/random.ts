import { isInTest } from '../slots/undo';
import { currentTest, type TestRun } from '../state/current-test';
import { shared } from '../state/shared-state';

/** A sequence of whole numbers below 2³², which its text decides. */
export class Stream {
    private state = 0x811c9dc5;

    constructor(text: string) {
        // FNV-1a
        for (let at = 0; at < text.length; at++) this.state = Math.imul(this.state ^ text.charCodeAt(at), 0x01000193);
    }

    /** A counter that steps by the golden ratio, through MurmurHash3's finaliser. */
    next(): number {
        this.state = (this.state + 0x9e3779b9) | 0;
        let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
        mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
        return (mixed ^ (mixed >>> 16)) >>> 0;
    }

    /** Both ends included. */
    between(least: number, most: number): number {
        return least + Math.floor((this.next() / 2 ** 32) * (most - least + 1));
    }
}

const seeds = shared('seeds', () => ({
    /** Seeds given outside a test, by the start of the names of the tests that they are for. */
    given: new Map<string, number>(),
    /** Each run of a test has its own, so that what ran before it makes no difference. */
    streams: new WeakMap<TestRun, Stream>(),
    outside: { name: '' } as TestRun,
}));

/** How the runner entries name the run of a `describe`'s own hook. */
const HOOK_NAME = /^([^]*) \((?:before|after)All\)$/;

function seedFromEnvironment(): string {
    try {
        // Spelt out, so that a bundler can fill it in for a browser.
        return process.env.MOCKSWAP_SEED?.trim() || '0';
    } catch {
        return '0';
    }
}

/** That of the innermost `describe` which has one. */
function seedFor({ name }: TestRun): number | string {
    const [start] = [...seeds.given.keys()].filter(start => name.startsWith(start)).sort((a, b) => b.length - a.length);
    return start === undefined ? seedFromEnvironment() : (seeds.given.get(start) as number);
}

export function currentStream(): Stream {
    const run = currentTest.find() ?? seeds.outside;
    let stream = seeds.streams.get(run);
    if (stream === undefined) seeds.streams.set(run, (stream = new Stream(`${seedFor(run)} ${run.name}`)));
    return stream;
}

/** It lasts for the test or the `describe` that gives it, since the others must not depend on whether that one ran. */
export function setSeed(seed: number): void {
    const run = currentTest.find() ?? seeds.outside;
    const describe = HOOK_NAME.exec(run.name)?.[1];
    if (!isInTest()) seeds.given.set(describe ? `${describe} ` : '', seed);
    seeds.streams.set(run, new Stream(`${seed} `));
}
