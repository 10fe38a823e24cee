import type { IMocked } from '../../compat/handle-types';
import type { AnyClass, AnyFunction, Anything, Given } from '../../reflection/functions';
import type { IsUnion, Overloads } from '../../reflection/overloads';

/**
 * The options of `Mock.module`.
 *
 * @example
 * Mock.module(db, { query }, { automatic: false });
 */
export interface ModuleOptions {
    /** Whether the exports that were not given are automatic. If false, they are absent. */
    automatic?: boolean | undefined;
}

/** `20` is taken for `number`, as in `const VAT = 20`. A union such as `'on' | 'off'` was meant, and stays. */
type Primitive<T> =
    true extends IsUnion<T>
        ? T
        : T extends string
          ? string
          : T extends number
            ? number
            : T extends boolean
              ? boolean
              : T;

/** Whatever a fake returns is ignored where the real function returns nothing, or never returns. */
type PartialResult<R> = [R] extends [void] ? unknown : PartialValue<R>;

/** A method's parameters are compared both ways, so that a fake may be written for the arguments that it will get. */
type PartialCall<S> = S extends [infer Args extends unknown[], infer Result]
    ? { method(...args: Args): PartialResult<Result> }['method']
    : never;

type PartialFunction<F> = Overloads<F> extends (infer Signature)[] ? PartialCall<Signature> : never;

type PartialClass<C> = C extends abstract new (...args: Anything[]) => infer Instance
    ? | (abstract new (...args: Anything[]) => PartialValue<Instance> | object)
      | ((...args: Anything[]) => PartialValue<Instance> | void)
      | { readonly mock: PartialValue<Instance>; readonly mockConstructor: unknown }
      | Statics<C>
    : never;

/** Some of the members of a class or a function, where a test uses only those. */
type Statics<T> = [Exclude<keyof T, 'prototype'>] extends [never]
    ? never
    : PartialObject<Omit<T, 'prototype'>> & { readonly call?: never };

type PartialObject<T> = { -readonly [K in keyof T]?: PartialValue<T[K]> };

type PartialKind<T> = T extends AnyClass
    ? PartialClass<T> | (T extends AnyFunction ? PartialFunction<T> : never)
    : T extends AnyFunction
      ? PartialFunction<T> | Statics<T>
      : T extends PromiseLike<infer Value>
        ? PromiseLike<PartialResult<Value>>
        : T extends readonly unknown[]
          ? { [At in keyof T]: PartialValue<T[At]> }
          : T extends object
            ? PartialObject<T> & object
            : never;

type PartialValue<T> = unknown extends T ? T : Primitive<T> | PartialKind<T>;

/**
 * The members that may be given for a module of type `T`: any of its exports, and any part of each, at any depth.
 *
 * @example
 * const members: ModuleMembers<typeof electron> = { app: { getPath: () => '/tmp' } };
 */
export type ModuleMembers<T> = unknown extends T
    ? Record<string, Anything>
    : PartialObject<T> & ('default' extends keyof T ? unknown : { default?: PartialValue<T> | AnyFunction }) & object;

type MembersOrHandle<T> =
    | (ModuleMembers<T> & { readonly then?: never })
    | { readonly mock: ModuleMembers<T>; readonly mockConstructor: unknown };

/** TypeScript lets a function's result have more names than are wanted. This makes each an error, at any depth. */
type WithNoOtherNames<Result, T, Allowed = never> = unknown extends T
    ? unknown
    : Result extends AnyFunction | AnyClass | readonly unknown[] | PromiseLike<unknown> | { mockConstructor: unknown }
      ? unknown
      : Result extends object
        ? {
              [K in keyof Result]: K extends keyof T
                  ? Result[K] extends T[K]
                      ? unknown
                      : WithNoOtherNames<Result[K], NonNullable<T[K]>>
                  : K extends Allowed | KeyOfAny<T>
                    ? unknown
                    : never;
          }
        : unknown;

type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;

/** A name says nothing of the module's type. */
type ModuleOf<T> = [T] extends [string] ? Anything : Given<T>;

/** As a conditional type, it is filled in before the function's body is read, so that `'on'` there stays a literal. */
type MembersFunction<T, Result> = [T] extends [unknown]
    ? (real: ModuleOf<T>) => Result & WithNoOtherNames<Result, ModuleOf<T>, 'default' | '__esModule'>
    : never;

export interface ModuleFactory {
    /**
     * Replaces a module for this test file, before anything has loaded it. The file's imports wait for the last such
     * call, which must stand at its top level. Exports that are not given are recorded functions.
     *
     * @example
     * import * as db from './db';
     * Mock.module(db); // db.ts never runs
     * Mock.module(electron, { app: { getPath: () => '/tmp' } });
     * Mock.module(router, real => ({ ...real, useNavigate: () => navigate }));
     */
    module<T = Anything, Result extends MembersOrHandle<ModuleOf<T>> = MembersOrHandle<ModuleOf<T>>>(
        module: (T & object) | string,
        members?: MembersFunction<T, Result> | (MembersOrHandle<ModuleOf<T>> & { readonly call?: never }),
        options?: ModuleOptions,
    ): IMocked<[T] extends [string] ? Anything : T>;
}
