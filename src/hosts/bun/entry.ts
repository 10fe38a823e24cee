import './require-bun';
import { afterAll, aroundEach, type Context, expect, jest, mock, vi } from 'bun:test';
import { letRunnerResetsReachAll, runnerDidReset, type RunnerReset } from '../../calls/runner-resets';
import { MisuseError } from '../../errors/errors';
import { isFunction } from '../../reflection/functions';
import { newestOrder } from '../../slots/layers';
import { fileEnded, testEnded, testStarted, undoNewerThan } from '../../slots/undo';
import { shared } from '../../state/shared-state';
import { addMatchers } from '../../verify/add-matchers';
import type { ExpectChecks } from '../../verify/matchers';
import { mockEquality } from '../mock-equality';
import { TestRuns } from '../test-runs';
import { addPlugin } from './plugin';

export {};

declare module 'bun:test' {
    interface Matchers<T> extends ExpectChecks<T> {}
}

const RESETS: Record<string, RunnerReset> = {
    clearAllMocks: 'clear',
    resetAllMocks: 'reset',
    restoreAllMocks: 'restore',
    restore: 'restore',
};

function watchResets(holder: object): void {
    for (const [name, kind] of Object.entries(RESETS)) {
        const original: unknown = Reflect.get(holder, name);
        if (!isFunction(original)) continue;
        Reflect.set(holder, name, function (this: unknown): unknown {
            const result: unknown = original.call(this);
            runnerDidReset(kind);
            return result;
        });
    }
}

async function runTest(runs: TestRuns, run: () => Promise<void>, { task }: Context): Promise<void> {
    runs.latest = { name: task.fullTestName.replaceAll(' > ', ' ') };
    testStarted();
    try {
        await (task.concurrent ? runs.overlapping(runs.latest.name, run) : run());
    } finally {
        runs.latest = undefined;
        testEnded();
    }
}

shared('bun entry', () => {
    if (aroundEach === undefined)
        throw new MisuseError(
            `mockswap/bun needs Bun 1.5 or later, and this is ${process.versions.bun}.\nRun: bun upgrade`,
        );
    const runs = new TestRuns();
    let ofPreloads: number | undefined;
    // All files share one process, and a preload's hooks don't run between them.
    addPlugin(() => undoNewerThan((ofPreloads ??= newestOrder())));
    aroundEach((run, context) => runTest(runs, run, context));
    afterAll(fileEnded);
    addMatchers(expect);
    expect.addEqualityTesters([mockEquality]);
    letRunnerResetsReachAll();
    new Set([jest, vi, mock]).forEach(watchResets);
    return true;
});
