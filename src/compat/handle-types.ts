import type { ArgumentsOf, Implementation, SignatureOf, WantedArguments } from '../calls/signatures';
import type { AnyFunction, Anything } from '../reflection/functions';
import type { Verifier } from '../verify/question';
import type { IParameterMatcher, MatchFunction, ParameterMatcher } from './parameter-matchers';

/** `Function`: classes count too, and members that are declared with no signature. */
type Method = FunctionConstructor['prototype'];
type FunctionKeys<T> = { [K in keyof T]: Required<T>[K] extends Method ? K : never }[keyof T];
type PropertyKeys<T> = { [K in keyof T]: Required<T>[K] extends Method ? never : K }[keyof T];

/** The methods of `T`. @example type Name = keyof FunctionsOnly<Mailer>; */
export type FunctionsOnly<T> = Pick<T, FunctionKeys<T>>;

/** The members of `T` that are not methods. @example type Name = keyof PropertiesOnly<Mailer>; */
export type PropertiesOnly<T> = Pick<T, PropertyKeys<T>>;

/** The parameters of a function. @example type Args = FunctionParams<Mailer['send']>; */
export type FunctionParams<T> = T extends (...args: infer P) => Anything ? P : never;

/** A class whose instances are `T`. @example const type: ConstructorFunction<Mailer> = SmtpMailer; */
export type ConstructorFunction<T> = (abstract new (...args: Anything[]) => T) | (new (...args: Anything[]) => T);

/** The parameters of a constructor. @example type Args = ConstructorParams<typeof SmtpMailer>; */
export type ConstructorParams<T extends ConstructorFunction<Anything>> = T extends abstract new (
    ...args: infer P
) => Anything
    ? P
    : never;

/** What a verifier asks about. @example const type: LookupType = mailer.withGetter('host').type; */
export type LookupType =
    'function' | 'getter' | 'setter' | 'staticFunction' | 'staticGetter' | 'staticSetter' | 'constructorFunction';

/** The type whose members a lookup or a verifier of this kind names. */
type Holder<T, C, U extends LookupType> = U extends 'constructorFunction'
    ? { constructorFunction: C }
    : U extends 'function'
      ? FunctionsOnly<T>
      : U extends 'staticFunction'
        ? FunctionsOnly<C>
        : U extends 'getter' | 'setter'
          ? T
          : C;

export type MemberName<T, C, U extends LookupType> = keyof Holder<T, C, U>;

/** The arguments of each call, by member name. @example mailer.functionCallLookup.send?.[0]; */
export type FunctionCallLookup<T, C extends ConstructorFunction<T>, U extends LookupType> = {
    [K in MemberName<T, C, U>]?: (U extends 'constructorFunction'
        ? ConstructorParams<C>
        : U extends 'function' | 'staticFunction'
          ? FunctionParams<Holder<T, C, U>[K]>
          : U extends 'setter' | 'staticSetter'
            ? [Holder<T, C, U>[K]]
            : [])[];
};

/** A step of `handle.setup(...)`. @example const quiet: OperatorFunction<Mailer, never> = setupFunction('send'); */
export type OperatorFunction<T, C extends ConstructorFunction<T>> = (value: IMocked<T, C>) => IMocked<T, C>;

/** A function would be run as a predicate, so an argument that is one needs a matcher such as `toBe(fn)`. */
type Wanted<P extends Anything[]> = {
    [At in keyof P]: P[At] extends AnyFunction | (new (...args: Anything[]) => Anything)
        ? IParameterMatcher<P[At]>
        : ParameterMatcher<P[At]>;
};

/** A question about the calls of one member. @example expect(mailer.withGetter('host')).wasCalledOnce(); */
export interface IFunctionVerifier<
    T,
    U extends LookupType,
    C extends ConstructorFunction<T> = never,
    P extends Anything[] = Anything[],
> extends Verifier<P> {
    type: U;
    functionName: MemberName<T, C, U>;
    parameterMatchers?: (MatchFunction<Anything> | IParameterMatcher)[];
    strictCallCount: boolean;
    getMock(): IMocked<T, C>;
}

/** A verifier that wants certain arguments. @example mailer.withFunction('send').withParameters('ada').strict(); */
export interface IStrictFunctionVerification<
    T,
    U extends LookupType,
    C extends ConstructorFunction<T> = never,
> extends IFunctionVerifier<T, U, C> {
    /** Forbids calls with other arguments. */
    strict(): IFunctionVerifier<T, U, C>;
}

/** A verifier that can be narrowed to certain arguments. @example mailer.withFunction('send').withParameters('ada'); */
export interface IFunctionWithParametersVerification<
    P extends Anything[],
    T,
    U extends LookupType,
    C extends ConstructorFunction<T> = never,
> extends IFunctionVerifier<T, U, C, P> {
    /** Compares by identity. With no arguments, it matches every call. */
    withParameters(...args: WantedArguments<Wanted<P>>): IStrictFunctionVerification<T, U, C>;
    withParameters(...args: Wanted<P>): IStrictFunctionVerification<T, U, C>;
    /** Compares deeply. */
    withParametersEqualTo(...args: WantedArguments<Wanted<P>>): IStrictFunctionVerification<T, U, C>;
    withParametersEqualTo(...args: Wanted<P>): IStrictFunctionVerification<T, U, C>;
}

