import { clearAll, resetAll } from '../calls/call';
import { createRecorder, type RecordedFunction } from '../calls/recorded-function';
import { MOCK_OPTIONS, type MockOptions } from '../calls/recorder';
import { userFacingMethods } from '../values/errors';
import { type AnyClass, type AnyFunction, type Anything, type Given, isAsync, isClass } from '../values/functions';
import { BOOLEAN, checkFunction, checkInput, checkOptions, OBJECT, type Rule } from '../values/input-checks';
import { isOpaque } from '../values/marks';
import { isObject } from '../values/properties';
import { takeNameAndLength } from '../values/resemblance';
import { registerWithRunner } from '../verify/add-matchers';
import { type AutoOptions, createAuto } from './auto';
import { createEmpty } from './create';
import type { ConstructorFunction, IMocked } from './handle-types';
import { createStandIn } from './of';
import { SHAPE_OPTIONS, type ShapeOptions } from './selection';
import { createSpy } from './spy';

/** A class whose constructor is private is known by its prototype. */
type HiddenClass = { prototype: object } & CallableFunction;

interface FromReal {
    <C extends AnyClass<Anything>>(
        real: C,
        options?: ShapeOptions<Given<InstanceType<C> & Omit<C, 'prototype' | keyof InstanceType<C>>>>,
    ): IMocked<InstanceType<C>, C & ConstructorFunction<InstanceType<C>>>;
    <F extends AnyFunction>(real: F, options?: ShapeOptions<Given<F>>): IMocked<F>;
    <C extends HiddenClass>(
        real: C,
        options?: ShapeOptions<Given<C['prototype']>>,
    ): IMocked<C['prototype'], C & ConstructorFunction<C['prototype']>>;
    <T extends object>(real: T, options?: ShapeOptions<Given<T>>): IMocked<T>;
}

interface Factories {
    /**
     * A recorded function.
     *
     * @example
     * const hour = Mock.fn(() => 9);
     */
    fn<F extends AnyFunction | AnyClass = AnyFunction>(implementation?: F, options?: MockOptions): RecordedFunction<F>;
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

const REAL: Rule = ['a real class, object or function', value => isObject(value) && !isOpaque(value)];

/** Checks the options of a factory that returns a handle, and registers the matchers if a runner is there. */
function prepare<O extends MockOptions>(who: string, options: O | undefined, rules: Record<string, Rule>): O {
    checkOptions(options, rules, who);
    registerWithRunner();
    return { ...options } as O;
}

/**
 * Makes mocks. All but `Mock.fn` return a handle, whose `.mock` is the object to hand over.
 *
 * @example
 * const users = Mock.auto<UserRepository>();
 * when(users.mock.find).isCalledWith(7).thenResolve(ada);
 */
export const Mock = userFacingMethods({
    fn(implementation?: AnyFunction, options?: MockOptions): AnyFunction {
        checkOptions(options, MOCK_OPTIONS, 'Mock.fn');
        if (implementation !== undefined)
            checkFunction(implementation, 'Mock.fn', "Mock.fn(() => 9), or Mock.fn(undefined, { name: 'hour' })");
        const recorder = createRecorder(options?.name ?? (implementation?.name || undefined), 'called', options);
        if (implementation === undefined) return recorder.fn;
        recorder.implementation = implementation;
        recorder.isAsync = isAsync(implementation);
        takeNameAndLength(recorder.fn, implementation);
        if (implementation.prototype !== undefined && isClass(implementation)) {
            recorder.fn.prototype = implementation.prototype as unknown;
        }
        return recorder.fn;
    },
    auto(partial?: object, options?: AutoOptions): object {
        if (partial !== undefined)
            checkInput(partial, OBJECT, 'Mock.auto', "Mock.auto<Mailer>({ host: 'localhost' }), or Mock.of(Mailer)");
        return createAuto(partial, prepare('Mock.auto', options, { strict: BOOLEAN, ...MOCK_OPTIONS })).handle;
    },
    of(real: object, options?: ShapeOptions): object {
        checkInput(real, REAL, 'Mock.of', 'Mock.of(Mailer), or for an interface Mock.auto<Mailer>()');
        return createStandIn(real, prepare('Mock.of', options, SHAPE_OPTIONS)).handle;
    },
    spy(real: object, options?: ShapeOptions): object {
        checkInput(real, REAL, 'Mock.spy', "Mock.spy(console, { only: ['warn'] })");
        return createSpy(real, prepare('Mock.spy', options, SHAPE_OPTIONS)).handle;
    },
    create: (options?: MockOptions): object => createEmpty(prepare('Mock.create', options, MOCK_OPTIONS)).handle,
    clearAll,
    resetAll,
}) as unknown as Factories;
