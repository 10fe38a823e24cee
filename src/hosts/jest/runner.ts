import '../../replace/patch';
import '../../reflection/dispose';
import type {} from 'expect';
import { runnerDidReset } from '../../calls/runner-resets';
import { runningInJest } from '../../environment/host';
import { MisuseError } from '../../errors/errors';
import type { AnyFunction } from '../../reflection/functions';
import { fileEnded, testEnded, testStarted } from '../../slots/undo';
import { shared } from '../../state/shared-state';
import { addMatchers, importJestGlobals } from '../../verify/add-matchers';
import type { ExpectChecks } from '../../verify/matchers';
import { mockEquality } from '../mock-equality';
import { TestRuns } from '../test-runs';
import { watchRuntime } from './runtime';

// With no export, the build takes this file for CommonJS, and gives its ES module a default one.
export {};

// For `import { expect } from '@jest/globals'`.
declare module 'expect' {
    // Jest 28 has no `T`, and without this default its `expect` would give `any`.
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- merging needs the same type parameters
    interface Matchers<R, T = unknown> extends ExpectChecks<T> {}
}

interface Hook {
    fn: AnyFunction;
}

/** A test or a `describe`, as jest-circus keeps it. */
interface Entry {
    name: string;
    parent?: Entry;
    children?: Entry[];
    hooks?: Hook[];
    fn?: AnyFunction;
    concurrent?: boolean;
    errors?: unknown[];
}

interface CircusEvent {
    name: string;
    test?: Entry;
    describeBlock?: Entry;
    hook?: { type: string; parent: Entry };
}

type Hooks = Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll', (fn: () => void) => void>;
type JestGlobals = Hooks & {
    expect: { extend: AnyFunction; addEqualityTesters?: AnyFunction; getState(): { currentTestName?: string } };
};

const sandbox = globalThis as unknown as Record<PropertyKey, unknown>;
const runs = shared('jest runs', () => new TestRuns());

function fullName(entry: Entry | undefined): string {
    return entry?.parent === undefined ? '' : `${fullName(entry.parent)} ${entry.name}`.trim();
}

function jestGlobals(): JestGlobals {
    if (typeof sandbox.beforeEach === 'function' && runningInJest()) return sandbox as unknown as JestGlobals;
    const globals = circusState() && (importJestGlobals() as JestGlobals | undefined);
    if (globals?.beforeEach !== undefined) return globals;
    throw new MisuseError(
        "mockswap/jest needs Jest's hooks, which are not there.\nList it in Jest's config: setupFilesAfterEnv: ['mockswap/jest']",
    );
}

function circusState(): { rootDescribeBlock: Entry } | undefined {
    const key = Object.getOwnPropertySymbols(sandbox).find(symbol => symbol.description === 'JEST_STATE_SYMBOL');
    return key && (sandbox[key] as { rootDescribeBlock: Entry });
}

/** Jest 30. Its events lie outside all of the user's hooks, and come for concurrent tests too, which hooks don't. */
function onEvent({ name, test, hook }: CircusEvent): void {
    if (name === 'run_finish') fileEnded();
    if (name === 'hook_start' && hook?.type.endsWith('All'))
        runs.latest = { name: `${fullName(hook.parent)} (${hook.type})` };
    if (test === undefined) return;
    if (name === 'test_started') {
        runs.latest = { name: fullName(test) };
        if (test.concurrent) scopeConcurrent(test, body => body());
        testStarted();
    } else if (name === 'test_done') {
        try {
            testEnded();
        } catch (error) {
            test.errors?.push(error);
        }
    }
}

function scopeConcurrent(test: Entry, around: (body: () => unknown) => unknown): void {
    const { fn } = test;
    if (fn === undefined || fn.length > 0 || fn.constructor.name === 'GeneratorFunction') return;
    test.fn = function (this: unknown): unknown {
        return runs.overlapping(fullName(test), () => around(() => fn.call(this)));
    };
}

/** Jest 27 to 29, which keep their event handlers to themselves. */
function useHooks({ beforeAll, beforeEach, afterEach, afterAll, expect }: JestGlobals): void {
    const coverConcurrent = (entry: Entry): void => {
        entry.children?.forEach(coverConcurrent);
        if (!entry.concurrent) return;
        scopeConcurrent(entry, async body => {
            testStarted();
            try {
                return await body();
            } finally {
                testEnded();
            }
        });
    };
    const end = (): void => {
        const run = runs.latest;
        runs.latest = undefined;
        testEnded(run);
    };
    const start = (): void => {
        runs.latest = { name: expect.getState().currentTestName ?? '' };
        testStarted();
    };
    const root = circusState()?.rootDescribeBlock;
    beforeAll(() => void (root && coverConcurrent(root)));
    beforeEach(start);
    afterEach(end);
    afterAll(fileEnded);
    // Hooks run in the order of their definition, and ours must enclose those of Jest and of the user.
    if (root?.hooks) keepSorted(root.hooks, ({ fn }) => (fn === start ? -1 : Number(fn === end || fn === fileEnded)));
}

function keepSorted(hooks: Hook[], rank: (hook: Hook) => number): void {
    const push = (...added: Hook[]): number => {
        Array.prototype.push.apply(hooks, added);
        return hooks.sort((a, b) => rank(a) - rank(b)).length;
    };
    Object.defineProperty(hooks, 'push', { value: push });
    push();
}

// A preset may list this entry too.
shared('jest entry', () => {
    const globals = jestGlobals();
    const handlers = sandbox[Symbol.for('EVENT_HANDLERS')];
    addMatchers(globals.expect);
    // It came with Jest 29.4.
    globals.expect.addEqualityTesters?.([mockEquality]);
    if (Array.isArray(handlers)) handlers.push(onEvent);
    else useHooks(globals);
    // A file that throws while it loads gets no hook and no event.
    watchRuntime({ onReset: runnerDidReset, onTeardown: fileEnded });
    return true;
});
