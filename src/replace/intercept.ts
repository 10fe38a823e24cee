import { createRecorder, type RecordedFunction } from '../calls/recorded-function';
import { MisuseError, userFacing } from '../values/errors';
import { type AnyFunction, isAsync, isFunction } from '../values/functions';
import { checkInput, STRING } from '../values/input-checks';
import type { LiveModule, SiteHook } from '../values/live-module';
import { suggestName } from '../values/nearest-name';
import { print } from '../values/print';
import { runImplementation } from '../values/run-implementation';
import { Variable, variableSlot } from './live/binding-slot';
import { requireLiveModule } from './require-live-module';

const EXAMPLE = "intercept(checkout, 'pay', 'gateway.cards.debit')";
const MOST_LISTED = 30;

function siteNumber({ sites, file }: LiveModule, owner: string, given: string): number {
    if (sites === undefined) {
        throw new MisuseError(
            `intercept can't see the calls in ${file}, since only the files that the config names pay for that.\n` +
                `Add to package.json: "mockswap": { "intercept": [${JSON.stringify(file)}] }`,
        );
    }
    const callee = given.replace(/^new\s+|[\s!]|\?(?=\.)/g, '');
    const number = sites.findIndex(site => site[0] === owner && site[1].replace(/\s/g, '') === callee);
    if (number !== -1) return number;
    const calls = sites.flatMap(site => (site[0] === owner ? [site[1]] : []));
    if (calls.length === 0) {
        const owners = sites.map(site => site[0]);
        throw new MisuseError(
            `${file} has no top-level function ${print(owner)} that makes a call. ${suggestName(owner, owners)}`,
        );
    }
    const suggestion = suggestName(callee, calls);
    const more = calls.length > MOST_LISTED ? ` and ${calls.length - MOST_LISTED} more` : '';
    throw new MisuseError(
        `${owner} in ${file} has no call to ${print(given)}.${suggestion.startsWith('Did') ? ` ${suggestion}` : ''}\n` +
            `Its calls are: ${calls.slice(0, MOST_LISTED).join(', ')}${more}.`,
    );
}

/**
 * What a call site reads its callee from: an object with the one path on it, at whose end `wrap` replaces the
 * function. What is missing stays missing, so that `?.` still skips the call.
 */
function facade(
    value: unknown,
    path: readonly string[],
    wrap: (callee: AnyFunction, holder: unknown, stand: unknown) => unknown,
    holder?: unknown,
    stand?: unknown,
): unknown {
    const [name, ...rest] = path;
    if (name === undefined) return isFunction(value) ? wrap(value, holder, stand) : value;
    if (value === undefined || value === null) return value;
    const next: object = Object.defineProperty({}, name, {
        get: () => facade((value as Record<string, unknown>)[name], rest, wrap, value, next),
    });
    return next;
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
    recorder.implementation = recorder.real = function callThrough(this: unknown, ...args: unknown[]): unknown {
        if (latest !== undefined) return runImplementation(latest, this, args, new.target as AnyFunction | undefined);
        throw new MisuseError(
            `What ${callee} is in ${owner} is known only once ${owner} has called it. Call ${owner} instead.`,
        );
    };
    const hook: SiteHook = (base, path, receiver) =>
        facade(
            base,
            path === '' ? [] : path.split('.'),
            (real, holder, stand) =>
                function intercepted(this: unknown, ...args: unknown[]): unknown {
                    latest = real;
                    recorder.isAsync = isAsync(real);
                    if (new.target === undefined)
                        return recorder.invoke(this === stand ? (holder ?? receiver) : this, args, undefined);
                    return recorder.invoke(undefined, args, real);
                },
        );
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
