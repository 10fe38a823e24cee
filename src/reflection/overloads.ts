import type { AnyClass, AnyFunction, Anything } from './functions';
import type { LastNine, LastNineConstructors, LastSixty } from './overload-lists';

/** The overloads of `F`, in order, each as its arguments and its result. A class gives its constructor's. */
export type Overloads<F> = 0 extends 1 & F ? [Unchecked] : OfEach<F>;

type Unchecked<Result = Anything> = [Anything[], Result];

type OfEach<F> = F extends AnyFunction
    ? OfFunction<F, WithoutFilling<LastNine<F>>>
    : F extends AnyClass<infer Instance>
      ? IfFull<WithoutFilling<LastNineConstructors<F>>, 9, Unchecked<Instance>>
      : never;

/** The long pattern is slow, so it is tried only where the short one is full. */
type OfFunction<F, Short extends unknown[]> = Short['length'] extends 9
    ? IfFull<WithoutFilling<LastSixty<F>>, 60, Unchecked>
    : Short;

/** A full list may lack some overloads, and a call that fits one of those has to compile. */
type IfFull<List extends unknown[], Places, Added> = List['length'] extends Places ? [...List, Added] : List;

/** Drops the places that a pattern had left over. */
type WithoutFilling<List> = List extends [infer First, infer Next, ...infer Others]
    ? true extends IsSame<First, Next> | IsSame<First, [unknown[], unknown]>
        ? WithoutFilling<[Next, ...Others]>
        : List
    : Extract<List, unknown[]>;

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `true` if `One` is a union of different types, as the argument lists of several overloads are. */
export type IsUnion<One, All = One> = One extends unknown ? ([All] extends [One] ? false : true) : never;
