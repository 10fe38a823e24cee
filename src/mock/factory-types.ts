import type { RecordedFunction } from '../calls/recorded-function';
import type { MockOptions } from '../calls/recorder';
import type { ConstructorFunction, IMocked } from '../compat/handle-types';
import type { AnyClass, AnyFunction, Anything, Given } from '../reflection/functions';
import type { AutoOptions } from './auto';
import type { ShapeOptions } from './members/selection';

/** A class whose constructor is private is known by its prototype. */
type HiddenClass = { prototype: object } & NewableFunction;

/** `C` stays itself, so that it can be extended and checks the arguments of `new`. */
type ClassOf<C extends AnyClass<Anything>> = Extract<C, ConstructorFunction<InstanceType<C>>>;

export type HandleOfClass<C extends AnyClass<Anything>> = IMocked<InstanceType<C>, ClassOf<C>>;

/** From an explicit `undefined`, TypeScript infers the whole constraint, which can't be called. */
type Inferred<F> = F & (AnyFunction | AnyClass extends F ? AnyFunction : unknown);

interface FromReal {
    // `Declared` is inferred from what receives the handle: `IMocked<Service>` leaves the class out.
    <C extends AnyClass<Anything>, Declared extends ClassOf<C> = ClassOf<C>>(
        real: C,
        options?: ShapeOptions<Given<InstanceType<C> & Omit<C, 'prototype' | keyof InstanceType<C>>>>,
    ): IMocked<InstanceType<C>, Declared>;
    <F extends AnyFunction>(real: F, options?: ShapeOptions<Given<F>>): IMocked<F>;
    <
        C extends HiddenClass,
        Declared extends ConstructorFunction<C['prototype']> = C & ConstructorFunction<C['prototype']>,
    >(
        real: C,
        options?: ShapeOptions<Given<C['prototype']>>,
    ): IMocked<C['prototype'], Declared>;
    <T extends object>(real: T, options?: ShapeOptions<Given<T>>): IMocked<T>;
}

export interface Factories {
    /**
     * A recorded function.
     *
     * @example
     * const hour = Mock.fn(() => 9);
     */
    fn<F extends AnyFunction | AnyClass = AnyFunction>(
        implementation?: F,
        options?: MockOptions,
    ): RecordedFunction<Inferred<F>>;
    /**
     * A mock of an interface or an abstract class. Each member appears as a recorded function when it is first touched.
     *
     * @example
     * const mailer = Mock.auto<Mailer>({ host: 'localhost' });
     */
    auto<T = Anything, C extends ConstructorFunction<T> = never>(
        partial?: Partial<Given<T>> & ThisType<Given<T>>,
        options?: AutoOptions,
    ): IMocked<T, C>;
    /**
     * A stand-in of the same shape as a class, an object or a function, which stays untouched.
     *
     * @example
     * const users = Mock.of(UserRepository);
     */
    of: FromReal;
    /**
     * Records the members of a class, an object or a module in place. They call through until they are stubbed.
     *
     * @example
     * using log = Mock.spy(console, { only: ['warn'] });
     */
    spy: FromReal;
    /**
     * A mock with only the members that are set up, as in ts-mocking-bird.
     *
     * @example
     * const mailer = Mock.create<Mailer>().setup(setupFunction('send'));
     */
    create<T, C extends ConstructorFunction<T> = never>(options?: MockOptions): IMocked<T, C>;
    /**
     * Forgets the calls of every mock.
     *
     * @example
     * afterEach(Mock.clearAll);
     */
    clearAll(this: void): void;
    /**
     * Forgets the calls of every mock, and the stubs that were added since it was made.
     *
     * @example
     * afterEach(Mock.resetAll);
     */
    resetAll(this: void): void;
}
