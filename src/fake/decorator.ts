import { MisuseError, userFacing } from '../errors/errors';
import { checkFunction } from '../input/input-checks';
import { type AnyClass, type AnyFunction, type Anything, isClass } from '../reflection/functions';
import { isObject, type Key } from '../reflection/properties';
import { checkFakeOptions, type FakeOptions } from './cache';
import { type Context, decorateClass, decorateLegacy, decorateStandard } from './decorate';
import type { Literally } from './generators';

/** Nothing has this type, so it is what the compiler asks for where the generator doesn't fit. */
interface Misfit<Wanted> {
    'the generator of @Fake must fit': Wanted;
}

type Requires<F, Wanted> = [F] extends [Wanted] ? unknown : Misfit<Wanted>;

/** An async method may be given a generator of what it resolves to. */
type Answering<M> = M extends (...args: infer A) => infer R ? (...args: A) => R | Awaited<R> : never;

/** A function that takes nothing is a setter's only where it also gives nothing, and the member is no method. */
type Setting<F, V> = F extends () => infer R
    ? [R, Extract<V, AnyFunction>] extends [void, never]
        ? F
        : never
    : (value: V) => unknown;

/** A legacy decorator is told one type, for a method, a getter and a setter alike. */
type AnyMember<F, V> = Answering<V> | (() => V) | Setting<F, V>;

/** Fits the members that `F` can answer for, as a standard and as a legacy decorator. */
export interface Decorator<F> {
    <M extends AnyFunction>(
        method: M,
        context: ClassMethodDecoratorContext<Anything, Anything> & Requires<F, Answering<M>>,
    ): void;
    <V>(
        getter: (this: Anything) => V,
        context: ClassGetterDecoratorContext<Anything, Anything> & Requires<F, () => V>,
    ): void;
    <V>(
        setter: (this: Anything, value: V) => void,
        context: ClassSetterDecoratorContext<Anything, Anything> & Requires<F, (value: V) => unknown>,
    ): void;
    <V>(
        accessor: ClassAccessorDecoratorTarget<Anything, V>,
        context: ClassAccessorDecoratorContext<Anything, Anything> & Requires<F, () => V>,
    ): void;
    (type: AnyClass, context?: ClassDecoratorContext<Anything>): void;
    <V>(
        holder: object & Requires<F, AnyMember<F, V>>,
        key: string | symbol,
        descriptor: TypedPropertyDescriptor<V>,
    ): void;
}

function isContext(value: unknown): value is Context {
    return isObject(value) && 'kind' in value && 'addInitializer' in value;
}

/**
 * Makes a method, a getter, a setter, an `accessor` or a whole class answer with `implementation`. Each instance has
 * its own recorded function for it, with its own stubs, history and cache.
 *
 * @example
 * class Users {
 *     \@Fake(fake.pattern(/user_[a-z]{5}/)) nextId(): string { return real(); }
 * }
 */
export const Fake = userFacing((implementation?: AnyFunction, options?: FakeOptions): AnyFunction => {
    if (isContext(options) || typeof options === 'string' || isClass(implementation)) {
        throw new MisuseError(
            '@Fake needs its brackets, and a generator or nothing in them: @Fake(), or @Fake(fake.instance(User))',
        );
    }
    if (implementation !== undefined) {
        checkFunction(implementation, '@Fake', "@Fake(() => 'ada'), or @Fake(fake.pattern(/[a-z]{5}/))");
    }
    checkFakeOptions(options, implementation);
    const faking = { implementation, options: { ...options } };
    return userFacing((target: unknown, second: unknown, descriptor: unknown): unknown => {
        const isOnClass = isContext(second)
            ? second.kind === 'class'
            : second === undefined && descriptor === undefined;
        if (isOnClass) return decorateClass(target as AnyFunction, faking);
        if (isContext(second)) return decorateStandard(target, second, faking);
        return decorateLegacy(target as object, second as Key, descriptor, faking);
    });
}) as <A extends Anything[] = [], R extends Literally = never>(
    implementation?: (this: Anything, ...args: A) => R,
    options?: FakeOptions,
) => Decorator<(...args: A) => R>;
