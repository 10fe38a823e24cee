import type { AnyClass, AnyFunction, Anything } from '../reflection/functions';
import type { IsUnion, Overloads } from '../reflection/overloads';

type Public<T> = { [K in keyof T]: T[K] };

/** `20` is taken for `number`, as in `const VAT = 20`. A union such as `'on' | 'off'` was meant, and stays. */
type Widened<T> =
    true extends IsUnion<T>
        ? T
        : T extends string
          ? string
          : T extends number
            ? number
            : T extends boolean
              ? boolean
              : T extends bigint
                ? bigint
                : T extends AnyFunction | AnyClass
                  ? T
                  : T | AsConstWidened<T>;

type IsReadonly<T, K extends keyof T> =
    (<X>() => X extends Pick<T, K> ? 1 : 2) extends <X>() => X extends Readonly<Pick<T, K>> ? 1 : 2 ? true : false;

/** Inside an object, only what `as const` has fixed is widened. */
type AsConstWidened<T> = T extends readonly unknown[]
    ? T extends unknown[]
        ? T
        : readonly Widened<T[number]>[]
    : { [K in keyof T]: IsReadonly<T, K> extends true ? Widened<T[K]> : T[K] };

/**
 * A function with these parameters and this result. The second signature says the same, but keeps TypeScript from
 * typing a fake's parameters by this form, so that they get the exact type's, generic or not.
 */
type Form<A extends unknown[], R> = { method(...args: A): R; method<_Unused>(...args: A): R }['method'];

/** No function of one's own fits a generic or overloaded type exactly, so any one of its forms will do. */
type Loosely<F> = F extends { (...args: infer A1): infer R1; (...args: infer A2): infer R2 }
    ? ((...args: A2) => R2) extends F
        ? never
        : Form<A1, R1> | Form<A2, R2> | Form<Anything[], Overloads<F>[number][1]>
    : never;

/** A function whose statics or `__promisify__` the test has no use for. */
type CallOf<F> = F extends (...args: infer A) => infer R
    ? ((...args: A) => OrAnything<R>) extends F
        ? never
        : { (...args: A): OrAnything<R>; <_Unused>(...args: A): OrAnything<R> }
    : never;

/** A fake `process.exit` does return. */
type OrAnything<R> = [R] extends [never] ? unknown : R;

/** Where the constructor has overloads, a fake may be written for any one of them. */
type ClassLike<C> = C extends abstract new (...args: infer A) => infer Instance
    ? | (abstract new (...args: true extends IsUnion<Overloads<C>[number]> ? Anything[] : A) => Public<Instance>)
      | { readonly mock: Public<Instance>; readonly mockConstructor: unknown }
    : never;

type Replacement<T> = T | Widened<T> | ClassLike<T> | CallOf<T> | Loosely<T>;

/**
 * What may replace the members of `T`: like `Partial<T>`, with literals widened and classes compared by their public
 * members. A handle stands for its class. `m.unsafe` gets past it.
 *
 * @example
 * const mocks: Replacements<typeof prices> = { VAT: 7 };
 */
export type Replacements<T> = { [K in keyof T]?: Replacement<T[K]> };