/** The last overload comes first and alone, since a union of overloads gives a predicate's parameter no type. */
type OfMethod<F, T, U extends LookupType, C extends ConstructorFunction<T>> = IFunctionWithParametersVerification<
    FunctionParams<F>,
    T,
    U,
    C
> &
    IFunctionWithParametersVerification<FunctionParams<F> | ArgumentsOf<F>, T, U, C>;

type OfConstructor<T, C extends ConstructorFunction<T>> = IFunctionWithParametersVerification<
    ConstructorParams<C>,
    T,
    'constructorFunction',
    C
> &
    IFunctionWithParametersVerification<ConstructorParams<C> | ArgumentsOf<C>, T, 'constructorFunction', C>;

export interface OfProperty<V, T, C extends ConstructorFunction<T>, Get extends LookupType, Set extends LookupType> {
    getter: IFunctionVerifier<T, Get, C>;
    setter: IFunctionWithParametersVerification<[V], T, Set, C>;
}

/** An implementation for any one form of an overloaded or generic method. */
export type AnyFormOf<F> = Implementation<SignatureOf<NonNullable<F>>>;

/**
 * The handle of a mock: `.mock` is the object to hand over, and the rest sets it up and asks about it.
 *
 * @example
 * const mailer: IMocked<Mailer> = Mock.auto<Mailer>();
 */
export interface IMocked<T, C extends ConstructorFunction<T> = never> {
    /** The object to hand to the code under test. */
    mock: T;
    /** Stands in for the class. */
    mockConstructor: C;
    /** The names of the mocked members. */
    readonly members: (string | symbol)[];
    /** What each `new mockConstructor()` gave. */
    readonly instances: T[];

    /** Forgets the calls. */
    clear(): void;
    /** Forgets the calls, and the stubs that were added since the members were made. */
    reset(): void;
    /** Takes a spy off. The calls can still be checked. */
    restore(): void;
    [Symbol.dispose](): void;

    /** Applies operators such as `setupFunction('send')`, and returns the handle. */
    setup(...operators: OperatorFunction<T, C>[]): IMocked<T, C>;
    setupConstructor(): OfConstructor<T, C>;
    /** Adds a method, or changes its answer and forgets its calls. */
    setupFunction<K extends keyof FunctionsOnly<T>>(name: K, implementation?: T[K]): OfMethod<T[K], T, 'function', C>;
    setupFunction<K extends keyof FunctionsOnly<T>>(
        name: K,
        implementation: AnyFormOf<T[K]>,
    ): OfMethod<T[K], T, 'function', C>;
    /** Adds a property that gives `value`. Its setter records, but doesn't store. */
    setupProperty<K extends keyof T>(name: K, value?: T[K]): OfProperty<T[K], T, C, 'getter', 'setter'>;
    /** Adds a property with this getter and setter. */
    defineProperty<K extends keyof T>(
        name: K,
        getter?: () => T[K],
        setter?: (value: T[K]) => void,
    ): OfProperty<T[K], T, C, 'getter', 'setter'>;
    setupStaticFunction<K extends keyof FunctionsOnly<C>>(
        name: K,
        implementation?: C[K],
    ): OfMethod<C[K], T, 'staticFunction', C>;
    setupStaticFunction<K extends keyof FunctionsOnly<C>>(
        name: K,
        implementation: AnyFormOf<C[K]>,
    ): OfMethod<C[K], T, 'staticFunction', C>;
    setupStaticProperty<K extends keyof C>(
        name: K,
        value?: C[K],
    ): OfProperty<C[K], T, C, 'staticGetter', 'staticSetter'>;
    defineStaticProperty<K extends keyof C>(
        name: K,
        getter?: () => C[K],
        setter?: (value: C[K]) => void,
    ): OfProperty<C[K], T, C, 'staticGetter', 'staticSetter'>;

    withConstructor(): OfConstructor<T, C>;
    withFunction<K extends keyof FunctionsOnly<T>>(name: K): OfMethod<T[K], T, 'function', C>;
    withGetter<K extends keyof T>(name: K): IFunctionVerifier<T, 'getter', C>;
    withSetter<K extends keyof T>(name: K): IFunctionWithParametersVerification<[T[K]], T, 'setter', C>;
    withStaticFunction<K extends keyof FunctionsOnly<C>>(name: K): OfMethod<C[K], T, 'staticFunction', C>;
    withStaticGetter<K extends keyof C>(name: K): IFunctionVerifier<T, 'staticGetter', C>;
    withStaticSetter<K extends keyof C>(name: K): IFunctionWithParametersVerification<[C[K]], T, 'staticSetter', C>;

    constructorCallLookup: FunctionCallLookup<T, C, 'constructorFunction'>;
    functionCallLookup: FunctionCallLookup<T, C, 'function'>;
    getterCallLookup: FunctionCallLookup<T, C, 'getter'>;
    setterCallLookup: FunctionCallLookup<T, C, 'setter'>;
    staticFunctionCallLookup: FunctionCallLookup<T, C, 'staticFunction'>;
    staticGetterCallLookup: FunctionCallLookup<T, C, 'staticGetter'>;
    staticSetterCallLookup: FunctionCallLookup<T, C, 'staticSetter'>;
    /** The implementation that each member was set up with, by kind and name. */
    functionReplacementLookup: Partial<Record<LookupType, Record<string, AnyFunction | undefined>>>;
}
