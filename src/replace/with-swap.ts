import { createForwarder } from '../proxy/forwarder';
import type { Replacements } from '../slots/replacements';
import { type Layer, newestOrder, valueOf } from '../slots/slot';
import { removeLayers } from '../slots/undo';
import { MisuseError, userFacing } from '../values/errors';
import { type Given, isAsync, isFunction } from '../values/functions';
import { checkFunction } from '../values/input-checks';
import { print, printMember } from '../values/print';
import { isObject, peek, tagOf } from '../values/properties';
import { shared } from '../values/shared-state';
import { carryOut, nameMocks, planReplacements, type Step } from './plan';
import { cannotReplace } from './refusals';
import { hasAsyncContext, type Presence, Scope } from './scope';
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

/** The step with a forwarder for its content, which asks at each call whose code is running. */
function forwarding(step: Step, scope: Scope): Step {
    const { target, key, slots } = step;
    const [fake, real] = [valueOf(step.content), target.read(key)];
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
    return { ...step, content: { value: forwarder }, fake };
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
    const presence: Presence = {
        // A late callback gets its layers at the body's place in time, under any swap that was made since.
        enter: () => visits.push(carryOut(steps, { order })),
        leave: () => removeLayers(visits.pop() ?? []),
    };
    const scope = new Scope(presence);
    const steps = plan.map(step => forwarding(step, scope));
    const layers = carryOut(steps);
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
        else stepThrough(value, step => scope.run(step), end);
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
