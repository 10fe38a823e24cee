import { MisuseError, userFacing } from '../errors/errors';
import { checkFunction } from '../input/input-checks';
import { createForwarder } from '../proxy/forwarder';
import { type Given, isAsync, isFunction } from '../reflection/functions';
import { isObject, peek, tagOf } from '../reflection/properties';
import { type Layer, newestOrder, valueOf } from '../slots/layers';
import type { Replacements } from '../slots/replacements';
import { removeLayers } from '../slots/undo';
import { shared } from '../state/shared-state';
import { print, printMember } from '../values/print';
import { carryOut, nameMocks, planReplacements, type Change } from './plan';
import { cannotReplace } from './refusals';
import { hasAsyncContext, type AroundCallback, Scope } from './scope';
import { isGenerator, stepThrough } from './scoped-iterator';

/** What each forwarder of a `withSwap` goes to inside its scope. */
const scoped = shared('scoped forwarders', () => new WeakMap<object, { scope: Scope; fake: unknown }>());

/** What the running code gets from these layers. A loop, since there is one layer for each overlapping test. */
function seenFrom(top: Layer): unknown {
    for (let layer = top; ; layer = layer.below) {
        const value = valueOf(layer.content);
        const entry = isFunction(value) ? scoped.get(value) : undefined;
        if (entry === undefined) return value;
        if (entry.scope.isCurrent) return entry.fake;
        if (layer.below === undefined) return layer.beneath();
    }
}

/** The change with a forwarder for its content, which asks at each call whose code is running. */
function forwarding(change: Change, scope: Scope): Change {
    const { target, key, slots } = change;
    const [fake, real] = [valueOf(change.content), target.read(key)];
    if (!isFunction(fake) || !isFunction(real)) {
        const cause = `withSwap takes functions and classes, but ${isFunction(fake) ? `it is ${print(real)} now` : `got ${print(fake)}`}`;
        throw cannotReplace(
            key,
            cause,
            'A plain value is the same for all code that reads it. Use swap, in a test that runs alone.',
        );
    }
    const outside = (): unknown => {
        const own = slots[0]?.layers().find(layer => layer.content.value === forwarder);
        // A forwarder that was kept past its scope is the original for good.
        return own === undefined ? original : own.below === undefined ? own.beneath() : seenFrom(own.below);
    };
    const top = slots[0]?.top;
    const original = top === undefined ? real : seenFrom(top);
    const forwarder = createForwarder(
        printMember(undefined, key),
        () => (scope.isCurrent ? fake : outside()),
        () => original,
    );
    scoped.set(forwarder, { scope, fake });
    return { ...change, content: { value: forwarder }, fake };
}

/** A query builder or a request may only start at its `then`, which must be called inside the scope. */
function started(result: unknown): unknown {
    const isLazy = isObject(result) && tagOf(result) !== 'Promise' && isFunction(peek(result, 'then'));
    return isLazy ? Promise.resolve(result) : result;
}

type Started<R> = R extends Promise<unknown> ? R : R extends PromiseLike<infer Value> ? Promise<Value> : R;

function noAsyncContext(): MisuseError {
    return new MisuseError(
        'withSwap needs async context (AsyncLocalStorage) to follow an async body, and this host has none.\n' +
            'Use a body that is not async, or use swap in a test that runs alone.',
    );
}

/**
 * Swaps functions and classes for `body` and all that it awaits or schedules. Other code, such as a concurrent test,
 * sees the originals. Returns what `body` returns, or a promise of it where that is some other thenable. A
 * generator that it returns is covered until it is done.
 *
 * @example
 * await withSwap(clock, { hour: () => 9 }, async () => {
 *     expect(await greet()).toBe('Good morning');
 * });
 */
export const withSwap = userFacing((target: unknown, replacements: unknown, body: unknown): unknown => {
    const plan = planReplacements('withSwap', target, replacements);
    checkFunction(body, 'withSwap', 'await withSwap(clock, { hour: () => 9 }, async () => { ... })');
    if (isAsync(body) && !hasAsyncContext()) throw noAsyncContext();
    const visits: Layer[][] = [];
    const around: AroundCallback = {
        // A late callback gets its layers at the body's place in time, under any swap that was made since.
        enter: () => visits.push(carryOut(changes, { order })),
        leave: () => removeLayers(visits.pop() ?? []),
    };
    const scope = new Scope(around);
    const changes = plan.map(change => forwarding(change, scope));
    const layers = carryOut(changes);
    const order = newestOrder();
    nameMocks(plan);
    const end = (): void => {
        const wasUndone = layers.every(layer => !layer.isOn);
        removeLayers(layers);
        if (!wasUndone) scope.linger();
    };

    const fail = (error: unknown): never => {
        end();
        throw error;
    };
    const finish = (value: unknown): unknown => {
        if (!isGenerator(value)) end();
        else if (Symbol.asyncIterator in value && !hasAsyncContext()) fail(noAsyncContext());
        else stepThrough(value, next => scope.run(next), end);
        return value;
    };

    let result: unknown;
    try {
        result = scope.run(() => started(body()));
    } catch (error) {
        fail(error);
    }
    if (tagOf(result) !== 'Promise') return finish(result);
    return hasAsyncContext() ? (result as Promise<unknown>).then(finish, fail) : fail(noAsyncContext());
}) as <T extends object, R>(
    target: T,
    replacements: Partial<Given<T>> | Replacements<Given<T>>,
    body: () => R,
) => Started<R>;
