import '../node/register';
import { afterEach, beforeEach } from 'node:test';
import { isMainThread } from 'node:worker_threads';
import { fileEnded, testEnded, testStarted } from '../../slots/undo';
import type { TestRun } from '../../state/current-test';
import { shared } from '../../state/shared-state';
import { TestRuns } from '../test-runs';

interface Context {
    name: string;
    /** It came with Node 20.16. */
    fullName?: string;
    signal: AbortSignal;
    after(fn: () => void): void;
}

interface Running extends TestRun {
    /** Another test ran meanwhile that is neither its parent nor its child, so it is unknown which made a swap. */
    overlaps: boolean;
}

const runs = new TestRuns();
const running = new Map<Context, Running>();

function start(test: Context): void {
    const run = { name: (test.fullName ?? test.name).replaceAll(' > ', ' '), overlaps: false };
    for (const [other, otherRun] of running) {
        if (!test.fullName?.startsWith(`${other.fullName} > `)) run.overlaps = otherRun.overlaps = true;
    }
    running.set(test, (runs.latest = run));
    testStarted();
    // For a test whose hooks were cut short, by one that threw or by `t.skip()`.
    test.signal.addEventListener('abort', () => end(test));
}

function end(test: Context): void {
    const run = running.get(test);
    if (run === undefined) return;
    running.delete(test);
    runs.latest = [...running.values()].at(-1);
    testEnded(run.overlaps ? undefined : run);
}

/** A process that a test forks is no test file. With a hook, it would print an empty report. */
function keepFromChildren(): void {
    process.execArgv = process.execArgv.map(flag => flag.replace(/(^|=)mockswap\/node-test$/, '$1mockswap/register'));
}

shared('node:test entry', () => {
    if (!isMainThread) return false;
    keepFromChildren();
    beforeEach(test => start(test as Context));
    // The test's own `after` hooks come later than any `afterEach`, and this is the last of them.
    afterEach(test => (test as Context).after(() => end(test as Context)));
    process.once('exit', fileEnded);
    return true;
});

export {};
