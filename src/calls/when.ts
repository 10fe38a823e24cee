import { MisuseError, userFacing, userFacingMethods } from '../errors/errors';
import { checkFunction } from '../input/input-checks';
import { ArgumentList } from '../match/argument-list';
import type { OfOverloads } from '../match/matcher-types';
import type { AnyFunction } from '../reflection/functions';
import type { IsUnion, Overloads } from '../reflection/overloads';
import {
    behavingLike,
    preserving,
    rejecting,
    resolving,
    returning,
    RETURNING_THIS,
    throwing,
    wrapping,
} from './answers';
import { requireRecorder } from './recorded-function';
import type { Recorder } from './recorder';
import type {
    Callable,
    IfCallable,
    Implementation,
    Rejection,
    Resolved,
    Signature,
    SignatureOf,
    Taking,
    WantedArguments,
} from './signatures';
import type { Answer, Condition } from './stubs';

/** One value or more. None will do where `undefined` would. */
export type Sequence<T> = undefined extends T ? T[] : [value: T, ...later: T[]];

/** What a stubbed call does. */
export interface Answers<S extends Signature> {
    /** Returns each value in turn. The last one repeats. */
    thenReturn(...values: Sequence<S[1]>): void;
    /** Returns a promise of each value in turn. The last one repeats. */
    thenResolve(...values: Sequence<Resolved<S[1]>>): void;
    thenThrow(error: unknown): void;
    /** Returns a promise that rejects. */
    thenReject(error: Rejection<S[1]>): void;
    thenReturnThis(): void;
    /** Runs this function in its place. */
    thenBehaveLike(implementation: Implementation<S>): void;
    /** Runs the real function. */
    thenPreserve(): void;
    /** Runs `wrapper`, which gets the real function before the arguments. */
    thenWrap(wrapper: (original: (...args: S[0]) => S[1], ...args: S[0]) => S[1]): void;
}

export interface Stubbing<S extends Signature> extends Answers<S> {
    /** The answer is used for one call, before any other stub. */
    readonly once: Answers<S>;
}

type ByOverload<List, Earlier = unknown> = List extends [infer S extends Signature, ...infer Others]
    ? ByOverload<Others, Earlier & ((...args: WantedArguments<S[0]>) => Stubbing<S>)>
    : Earlier;

/** No call fits it. Coming first, it has the matchers typed for all the overloads, and not for the first alone. */
type ForMatchers<A extends unknown[]> =
    true extends IsUnion<A> ? (...args: WantedArguments<A> & OfOverloads) => never : unknown;

type AsCalled<F> = <Args extends unknown[]>(
    ...args: Args & IfCallable<F, Args>
) => Stubbing<Taking<SignatureOf<F>, Args['length']>>;

/** Which calls to stub. */
export interface When<F> {
    /** Every call that no `isCalledWith` matches. */
    readonly isCalled: Stubbing<SignatureOf<F>>;
    /** Calls with these arguments, compared deeply. `m.*` may stand for any part. */
    readonly isCalledWith: ForMatchers<SignatureOf<F>[0]> & ByOverload<Overloads<F>> & AsCalled<F>;
}

/** Where the answers of one stubbing go. A chain keeps those for an `await` apart. */
export type Destination = (kind: 'call' | 'await', once?: boolean) => [recorder: Recorder, condition: Condition];

export function createStubbing(destination: Destination): Stubbing<Signature> {
    return Object.defineProperty(createAnswers(destination, false), 'once', {
        get: () => createAnswers(destination, true),
    }) as Stubbing<Signature>;
}

function createAnswers(destination: Destination, once: boolean): Answers<Signature> {
    const add = (answer: Answer, kind: 'call' | 'await' = 'call'): void => {
        const [recorder, condition] = destination(kind, once);
        recorder.stubs.add({ ...condition, once, answer });
    };
    /** After `once`, each value of a sequence is used once. */
    const addSequence = (answer: typeof returning, values: unknown[], kind: 'call' | 'await'): void => {
        if (once && values.length > 1) for (const value of values) add(answer([value]), kind);
        else add(answer(values), kind);
    };
    const real = (who: string): AnyFunction => {
        const [recorder] = destination('call');
        const found = recorder.real ?? recorder.implementation;
        if (found !== undefined) return found;
        throw new MisuseError(
            `${who} runs the real function, but ${recorder.subject} has none.\n` +
                'Make the mock from the real thing, with Mock.of(real) or Mock.spy(real), or use thenBehaveLike(fn).',
        );
    };
    return userFacingMethods<Answers<Signature>>({
        thenReturn: (...values) => addSequence(returning, values, 'call'),
        thenResolve: (...values) => addSequence(resolving, values, 'await'),
        thenThrow: error => add(throwing(error)),
        thenReject: error => add(rejecting(error), 'await'),
        thenReturnThis: () => add(RETURNING_THIS),
        thenBehaveLike(implementation) {
            checkFunction(implementation, 'thenBehaveLike', 'thenBehaveLike(id => ({ id })), or thenReturn(value)');
            add(behavingLike(implementation));
        },
        thenPreserve: () => add(preserving(real('thenPreserve'))),
        thenWrap(wrapper) {
            checkFunction(wrapper, 'thenWrap', 'thenWrap((original, id) => original(id + 1))');
            add(wrapping(real('thenWrap'), wrapper));
        },
    });
}

function saySpelling(name: string): never {
    throw new MisuseError(
        `when(fn).${name} does not say which calls to stub.\n` +
            `Write when(fn).isCalled.${name}, or when(fn).isCalledWith(...args).${name}`,
    );
}

/** What other libraries have straight after `when`. */
const TOO_EARLY = {};
for (const name of ['once', ...Object.keys(createAnswers(() => saySpelling(''), false))]) {
    Object.defineProperty(TOO_EARLY, name, { get: userFacing(() => saySpelling(name)) });
}

/**
 * Stubs a recorded function. A call takes the oldest matching `once`, else the newest matching `isCalledWith`, else
 * `isCalled`, else the implementation given at creation.
 *
 * @example
 * when(users.mock.find).isCalled.thenResolve(null);
 * when(users.mock.find).isCalledWith(7).thenResolve(ada);
 */
export const when = userFacing((fn: unknown): object => {
    const recorder = requireRecorder(fn, 'when', 'when(users.mock.find).isCalledWith(7).thenResolve(ada)');
    return {
        __proto__: TOO_EARLY,
        get isCalled(): Stubbing<Signature> {
            return createStubbing(() => [recorder, {}]);
        },
        isCalledWith: userFacing((...args: unknown[]) => {
            const wanted = new ArgumentList(args);
            return createStubbing(() => [recorder, { wanted }]);
        }),
    };
}) as <F extends Callable>(fn: F) => When<NonNullable<F>>;
