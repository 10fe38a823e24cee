import { describePredicate } from '../match/predicate';
import type { AnyFunction } from '../reflection/functions';
import { CURRENT, markOf } from '../reflection/marks';
import { isOnlyLooking } from '../reflection/properties';
import { runImplementation } from '../reflection/run-implementation';
import { shared } from '../state/shared-state';
import { print, printArguments } from '../values/print';
import type { Answer } from './stubs';

/** How the promises that we made will settle. Of a user's promise we can't know without marking it as handled. */
export const settlements = shared(
    'settlements',
    () => new WeakMap<object, { type: 'fulfilled' | 'rejected'; value: unknown }>(),
);

export function resolved(value?: unknown): Promise<unknown> {
    const promise = Promise.resolve(value);
    if (promise !== value) settlements.set(promise, { type: 'fulfilled', value });
    return promise;
}

function rejected(value: unknown): Promise<never> {
    const promise = Promise.reject(value as Error);
    settlements.set(promise, { type: 'rejected', value });
    return promise;
}

/** Gives each value in turn, and then the last for ever. */
function inTurn(values: readonly unknown[], verb: string, give: (value: unknown) => unknown, next = 0): Answer {
    return {
        run: () => give(values[next < values.length - 1 && !isOnlyLooking() ? next++ : next]),
        describe: () => `${verb} ${values.length > 1 ? `${printArguments(values)} in turn` : print(values[0])}`,
        copy: () => inTurn(values, verb, give, next),
    };
}

export function returning(values: readonly unknown[]): Answer {
    return inTurn(values, 'returns', value => value);
}

export function resolving(values: readonly unknown[]): Answer {
    return inTurn(values, 'resolves to', resolved);
}

export function throwing(error: unknown): Answer {
    return {
        run(): never {
            throw error;
        },
        describe: () => `throws ${print(error)}`,
    };
}

/** The promise is made at the call, so that a stub which is never used rejects nothing. */
export function rejecting(error: unknown): Answer {
    return { run: () => rejected(error), describe: () => `rejects with ${print(error)}` };
}

export const RETURNING_THIS: Answer = {
    run(this: unknown): unknown {
        return this;
    },
    describe: () => 'returns this',
};

export function behavingLike(implementation: AnyFunction): Answer {
    return { run: implementation, describe: () => `runs ${describePredicate(implementation)}` };
}

export function preserving(real: AnyFunction): Answer {
    return { run: real, describe: () => 'runs the real function' };
}

export function wrapping(real: AnyFunction, wrapper: AnyFunction): Answer {
    return {
        run: function wrapped(this: unknown, ...args: unknown[]): unknown {
            const newTarget = new.target as AnyFunction | undefined;
            const current = markOf<() => AnyFunction>(real, CURRENT)?.() ?? real;
            const original = (...given: unknown[]): unknown => runImplementation(current, this, given, newTarget);
            return wrapper.call(this, original, ...args);
        },
        describe: () => `wraps the real function in ${describePredicate(wrapper)}`,
    };
}
