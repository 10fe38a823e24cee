import { isInTest } from '../slots/undo';
import { currentTest, type TestRun } from '../values/current-test';
import { shared } from '../values/shared-state';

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
    given: undefined as string | undefined,
    /** Each run of a test has its own, so that what ran before it makes no difference. */
    streams: new WeakMap<TestRun, Stream>(),
    outside: { name: '' } as TestRun,
}));

function seedFromEnvironment(): string {
    try {
        // Spelt out, so that a bundler can fill it in for a browser.
        return process.env.MOCKSWAP_SEED?.trim() || '0';
    } catch {
        return '0';
    }
}

export function currentStream(): Stream {
    const run = currentTest.find() ?? seeds.outside;
    const stream = seeds.streams.get(run) ?? new Stream(`${seeds.given ?? seedFromEnvironment()} ${run.name}`);
    seeds.streams.set(run, stream);
    return stream;
}

/** Inside a test it lasts for that test only, since the later ones must not depend on whether it ran. */
export function setSeed(seed: number): void {
    if (!isInTest()) seeds.given = String(seed);
    seeds.streams.set(currentTest.find() ?? seeds.outside, new Stream(`${seed} `));
}
