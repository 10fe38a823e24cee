import type { Anything } from './functions';

/** The last eight overloads of `F`, in order. */
export type Overloads<F> = 0 extends 1 & F ? [[Anything[], Anything]] : WithoutPadding<Matched<F>>;

/** For a function that takes no arguments, TypeScript 5.0 fills the places that are left with `unknown`. */
type WithoutPadding<List> = List extends [[infer Args, infer Result], infer Next, ...infer Others]
    ? [unknown[], unknown] extends [Args, Result]
        ? 0 extends 1 & Result
            ? List
            : WithoutPadding<[Next, ...Others]>
        : List
    : List;

/** TypeScript 5.0 matches only as many overloads as there are, hence the steps. */
// prettier-ignore
type Matched<F> =
    F extends {
        (...args: infer A1): infer R1; (...args: infer A2): infer R2; (...args: infer A3): infer R3;
        (...args: infer A4): infer R4; (...args: infer A5): infer R5; (...args: infer A6): infer R6;
        (...args: infer A7): infer R7; (...args: infer A8): infer R8;
    } ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8]]
    : F extends {
        (...args: infer A1): infer R1; (...args: infer A2): infer R2; (...args: infer A3): infer R3;
        (...args: infer A4): infer R4;
    } ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4]]
    : F extends { (...args: infer A1): infer R1; (...args: infer A2): infer R2; (...args: infer A3): infer R3 }
        ? [[A1, R1], [A2, R2], [A3, R3]]
    : F extends { (...args: infer A1): infer R1; (...args: infer A2): infer R2 } ? [[A1, R1], [A2, R2]]
    : F extends (...args: infer A) => infer R ? [[A, R]]
    : F extends abstract new (...args: infer A) => infer R ? [[A, R]]
    : never;

/** `true` if `One` is a union of different types, as the argument lists of several overloads are. */
export type IsUnion<One, All = One> = One extends unknown ? ([All] extends [One] ? false : true) : never;
