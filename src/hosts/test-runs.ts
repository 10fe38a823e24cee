import { builtin } from '../environment/host';
import { runnerEntryLoaded } from '../slots/half-set-up';
import { currentTest, type TestRun } from '../state/current-test';

type Find = () => TestRun | undefined;

interface Scope {
    getStore(): Find | undefined;
    run<T>(find: Find, body: () => T): T;
    enterWith(find: Find): void;
}

/** Tells which test is running. One that overlaps with others is known by its async context. */
export class TestRuns {
    latest: TestRun | undefined = undefined;
    private scope: Scope | undefined = undefined;

    /** `outside` names the run that code outside a test belongs to. */
    constructor(outside?: Find) {
        runnerEntryLoaded();
        currentTest.find = (): TestRun | undefined => this.scope?.getStore()?.() ?? this.latest ?? outside?.();
    }

    overlapping<T>(name: string, body: () => T): T {
        const [scope, run] = [this.openScope(), { name }];
        return scope === undefined ? body() : scope.run(() => run, body);
    }

    /** For all that the caller does next. The context may outlast the test, so `find` must give nothing after it. */
    enterOverlapping(find: Find): void {
        this.openScope()?.enterWith(find);
    }

    private openScope(): Scope | undefined {
        const hooks = builtin('async_hooks');
        return (this.scope ??= hooks && new hooks.AsyncLocalStorage<Find>());
    }
}
