import type { AnyClass, AnyFunction, Anything, Given } from '../reflection/functions';
import type { StandardSchema } from './validates';

declare const OF_OVERLOADS: unique symbol;

/**
 * Among the types wanted of an argument, says that they are those of several overloads. TypeScript types a matcher
 * once, before it picks the overload, so the matcher must fit each of them.
 */
export interface OfOverloads {
    readonly [OF_OVERLOADS]: true;
}

type IfOverloaded<T, Then, Otherwise> = 0 extends 1 & T
    ? Otherwise
    : [Extract<T, OfOverloads>] extends [never]
      ? Otherwise
      : Then;

/** What is each member of a union at once. */
type Each<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
    ? [All] extends [never]
        ? Anything
        : All
    : never;

/** The wanted type `T`. */
type Fitting<T> = IfOverloaded<T, Anything, T>;

/** The part of the wanted type `T` that is of this kind. Where it has none, a type that won't fit. */
type OfKind<T, Kind, Otherwise = Kind> = [Extract<Exclude<T, OfOverloads>, Kind>] extends [never]
    ? Otherwise
    : IfOverloaded<T, Each<Extract<Exclude<T, OfOverloads>, Kind>>, Extract<T, Kind>>;

/** Inside a matcher whose own type is not known, TypeScript infers `undefined`. */
type Known<T> = [T] extends [undefined] ? Anything : IfOverloaded<T, Exclude<T, OfOverloads>, T>;

type ItemOf<T> = unknown extends T ? unknown : T extends Iterable<infer Item> ? Item : never;

type AnyMap = ReadonlyMap<Anything, Anything>;
type Whole = AnyFunction | AnyClass | Date | RegExp | PromiseLike<unknown>;

/**
 * `T` with every property optional, at every depth.
 *
 * @example
 * const request: DeepPartial<Request> = { user: { id: 7 } };
 */
export type DeepPartial<T> = unknown extends T
    ? T
    : T extends Whole
      ? T
      : T extends ReadonlyMap<infer Key, infer Value>
        ? ReadonlyMap<Key, DeepPartial<Value>>
        : T extends ReadonlySet<infer Item>
          ? ReadonlySet<DeepPartial<Item>>
          : T extends readonly (infer Item)[]
            ? readonly DeepPartial<Item>[]
            : { [K in keyof T]?: DeepPartial<T[K]> };

