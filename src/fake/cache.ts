import type { Recorder } from '../calls/recorder';
import { MisuseError } from '../errors/errors';
import { BOOLEAN, checkOptions, COUNT, type Rule } from '../input/input-checks';
import type { AnyFunction } from '../reflection/functions';
import { copy } from '../values/copy';
import { Comparison, isAtom } from '../values/equality';

/**
 * The options of `@Fake`.
 *
 * @example
 * const options: FakeOptions = { cached: true, maxAge: 60_000 };
 */
export interface FakeOptions {
    /** Keep a value for each argument list. */
    cached?: boolean | undefined;
    /** For this many milliseconds of `Date.now()`. For ever by default. */
    maxAge?: number | undefined;
    /** At most this many values, 100 by default. The one unused for longest goes first. */
    maxEntries?: number | undefined;
}

const AGE: Rule = ['a number of milliseconds, 0 or more', value => typeof value === 'number' && value >= 0];

/** Also refuses options that would have no effect. */
export function checkFakeOptions(options: FakeOptions | undefined, implementation: unknown): void {
    checkOptions(options, { cached: BOOLEAN, maxAge: AGE, maxEntries: COUNT }, '@Fake');
    const { cached, maxAge, maxEntries } = options ?? {};
    if (cached === undefined && (maxAge ?? maxEntries) !== undefined) {
        throw new MisuseError(
            'maxAge and maxEntries limit the cache, which is off. Add it: { cached: true, maxAge: 60_000 }',
        );
    }
    if (cached && implementation === undefined) {
        throw new MisuseError('@Fake has no generator whose values it could keep: @Fake(generator, { cached: true })');
    }
}

interface Entry {
    readonly args: readonly unknown[];
    readonly value: unknown;
    readonly time: number;
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
    return (
        a.length === b.length &&
        a.every((item, at) => Object.is(item, b[at]) || (!isAtom(item) && new Comparison().equal(item, b[at])))
    );
}

/** `implementation` with a cache of its own, which a reset of `recorder` empties. Age is looked at on use: no timer. */
export function withCache(
    implementation: AnyFunction,
    { maxAge = Infinity, maxEntries = 100 }: FakeOptions,
    recorder: Recorder,
): AnyFunction {
    /** The most recently used first. */
    let entries: Entry[] = [];
    let { stubs } = recorder;
    return function cached(this: unknown, ...args: unknown[]): unknown {
        if (stubs !== recorder.stubs) [entries, stubs] = [[], recorder.stubs];
        const at = entries.findIndex(entry => isSameList(args, entry.args));
        const [kept] = at === -1 ? [] : entries.splice(at, 1);
        // A fake clock may also be set back.
        const isFresh = kept !== undefined && (maxAge === Infinity || Math.abs(Date.now() - kept.time) < maxAge);
        const entry = isFresh
            ? kept
            : { args: copy(args), time: Date.now(), value: implementation.apply(this, args) as unknown };
        if (entries.unshift(entry) > maxEntries) entries.pop();
        return entry.value;
    };
}
