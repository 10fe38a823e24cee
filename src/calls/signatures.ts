import type { OfOverloads } from '../match/matcher-types';
import type { AnyClass, AnyFunction, Anything } from '../reflection/functions';
import type { IsUnion, Overloads } from '../reflection/overloads';

/** One overload: its arguments and its result. */
export type Signature = [args: Anything[], result: unknown];

/** What `when` and `verifyThat` take. An optional method's type includes `undefined`. */
export type Callable = AnyFunction | AnyClass | undefined;

/** The union of the overloads of `F`. */
export type SignatureOf<F> = Extract<ItemOf<Overloads<F>>, Signature>;

type ItemOf<List> = List extends (infer Item)[] ? Item : never;

export type ArgumentsOf<F> = SignatureOf<F>[0];
export type ResultOf<F> = SignatureOf<F>[1];

/** The arguments, or the first few of them and then `m.rest()`, which alone has the type `never`. */
export type WantedArguments<A extends unknown[]> = A | CutShort<A> | MatcherHint<A>;

/** No argument list fits it. It is there for the matchers to see. */
type MatcherHint<A> = true extends IsUnion<A> ? [...OfOverloads[], never] : never;

type CutShort<A> = A extends [infer First, ...infer Others] ? Rest | [First, ...CutShort<Others>] : Rest;

/** Open-ended, or TypeScript would offer a later argument the types of all the earlier ones. */
type Rest = [never, ...never[]];

/** What a promise of this result gives. `never` where the result is no promise. */
export type Resolved<R> = unknown extends R ? R : R extends PromiseLike<infer Value> ? Value : never;

/** What may be thrown into a promise of this result. `never` where the result is no promise. */
export type Rejection<R> = unknown extends R ? unknown : R extends PromiseLike<unknown> ? unknown : never;

/** A function that can stand in for these overloads. Of several, it takes any one's argument at each position. */
export type Implementation<S extends Signature> =
    true extends IsUnion<S[0]> ? ByPosition<S[0], S[1]> : { method(this: Anything, ...args: S[0]): S[1] }['method'];

// A method's parameters are compared both ways, which lets a function written for one overload in.
type ByPosition<A extends unknown[], R> = {
    method(this: Anything, first: A[0], second: A[1], third: A[2], fourth: A[3], ...others: Anything[]): R;
}['method'];

/**
 * `unknown` if a call of `F` with these arguments compiles, else `Misfit`. Inferring a generic function's parameters
 * fixes them at their constraints, which the arguments that it really takes may not fit: the AWS SDK's commands don't.
 */
export type IfCallable<F, Args extends unknown[]> = [F] extends [never]
    ? Misfit
    : [F, Args['length'], true] extends [
            (...args: Args) => unknown,
            ArgumentsOf<F>['length'],
            { [At in keyof Args]: HasMethod<Args[At]> }[number],
        ]
      ? unknown
      : Misfit;

/** No list of arguments fits it. With `never` in its place, TypeScript 5.0 would accept an empty one. */
interface Misfit {
    fitsNoSignature: never;
}

/** Only a method's parameters make such a misfit. Asking for one keeps out a matcher that fell back to `any`. */
type HasMethod<T> = 0 extends 1 & T
    ? never
    : T extends object
      ? [Extract<T[keyof T], AnyFunction>] extends [never]
          ? never
          : true
      : never;

/** Those of the overloads that take so many arguments. */
export type Taking<S extends Signature, Count> = S extends unknown ? (Count extends S[0]['length'] ? S : never) : never;
