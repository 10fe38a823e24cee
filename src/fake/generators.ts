import { misuseCausedBy, MisuseError, userFacing, userFacingMethods } from '../errors/errors';
import { checkFunction, checkInput, CLASS, COUNT, OBJECT, type Rule } from '../input/input-checks';
import { type AnyFunction, type Anything, type Given, isFunction } from '../reflection/functions';
import { enumerableKeys, isObject, isPlain, peek, quietly, tagOf } from '../reflection/properties';
import { print } from '../values/print';
import { sampling } from './pattern';
import { currentStream, setSeed } from './random';

/** Any type. As a constraint, it keeps `'a'` from being widened to `string`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type Literally = string | number | boolean | bigint | {} | null | undefined | void;

/** A function is taken for a generator, unless it replaces a method. */
type Override<V> = [V] extends [AnyFunction] ? V : Exclude<V, AnyFunction> | (() => V);

interface Generators {
    /**
     * Strings that match. `*`, `+` and `{n,}` repeat at most 10 times more than they must.
     *
     * @example
     * const nextId = fake.pattern(/user_[a-z]{5}/);
     */
    pattern(pattern: RegExp): () => string;
    /**
     * Items of a list, or values of an enum.
     *
     * @example
     * const role = fake.oneOf(['admin', 'guest']);
     */
    // As a tuple, its literals also last inside `@Fake(…)` and `fake.many(…)`.
    oneOf<List extends readonly Literally[]>(list: readonly [...List]): () => List[number];
    oneOf<T>(list: readonly T[]): () => T;
    oneOf<E extends Record<string, string | number>>(enumeration: E): () => E[keyof E];
    /**
     * New instances, made with no arguments. Each override is a value, or a generator to draw it from.
     *
     * @example
     * const user = fake.instance(User, { id: fake.pattern(/\d{4}/), active: true });
     */
    instance<T>(
        type: new (...args: Anything[]) => T,
        overrides?: { [K in keyof Given<T>]?: Override<Given<T>[K]> },
    ): () => T;
    /**
     * Lists of `count` values.
     *
     * @example
     * const tags = fake.many(fake.pattern(/[a-z]{4}/), 3);
     */
    many<T>(generator: () => T, count: number): () => T[];
    /**
     * Values from your own faker, which is seeded before each one.
     *
     * @example
     * const name = fake.using(faker, f => f.person.fullName());
     */
    using<F extends { seed(seed: number): unknown }, T>(faker: F, draw: (faker: F) => T): () => T;
    /**
     * Starts the values again from this seed. With a runner entry loaded, it lasts for the test, or the `describe` of
     * the `beforeAll`, that calls it.
     *
     * @example
     * fake.seed(42);
     */
    seed(seed: number): void;
}

const REGEXP: Rule = ['a regular expression', value => tagOf(value) === 'RegExp'];
const FAKER: Rule = ['a faker, with its seed method', value => isObject(value) && isFunction(peek(value, 'seed'))];
const CHOICES: Rule = ['a list or an enum', value => Array.isArray(value) || isPlain(value)];

/** A numeric enum also maps each number back to its name. */
function valuesOfEnum(enumeration: Record<string, unknown>): unknown[] {
    const isReverse = ([key, name]: [string, unknown]): boolean =>
        typeof name === 'string' && typeof enumeration[name] === 'number' && String(enumeration[name]) === key;
    return [...new Set(Object.entries(enumeration).flatMap(entry => (isReverse(entry) ? [] : [entry[1]])))];
}

function construct(type: AnyFunction): object {
    try {
        return Reflect.construct(type, []) as object;
    } catch (cause) {
        throw misuseCausedBy(
            cause,
            `fake.instance runs new ${type.name}() with no arguments, which threw ${print(cause)}.\n` +
                `Write a generator that passes them: () => new ${type.name}(...)`,
        );
    }
}

function override(instance: object, key: PropertyKey, given: unknown): void {
    const value: unknown = isFunction(given) && !isFunction(peek(instance, key)) ? given() : given;
    // Through the setter, if that makes it read back. A getter alone, or a faked one, is covered instead.
    if (quietly(() => Reflect.set(instance, key, value)) && Object.is(peek(instance, key), value)) return;
    if (Reflect.defineProperty(instance, key, { value, writable: true, enumerable: true, configurable: true })) return;
    throw new MisuseError(
        `fake.instance can't set ${print(key)}: the instance is frozen. Write a generator that passes it to the constructor.`,
    );
}

/**
 * Generators: each is a plain `() => T`, whose values are the same on every run.
 *
 * @example
 * when(users.mock.nextId).isCalled.thenBehaveLike(fake.pattern(/user_[a-z]{5}/));
 */
export const fake = userFacingMethods({
    pattern(pattern: RegExp): AnyFunction {
        checkInput(pattern, REGEXP, 'fake.pattern', 'fake.pattern(/user_[a-z]{5}/)');
        return userFacing(sampling(pattern));
    },
    oneOf(choices: unknown[] | Record<string, unknown>): AnyFunction {
        checkInput(choices, CHOICES, 'fake.oneOf', "fake.oneOf(['admin', 'guest'])");
        const values = Array.isArray(choices) ? [...choices] : valuesOfEnum(choices);
        if (values.length === 0) {
            throw new MisuseError(
                "fake.oneOf has nothing to choose from: it is empty.\nFor example: fake.oneOf(['admin', 'guest'])",
            );
        }
        return () => values[currentStream().between(0, values.length - 1)];
    },
    instance(type: AnyFunction, overrides: object = {}): AnyFunction {
        checkInput(type, CLASS, 'fake.instance', 'fake.instance(User, { active: true })');
        checkInput(overrides, OBJECT, 'fake.instance', 'fake.instance(User, { active: true })');
        return userFacing(() => {
            const instance = construct(type);
            for (const key of enumerableKeys(overrides)) override(instance, key, Reflect.get(overrides, key));
            return instance;
        });
    },
    many(generator: unknown, count: number): AnyFunction {
        checkFunction(generator, 'fake.many', 'fake.many(fake.pattern(/[a-z]{4}/), 3)');
        checkInput(count, COUNT, 'fake.many', 'fake.many(fake.pattern(/[a-z]{4}/), 3)');
        return () => Array.from({ length: count }, (): unknown => generator());
    },
    using(faker: { seed(seed: number): unknown }, draw: unknown): AnyFunction {
        checkInput(faker, FAKER, 'fake.using', 'fake.using(faker, f => f.person.fullName())');
        checkFunction(draw, 'fake.using', 'fake.using(faker, f => f.person.fullName())');
        return (): unknown => {
            faker.seed(currentStream().next());
            return draw(faker);
        };
    },
    seed(seed: number): void {
        checkInput(seed, ['a number', Number.isFinite], 'fake.seed', 'fake.seed(42)');
        setSeed(seed);
    },
}) as unknown as Generators;
