import { runningInJest } from '../environment/host';
import { userFacing } from '../errors/errors';
import { checkInput } from '../input/input-checks';
import { type AnyFunction, type Anything, isFunction } from '../reflection/functions';
import { isObject } from '../reflection/properties';
import { jestMatchers, matchers } from './matchers';

interface Extendable {
    extend(matchers: Record<string, Anything>): void;
}

interface RunnerGlobals {
    expect?: unknown;
    jasmine?: { addMatchers?(table: object): void };
    beforeAll?: AnyFunction;
    [key: symbol]: unknown;
}

/** Where Vitest keeps `expect` when it has no globals. */
const VITEST_EXPECT = Symbol.for('expect-global');

const JEST_MATCHERS = Symbol.for('$$jest-matchers-object');

const extended = new WeakSet<object>();

function isExtendable(value: unknown): value is Extendable {
    return isObject(value) && isFunction((value as Partial<Extendable>).extend);
}

/**
 * What Jest makes global, from where `injectGlobals: false` leaves it. `undefined` before Jest has set it up.
 *
 * @internal
 */
export function importJestGlobals(): RunnerGlobals | undefined {
    if (!runningInJest() || !(JEST_MATCHERS in globalThis)) return undefined;
    // Read through a variable, so that a bundler sees no import. An ES module has no way to Jest's `require`.
    const own = typeof module === 'object' ? module : undefined;
    return own?.require('@jest/globals') as RunnerGlobals | undefined;
}

let importedExpect: unknown;

/** Registers the matchers with the runner that is there, if one is. */
export function registerWithRunner(): void {
    const globals = globalThis as RunnerGlobals;
    const expect = isExtendable(globals.expect)
        ? globals.expect
        : (globals[VITEST_EXPECT] ?? (importedExpect ??= importJestGlobals()?.expect));
    if (isExtendable(expect)) {
        if (!extended.has(expect)) expect.extend(jestMatchers);
        extended.add(expect);
    } else if (isFunction(globals.jasmine?.addMatchers)) {
        registerWithJasmine(globals);
    }
}

/** Jasmine forgets matchers after each spec, and takes them only while a spec or a hook runs. */
function registerWithJasmine({ jasmine, beforeAll }: RunnerGlobals): void {
    const register = (): void => jasmine?.addMatchers?.(matchers);
    try {
        register();
    } catch {
        try {
            beforeAll?.(register);
        } catch {
            // In parallel mode, a file's top level takes no hook. There, only mockswap/jasmine can add them.
        }
    }
}

/**
 * Registers `wasCalled` and the other checks with the runner, or with the given `expect`. The runner entries and
 * `Mock.create` do it for you.
 *
 * @example
 * addMatchers(expect);
 */
export const addMatchers: (expect?: Extendable) => void = userFacing(
    (expect?: Extendable, ...ofHook: unknown[]): void => {
        // As a hook itself, which ts-mocking-bird allows, it gets the runner's context. Jasmine's `expect` has no `extend`.
        if (!isExtendable(expect) && (expect === undefined || isFunction(expect) || ofHook.length > 0))
            return registerWithRunner();
        checkInput(
            expect,
            ["Jest's or Vitest's expect", isExtendable],
            'addMatchers',
            'addMatchers(expect), or addMatchers()',
        );
        expect.extend(jestMatchers);
    },
);
