import { createRecorder, type RecordedFunction } from '../calls/recorded-function';
import type { LiveModule, SetUp, Site, SiteHook } from '../contract/live-module';
import { MisuseError, userFacing } from '../errors/errors';
import { checkInput, STRING } from '../input/input-checks';
import { suggestName } from '../input/nearest-name';
import { type AnyFunction, isAsync, isFunction } from '../reflection/functions';
import { CURRENT } from '../reflection/marks';
import { defineHidden } from '../reflection/properties';
import { runImplementation } from '../reflection/run-implementation';
import { print } from '../values/print';
import { howToList } from './config-advice';
import { Variable, variableSlot } from './live/binding-slot';
import { currentSetUp } from './live/registry';
import { requireLiveModule } from './require-live-module';

const EXAMPLE = "intercept(checkout, 'pay', 'gateway.cards.debit')";
const MOST_LISTED = 30;

const MAP_ADVICE =
    'The compiler gave no source map, so some names may not be as you wrote them. Turn on its source maps ("sourceMap": true).';

function siteNumber({ sites, file, lacksMap }: LiveModule, owner: string, given: string): number {
    if (sites === undefined) {
        throw new MisuseError(
            `intercept can't see the calls in ${file}, since only the files that the config names pay for that.\n` +
                howToList((currentSetUp() as SetUp).chosen, 'intercept', file),
        );
    }
    const plain = (name: string): string => name.replace(/^new\s+|[\s!]|\?(?=\.)/g, '');
    const number = sites.findIndex(site => site[0] === owner && plain(site[1]) === plain(given));
    if (sites[number]?.[2]) return number;
    if (number !== -1) {
        throw new MisuseError(
            `intercept can't catch every call to ${given} in ${owner}: in the code that runs, one is gone or has no callee to replace.\n` +
                'Compile for a newer target, or replace the function itself with swap or Mock.spy.',
        );
    }
    throw new MisuseError(whatIsThere(sites, file, owner, plain(given)) + (lacksMap ? `\n${MAP_ADVICE}` : ''));
}

function whatIsThere(sites: readonly Site[], file: string, owner: string, callee: string): string {
    const calls = sites.flatMap(site => (site[0] === owner ? [site[1]] : []));
    if (calls.length === 0) {
        const owners = sites.map(site => site[0]);
        return `${file} has no top-level function ${print(owner)} that makes a call. ${suggestName(owner, owners)}`;
    }
    const suggestion = suggestName(callee, calls);
    const more = calls.length > MOST_LISTED ? ` and ${calls.length - MOST_LISTED} more` : '';
    return (
        `${owner} in ${file} has no call to ${print(callee)}.${suggestion.startsWith('Did') ? ` ${suggestion}` : ''}\n` +
        `Its calls are: ${calls.slice(0, MOST_LISTED).join(', ')}${more}.`
    );
}

/** Gives the real receiver for the one that a call was made with. */
type Receiver = (given: unknown) => unknown;

/**
 * What a call site reads its callee from: it passes so many reads and calls on to `value`, and `wrap` replaces the
 * function at their end. What is missing stays missing, so that `?.` still skips the call.
 */
function facade(
    value: unknown,
    steps: number,
    receiver: Receiver,
    wrap: (callee: AnyFunction, receiver: Receiver) => unknown,
): unknown {
    if (steps === 0) return isFunction(value) ? wrap(value, receiver) : value;
    if (value === undefined || value === null) return value;
    const next = (result: unknown): unknown =>
        facade(result, steps - 1, given => (given === stand ? value : given), wrap);
    const stand: unknown = new Proxy(() => undefined, {
        get: (_, key) => next((value as Record<PropertyKey, unknown>)[key]),
        apply: (_, given, args) => next(Reflect.apply(value as AnyFunction, receiver(given), args)),
    });
    return stand;
}

/**
 * Catches the calls to `callee` that are written inside one top-level function, or `'Class.method'`. The recorded
 * function that it returns calls through until it is stubbed. The file must be listed under `intercept` in the config.
 *
 * @example
 * using debit = intercept(checkout, 'pay', 'gateway.cards.debit');
 * when(debit).isCalled.thenResolve({ ok: true });
 */
export const intercept = userFacing((module: unknown, owner: string, callee: string): AnyFunction => {
    const { record } = requireLiveModule(module, 'intercept', EXAMPLE);
    checkInput(owner, STRING, 'intercept', EXAMPLE);
    checkInput(callee, STRING, 'intercept', EXAMPLE);
    const number = siteNumber(record, owner, callee);
    const recorder = createRecorder(callee, 'called');
    let latest: AnyFunction | undefined;
    const current = (): AnyFunction => {
        if (latest !== undefined) return latest;
        throw new MisuseError(
            `What ${callee} is in ${owner} is known only once ${owner} has called it. Call ${owner} instead.`,
        );
    };
    recorder.implementation = recorder.real = function callThrough(this: unknown, ...args: unknown[]): unknown {
        return runImplementation(current(), this, args, new.target as AnyFunction | undefined);
    };
    defineHidden(recorder.real, CURRENT, current);
    // A compiler may keep the callee in a variable, and so pass it through the hook twice.
    const wrapped = new WeakSet<AnyFunction>();
    const wrap = (real: AnyFunction, receiver: Receiver): AnyFunction => {
        if (wrapped.has(real)) return real;
        function intercepted(this: unknown, ...args: unknown[]): unknown {
            latest = real;
            recorder.isAsync = isAsync(real);
            return new.target
                ? recorder.invoke(undefined, args, real)
                : recorder.invoke(receiver(this), args, undefined);
        }
        wrapped.add(intercepted);
        return intercepted;
    };
    const hook: SiteHook = (base, steps) => facade(base, steps, given => given, wrap);
    const hooks = record.hooks as NonNullable<LiveModule['hooks']>;
    const create = (): Variable =>
        new Variable(
            () => hooks[number],
            value => (hooks[number] = value as SiteHook),
        );
    const layer = variableSlot(hooks, String(number), create).push({ value: hook });
    recorder.restore = (): void => layer.remove();
    return recorder.fn;
}) as <F extends AnyFunction = AnyFunction>(
    module: object,
    functionName: string,
    callee: string,
) => RecordedFunction<F>;
