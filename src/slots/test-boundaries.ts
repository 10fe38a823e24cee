import { loadedModules } from '../environment/host';
import type { AnyFunction } from '../reflection/functions';
import { runnerOnNode } from '../warnings/set-up-advice';

// A warning about a missing runner entry has to know of the tests without one, so this can't stand in src/hosts.

export interface TestListener {
    started(): void;
    ended(): void;
    /** In place of `ended`, for a test that may have run beside others. */
    overlapped(): void;
}

interface Test {
    type?: string;
    concurrent?: boolean;
}

/** For a runner that keeps the running test in a property. */
function followProperty(holder: object, key: string, listener: TestListener): true {
    let current = Reflect.get(holder, key) as Test | null | undefined;
    const set = (next: typeof current): void => {
        const previous = current;
        current = next;
        if (previous?.type === 'test') listener[previous.concurrent ? 'overlapped' : 'ended']();
        if (next?.type === 'test') listener.started();
    };
    Object.defineProperty(holder, key, { get: () => current, set, enumerable: true, configurable: true });
    return true;
}

function followJasmine(listener: TestListener): boolean {
    const { jasmine } = globalThis as object as { jasmine?: { getEnv(): { addReporter(reporter: object): void } } };
    try {
        jasmine?.getEnv().addReporter({ specStarted: () => listener.started(), specDone: () => listener.ended() });
        return true;
    } catch {
        // In parallel mode a worker takes no reporter.
        return false;
    }
}

function followMocha(listener: TestListener): boolean {
    const module = loadedModules().find(({ filename }) => /[\\/]mocha[\\/]lib[\\/]mocha\.c?js$/.test(filename));
    const prototype = (module?.exports as { Runner?: { prototype: { emit: AnyFunction } } } | undefined)?.Runner
        ?.prototype;
    if (prototype === undefined) return false;
    const { emit } = prototype;
    prototype.emit = function emitAndTell(this: unknown, event: unknown, ...args: unknown[]): unknown {
        const result: unknown = emit.call(this, event, ...args);
        if (event === 'test') listener.started();
        if (event === 'test end') listener.ended();
        return result;
    };
    return true;
}

/** Tells `listener` of each test from now on. False where the runner gives no way to, as node:test doesn't. */
export function followTests(listener: TestListener): boolean {
    const realm = globalThis as unknown as Record<PropertyKey, object | undefined>;
    const circus = Object.getOwnPropertySymbols(realm).find(symbol => symbol.description === 'JEST_STATE_SYMBOL');
    if (circus !== undefined) return followProperty(realm[circus] as object, 'currentlyRunningTest', listener);
    if (realm.__vitest_worker__ !== undefined) return followProperty(realm.__vitest_worker__, 'current', listener);
    const runner = runnerOnNode();
    return runner === 'jasmine' ? followJasmine(listener) : runner === 'mocha' && followMocha(listener);
}