/** Each is typed as the value that it stands for. */
export interface Matchers {
    /** Any value, `null` and `undefined` too. @example wasCalledWith(7, m.anything()) */
    anything<T = Anything>(): Fitting<T>;
    /** @example wasCalledWith(m.anyString()) */
    anyString<T = string>(): OfKind<T, string>;
    /** @example wasCalledWith(m.anyNumber()) */
    anyNumber<T = number>(): OfKind<T, number>;
    /** @example wasCalledWith(m.anyBoolean()) */
    anyBoolean<T = boolean>(): OfKind<T, boolean>;
    /** @example wasCalledWith(m.anyArray()) */
    anyArray<T = Anything[]>(): OfKind<T, readonly Anything[], Anything[]>;
    /** An object that is no array, Map, Set or `null`. @example wasCalledWith(m.anyObject()) */
    anyObject<T = object>(): OfKind<T, object>;
    /** @example wasCalledWith('ready', m.anyFunction()) */
    anyFunction<T = AnyFunction>(): OfKind<T, AnyFunction | AnyClass | { isExpectedValue: AnyFunction }, AnyFunction>;
    /** @example wasCalledWith(m.anyMap()) */
    anyMap<T = Map<Anything, Anything>>(): OfKind<T, AnyMap, Map<Anything, Anything>>;
    /** @example wasCalledWith(m.anySet()) */
    anySet<T = Set<Anything>>(): OfKind<T, ReadonlySet<Anything>, Set<Anything>>;
    /** `null` or `undefined`. @example wasCalledWith(m.anyNullish()) */
    anyNullish<T = Anything>(): Fitting<T>;
    /** @example wasCalledWith(m.anyTruthy()) */
    anyTruthy<T = Anything>(): Fitting<T>;
    /** @example wasCalledWith(m.anyFalsy()) */
    anyFalsy<T = Anything>(): Fitting<T>;
    /** This very value, not one that equals it. @example wasCalledWith(m.same(ada)) */
    same<T>(value: T): T;
    /** Equal to one of these. @example wasCalledWith(m.isOneOf(['GET', 'HEAD'])) */
    isOneOf<T>(values: readonly T[]): T;
    /** @example wasCalledWith(m.instanceOf(TypeError)) */
    instanceOf<T>(type: AnyClass<T>): T;
    /** Passes a predicate or a Standard Schema. @example wasCalledWith(m.validates(n => n > 0)) */
    validates<T = Anything>(check: ((value: Known<T>) => boolean) | StandardSchema): Fitting<T>;
    /** Has these properties, and maybe more. @example wasCalledWith(m.objectContaining({ id: 7 })) */
    objectContaining<T = Anything>(properties: Partial<Known<Given<T>>> & object): Fitting<T>;
    /** Has these items, in any order, and maybe more. @example wasCalledWith(m.arrayContaining([7])) */
    arrayContaining<T = Anything>(
        items: readonly ItemOf<Known<Given<T>>>[],
    ): OfKind<T, readonly Anything[], Anything[]>;
    /** @example wasCalledWith(m.mapContaining(new Map([['a', 1]]))) */
    mapContaining<T = Anything>(entries: Iterable<ItemOf<Known<Given<T>>>>): OfKind<T, AnyMap, Map<Anything, Anything>>;
    /** @example wasCalledWith(m.setContaining([7])) */
    setContaining<T = Anything>(
        items: Iterable<ItemOf<Known<Given<T>>>>,
    ): OfKind<T, ReadonlySet<Anything>, Set<Anything>>;
    /** "Containing" for objects, arrays, maps and sets at every depth. @example m.containingDeep({ user: { id: 7 } }) */
    containingDeep<T = Anything>(part: DeepPartial<Known<Given<T>>>): Fitting<T>;
    /** @example wasCalledWith(m.stringContaining('@')) */
    stringContaining<T = string>(text: string): OfKind<T, string>;
    /** @example wasCalledWith(m.stringStartingWith('https:')) */
    stringStartingWith<T = string>(text: string): OfKind<T, string>;
    /** @example wasCalledWith(m.stringEndingWith('.json')) */
    stringEndingWith<T = string>(text: string): OfKind<T, string>;
    /** @example wasCalledWith(m.stringMatching(/^user_\d+$/)) */
    stringMatching<T = string>(pattern: RegExp | string): OfKind<T, string>;
    /** Matches one of these. @example wasCalledWith(m.or('a', m.stringEndingWith('z'))) */
    or<T = Anything>(...options: Known<Given<T>>[]): Fitting<T>;
    /** Matches all of these. @example wasCalledWith(m.and(m.anyString(), m.not(''))) */
    and<T = Anything>(...conditions: Known<Given<T>>[]): Fitting<T>;
    /** @example wasCalledWith(m.not(0)) */
    not<T = Anything>(value: Known<Given<T>> | null | undefined): Fitting<T>;
    /** Any further arguments, or none. It comes last. @example wasCalledWith('ada', m.rest()) */
    rest(): never;
    /** Returns its argument, typed as the whole. @example thenReturn(m.partial({ user: { id: 7 } })) */
    partial<T = Anything>(part: DeepPartial<Known<Given<T>>>): Fitting<T>;
    /** Returns its argument, typed as whatever is wanted. @example swap(config, { port: m.unsafe('none') }) */
    unsafe<T = Anything>(value: unknown): Fitting<T>;
}
