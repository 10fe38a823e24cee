import '../../replace/patch';
import '../../reflection/dispose';
import * as vitest from 'vitest';
import { runnerDidReset } from '../../calls/runner-resets';
import { announcement } from '../../contract/live-module';
import type { Anything } from '../../reflection/functions';
import { fileEnded } from '../../slots/undo';
import { shared } from '../../state/shared-state';
import { addMatchers } from '../../verify/add-matchers';
import type { CheckName } from '../../verify/checks';
import type { ExpectChecks } from '../../verify/matchers';
import { mockEquality } from '../mock-equality';
import { keepFileFixtures } from './file-fixtures';
import { Tasks } from './tasks';

export type {} from '../../verify/matchers';

/** @ts-ignore: before Vitest 5, `Assertion` has one type parameter, and this type goes unused */
type SubjectOf<A> = A extends vitest.Assertion<Anything, infer Subject> ? Subject : never;

/** `Parameters` would give those of the last overload, which is for generic subjects only. */
type FirstParameters<F> = F extends { (...args: infer First): unknown; (...args: never): unknown } ? First : never;

/** They find the subject through `this`, since no list of type parameters merges with that of every version. */
type ChecksOfThis = {
    [Name in CheckName]: <A>(this: A, ...args: FirstParameters<ExpectChecks<SubjectOf<A>>[Name]>) => boolean;
};

/** Vitest 3 and 4 take the checks from `jest.Matchers`. Vitest 5 doesn't. */
type MissingChecks = 'wasCalled' extends keyof vitest.JestAssertion<void> ? object : ChecksOfThis;

declare module 'vitest' {
    interface Assertion extends MissingChecks {}
}

// From the plugin, so that an error doesn't ask for it where it has had no file to transform.
announcement().setUp ??= vitest.inject('mockswap' as never);

addMatchers(vitest.expect);
vitest.expect.addEqualityTesters([mockEquality]);

// Vitest runs a set-up file again for each test file, also where they share one realm.
const tasks = shared('vitest tasks', () => {
    watchResets(vitest.vi);
    keepFileFixtures(vitest.test);
    return new Tasks();
});
tasks.follow();

vitest.beforeEach(({ task, onTestFinished }) => {
    const attemptEnded = tasks.attemptStarted(task);
    // This runs after every `afterEach`, whatever `sequence.hooks` says.
    onTestFinished(attemptEnded);
});

// Both come after every `afterAll`. `aroundAll`, of Vitest 4.1, also waits for the file's fixtures.
const { aroundAll } = vitest as Partial<typeof vitest>;
if (aroundAll === undefined) vitest.beforeAll(() => fileEnded);
else aroundAll(runFile => runFile().finally(fileEnded));

/** The config's `clearMocks`, `mockReset` and `restoreMocks` call these too. */
function watchResets(vi: typeof vitest.vi): void {
    for (const kind of ['clear', 'reset', 'restore'] as const) {
        const original = vi[`${kind}AllMocks`];
        vi[`${kind}AllMocks`] = (): typeof vi => {
            const result = original();
            runnerDidReset(kind);
            return result;
        };
    }
}
