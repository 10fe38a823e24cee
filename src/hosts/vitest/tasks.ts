import { fileEnded, testEnded, testStarted } from '../../slots/undo';
import type { TestRun } from '../../state/current-test';
import { TestRuns } from '../test-runs';

interface Outcome {
    state: string;
    errors?: object[];
}

/** A test, a `describe` or a file. */
export interface Task {
    type: string;
    name: string;
    suite?: Task | undefined;
    concurrent?: boolean | undefined;
    retry?: unknown;
    repeats?: number | undefined;
    result?: (Outcome & { duration?: number; pending?: boolean; attempts?: Outcome[] }) | undefined;
}

interface Worker {
    current?: Task | undefined;
}

function vitestWorker(): Worker | undefined {
    return (globalThis as { __vitest_worker__?: Worker }).__vitest_worker__;
}

function fullName(task: Task | undefined): string {
    return task === undefined || 'filepath' in task ? '' : `${fullName(task.suite)} ${task.name}`.trim();
}

/**
 * Starts and ends tests. No hook encloses a whole test: automatic fixtures are set up before the first, and torn
 * down after the last. But Vitest notes each task on its worker before it does anything for it, and the task's parent
 * afterwards. Where it doesn't, the hooks serve.
 */
export class Tasks {
    private readonly running = new Map<Task, TestRun>();
    private readonly suiteRuns = new WeakMap<Task, TestRun>();
    private readonly followed = new WeakSet<Worker>();
    private readonly runs = new TestRuns(() => this.runOfSuite());

    follow(): void {
        const worker = vitestWorker();
        if (worker === undefined || this.followed.has(worker)) return;
        this.followed.add(worker);
        let { current } = worker;
        Object.defineProperty(worker, 'current', {
            get: () => current,
            set: (task: Task | undefined) => this.movedTo((current = task)),
            enumerable: true,
            configurable: true,
        });
    }

    /** For the first `beforeEach`. Returns what to call after the last `afterEach`. */
    attemptStarted(test: Task): () => void {
        const isFollowed = this.running.has(test);
        if (!isFollowed) this.start(test);
        return () => {
            // Vitest notes nothing after a test that skipped itself, or between the attempts of one.
            const isOver = !isFollowed || test.result?.pending;
            if (!isOver && !test.retry && !test.repeats) return;
            try {
                this.end(test);
            } finally {
                if (!isOver) this.start(test);
            }
        };
    }

    private movedTo(task: Task | undefined): void {
        for (const test of [...this.running.keys()]) {
            if (task === undefined || test.result?.duration !== undefined) this.endOrFail(test);
        }
        // A file that failed to load, or whose tests are all skipped, runs no hook.
        if (task === undefined) return fileEnded();
        if (task.type !== 'test' || task.result?.state === 'fail' || this.running.has(task)) return;
        if (task.concurrent) this.runs.enterOverlapping(() => this.running.get(task));
        this.start(task);
    }

    private start(test: Task): void {
        this.running.set(test, (this.runs.latest = { name: fullName(test) }));
        testStarted();
    }

    private end(test: Task): void {
        if (!this.running.delete(test)) return;
        if (this.running.size === 0) this.runs.latest = undefined;
        testEnded();
    }

    /** An error that got out from here would end the whole run. */
    private endOrFail(test: Task): void {
        try {
            this.end(test);
        } catch (error) {
            const { name, message, stack } = Object(error) as Error;
            // Vitest 5 prints the errors of the attempts.
            for (const outcome of [test.result, test.result?.attempts?.at(-1)]) {
                if (outcome === undefined) continue;
                outcome.state = 'fail';
                outcome.errors = [...(outcome.errors ?? []), { name, message, stack }];
            }
        }
    }

    private runOfSuite(): TestRun | undefined {
        const suite = vitestWorker()?.current;
        if (suite === undefined) return undefined;
        if (!this.suiteRuns.has(suite)) this.suiteRuns.set(suite, { name: `${fullName(suite)} (beforeAll)` });
        return this.suiteRuns.get(suite);
    }
}
