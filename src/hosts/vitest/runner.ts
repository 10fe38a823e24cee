import '../../replace/patch';
import '../../values/dispose';
import * as vitest from 'vitest';
import { fileEnded, testEnded, testStarted } from '../../slots/undo';
import type { TestRun } from '../../values/current-test';
import type { Anything } from '../../values/functions';
import { addMatchers } from '../../verify/add-matchers';
import type { CheckName } from '../../verify/checks';
import type { ExpectChecks } from '../../verify/matchers';
import { mockEquality } from '../mock-equality';
import { TestRuns } from '../test-runs';

export type {} from '../../verify/matchers';

/** @ts-ignore: before Vitest 5, `Assertion` has one type parameter, and this type goes unused */
type SubjectOf<A> = A extends vitest.Assertion<Anything, infer Subject> ? Subject : never;

/** They find the subject through `this`, since no list of type parameters merges with that of every version. */
type ChecksOfThis = {
    [Name in CheckName]: <A>(this: A, ...args: Parameters<ExpectChecks<SubjectOf<A>>[Name]>) => boolean;
};

/** Vitest 3 and 4 take the checks from `jest.Matchers`. Vitest 5 doesn't. */
type MissingChecks = 'wasCalled' extends keyof vitest.JestAssertion<void> ? object : ChecksOfThis;

declare module 'vitest' {
    interface Assertion extends MissingChecks {}
}

interface Task {
    name: string;
    suite?: Task | undefined;
}

function fullName(task: Task | undefined): string {
    return task === undefined || 'filepath' in task ? '' : `${fullName(task.suite)} ${task.name}`.trim();
}

const suiteRuns = new WeakMap<Task, TestRun>();

const runs = new TestRuns(() => {
    const suite = (globalThis as { __vitest_worker__?: { current?: Task } }).__vitest_worker__?.current;
    if (suite !== undefined && !suiteRuns.has(suite)) suiteRuns.set(suite, { name: `${fullName(suite)} (beforeAll)` });
    return suite && suiteRuns.get(suite);
});

addMatchers(vitest.expect);
vitest.expect.addEqualityTesters([mockEquality]);

// `aroundEach` came with Vitest 4.1.
(vitest as Partial<typeof vitest>).aroundEach?.((runTest, { task }) =>
    task.concurrent ? runs.overlapping(fullName(task), runTest) : runTest(),
);

vitest.beforeEach(({ task, onTestFinished }) => {
    runs.latest = { name: fullName(task) };
    testStarted();
    // This runs after every `afterEach`, whatever `sequence.hooks` says.
    onTestFinished(() => {
        runs.latest = undefined;
        testEnded();
    });
});

vitest.afterAll(fileEnded);
