import { type AnyFunction, isFunction } from '../../reflection/functions';
import { isPlain } from '../../reflection/properties';
import { newestOrder } from '../../slots/layers';
import { keepForFile } from '../../slots/undo';

function outlastsTest(options: unknown): boolean {
    const scope = isPlain(options) ? (options as { scope?: unknown }).scope : undefined;
    return scope === 'file' || scope === 'worker';
}

/** Vitest reads which other fixtures one needs from its source. */
function inPlaceOf(fixture: AnyFunction, wrapper: AnyFunction): AnyFunction {
    return Object.assign(wrapper, fixture, { toString: () => fixture.toString() });
}

/** A fixture that is set up once it calls `use`. */
function keptUntilUse(fixture: AnyFunction): AnyFunction {
    return inPlaceOf(fixture, (context: unknown, use: AnyFunction): unknown => {
        const since = newestOrder();
        return fixture(context, (value: unknown): unknown => {
            keepForFile(since);
            return use(value);
        });
    });
}

/** A fixture that is set up once it returns. */
function keptUntilReturn(fixture: AnyFunction): AnyFunction {
    return inPlaceOf(fixture, async (...args: unknown[]): Promise<unknown> => {
        const since = newestOrder();
        const value: unknown = await fixture(...args);
        keepForFile(since);
        return value;
    });
}

/** The arguments of `extend({ name: [fixture, options] })`, or of `extend(name, options, fixture)`. */
function withKeptFixtures(args: unknown[]): unknown[] {
    const [first, options, fixture] = args;
    if (!isPlain(first))
        return outlastsTest(options) && isFunction(fixture) ? [first, options, keptUntilReturn(fixture)] : args;
    const entries = Object.entries(first).map(([name, given]: [string, unknown]) => {
        const isLasting = Array.isArray(given) && isFunction(given[0]) && outlastsTest(given[1]);
        return [name, isLasting ? [keptUntilUse(given[0] as AnyFunction), given[1]] : given];
    });
    return [Object.fromEntries(entries), ...args.slice(1)];
}

/** A fixture of the whole file is set up inside the first test that needs it. What it swaps must outlast that test. */
export function keepFileFixtures<Test extends { extend: AnyFunction }>(test: Test): Test {
    const { extend } = test;
    test.extend = function extendAndKeep(this: unknown, ...args: unknown[]): unknown {
        return keepFileFixtures(extend.apply(this, withKeptFixtures(args)) as Test);
    };
    return test;
}
