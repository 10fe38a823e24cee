import { currentTest, type TestRun } from '../values/current-test';
import { builtin } from '../values/host';

/** Tells which test is running. One that overlaps with others is known by its async context. */
export class TestRuns {
    latest: TestRun | undefined = undefined;
    private scope: { getStore(): TestRun | undefined; run<T>(run: TestRun, body: () => T): T } | undefined = undefined;

    /** `outside` names the run that code outside a test belongs to. */
    constructor(outside?: () => TestRun | undefined) {
        currentTest.find = (): TestRun | undefined => this.scope?.getStore() ?? this.latest ?? outside?.();
    }

    overlapping<T>(name: string, body: () => T): T {
        const hooks = builtin('async_hooks');
        this.scope ??= hooks && new hooks.AsyncLocalStorage<TestRun>();
        return this.scope === undefined ? body() : this.scope.run({ name }, body);
    }
}
