import { MisuseError } from '../errors/errors';
import { checkFunction } from '../input/input-checks';
import type { AnyFunction } from '../reflection/functions';
import { markOf } from '../reflection/marks';
import { defineHidden } from '../reflection/properties';
import type { AnyFormOf, ConstructorFunction, MemberName, OperatorFunction } from './handle-types';

/** On `setupFunction` and its kin, which make operators: the name. */
const MAKER = Symbol.for('mockswap.operatorMaker');

/** Makes the operators that call the handle's method of this name. */
function operator(method: string): AnyFunction {
    const maker =
        (...args: unknown[]) =>
        (handle: Record<string, AnyFunction>) => {
            (handle[method] as AnyFunction)(...args);
            return handle;
        };
    defineHidden(maker, MAKER, method);
    return maker;
}

/** @internal */
export function checkOperator(given: unknown): void {
    checkFunction(given, 'setup', "setup(setupFunction('send'))");
    const maker = markOf<string>(given, MAKER);
    if (maker !== undefined) throw new MisuseError(`setup was given ${maker} itself. Call it: setup(${maker}(...))`);
}

/**
 * Records each `new handle.mockConstructor()`.
 *
 * @example
 * Mock.create<Mailer, typeof Mailer>().setup(setupConstructor());
 */
export const setupConstructor: <T, C extends ConstructorFunction<T>>() => OperatorFunction<T, C> =
    operator('setupConstructor');

/**
 * Adds a method.
 *
 * @example
 * Mock.create<Mailer>().setup(setupFunction('send', () => true));
 */
export const setupFunction: {
    <T, C extends ConstructorFunction<T>, U extends MemberName<T, C, 'function'>>(
        name: U,
        implementation?: T[U],
    ): OperatorFunction<T, C>;
    <T, C extends ConstructorFunction<T>, U extends MemberName<T, C, 'function'>>(
        name: U,
        implementation: AnyFormOf<T[U]>,
    ): OperatorFunction<T, C>;
} = operator('setupFunction');

/**
 * Adds a static method.
 *
 * @example
 * Mock.create<Mailer, typeof Mailer>().setup(setupStaticFunction('connect'));
 */
export const setupStaticFunction: {
    <T, C extends ConstructorFunction<T>, U extends MemberName<T, C, 'staticFunction'>>(
        name: U,
        implementation?: C[U],
    ): OperatorFunction<T, C>;
    <T, C extends ConstructorFunction<T>, U extends MemberName<T, C, 'staticFunction'>>(
        name: U,
        implementation: AnyFormOf<C[U]>,
    ): OperatorFunction<T, C>;
} = operator('setupStaticFunction');

/**
 * Adds a property that gives `value`. Its setter records, but doesn't store.
 *
 * @example
 * Mock.create<Mailer>().setup(setupProperty('host', 'localhost'));
 */
export const setupProperty: <T, C extends ConstructorFunction<T>, U extends MemberName<T, C, 'getter'>>(
    name: U,
    value?: T[U],
) => OperatorFunction<T, C> = operator('setupProperty');

/**
 * Adds a static property that gives `value`.
 *
 * @example
 * Mock.create<Mailer, typeof Mailer>().setup(setupStaticProperty('port', 25));
 */
export const setupStaticProperty: <T, C extends ConstructorFunction<T>, U extends MemberName<T, C, 'staticGetter'>>(
    name: U,
    value?: C[U],
) => OperatorFunction<T, C> = operator('setupStaticProperty');

/**
 * Adds a property with this getter and setter.
 *
 * @example
 * Mock.create<Mailer>().setup(defineProperty('host', () => host, value => (host = value)));
 */
export const defineProperty: <T, C extends ConstructorFunction<T>, U extends MemberName<T, C, 'getter'>>(
    name: U,
    getter?: () => T[U],
    setter?: (value: T[U]) => void,
) => OperatorFunction<T, C> = operator('defineProperty');

/**
 * Adds a static property with this getter and setter.
 *
 * @example
 * Mock.create<Mailer, typeof Mailer>().setup(defineStaticProperty('port', () => 25));
 */
export const defineStaticProperty: <T, C extends ConstructorFunction<T>, U extends MemberName<T, C, 'staticGetter'>>(
    name: U,
    getter?: () => C[U],
    setter?: (value: C[U]) => void,
) => OperatorFunction<T, C> = operator('defineStaticProperty');
