import { createMatcher } from '../match/create-matcher';
import { describePredicate, runPredicate } from '../match/predicate';
import { type Anything, isFunction } from '../reflection/functions';
import { isOpaque } from '../reflection/marks';
import { isObject, peek } from '../reflection/properties';
import { originalOf } from '../values/copy';
import { Comparison } from '../values/equality';
import { type Matcher, matcherOf } from '../values/matcher';
import { print } from '../values/print';
import { LenientComparison } from './lenient-comparison';

/**
 * A predicate for one argument. It must return a boolean.
 *
 * @example
 * const isEven: MatchFunction<number> = n => n % 2 === 0;
 */
export type MatchFunction<T> = (passedValue: T) => boolean;

/**
 * A matcher of your own for `withParameters` and `withParametersEqualTo`.
 *
 * @example
 * const even: IParameterMatcher<number> = { isExpectedValue: n => n % 2 === 0, expectedDisplayValue: '<even>' };
 */
export interface IParameterMatcher<T = Anything> {
    readonly isExpectedValue: MatchFunction<T>;
    /** What a failure shows as the wanted value. */
    readonly expectedDisplayValue: string;
    /** How a failure prints the actual values. */
    readonly parameterToString?: (value: T) => string;
}

/**
 * What may stand for one argument in `withParameters` and `withParametersEqualTo`.
 *
 * @example
 * const id: ParameterMatcher<number> = any();
 */
export type ParameterMatcher<T> = IParameterMatcher<T> | MatchFunction<T> | T;

/**
 * Whether a value is an `IParameterMatcher`.
 *
 * @example
 * isParameterMatcher(any()); // true
 */
export function isParameterMatcher(value: unknown): value is IParameterMatcher {
    if (!isObject(value) || isOpaque(value)) return false;
    return isFunction(peek(value, 'isExpectedValue')) && typeof peek(value, 'expectedDisplayValue') === 'string';
}

/**
 * A value as failures print it.
 *
 * @example
 * mapItemToString({ id: 7 }); // '{ id: 7 }'
 */
export function mapItemToString(item: unknown): string {
    return print(item);
}

const OWN = Symbol.for('mockswap.parameterMatcher');

/** One of ours: an `IParameterMatcher` that is also an ordinary matcher, and so nests at any depth. */
function parameterMatcher(matcher: Matcher): IParameterMatcher {
    const value = createMatcher<object>(matcher);
    return Object.defineProperties(value, {
        [OWN]: { value: true },
        isExpectedValue: { enumerable: true, value: (actual: unknown) => new Comparison().equal(actual, value) },
        expectedDisplayValue: { enumerable: true, get: () => print(value) },
    }) as IParameterMatcher;
}

/** `===`, except that `NaN` is itself and a `snapshotArgs` copy is the value that it was taken from. */
function isSame(actual: unknown, wanted: unknown): boolean {
    return originalOf(actual) === wanted || actual === wanted || Object.is(actual, wanted);
}

/**
 * Matches the very same value. It is the way to want a function, which would otherwise be run as a predicate.
 *
 * @example
 * expect(bus.withFunction('on').withParameters('ready', toBe(listener))).wasCalledOnce();
 */
export function toBe(expectedValue: unknown): IParameterMatcher {
    return parameterMatcher({
        describe: printValue => printValue(expectedValue),
        test(actual) {
            if (isSame(actual, expectedValue)) return true;
            const note = 'equal, but not the same object: withParametersEqualTo compares deeply';
            return isObject(actual) && new LenientComparison().equal(actual, expectedValue)
                ? { actual, wanted: expectedValue, note }
                : { actual, wanted: expectedValue };
        },
    });
}

/**
 * Matches a deeply equal value.
 *
 * @example
 * expect(users.withFunction('save').withParameters(toEqual({ id: 7 }))).wasCalledOnce();
 */
export function toEqual(expectedValue: unknown): IParameterMatcher {
    return parameterMatcher({
        describe: printValue => printValue(expectedValue),
        test: actual => new LenientComparison().differences(actual, expectedValue)[0] ?? true,
    });
}

/**
 * Matches every value.
 *
 * @example
 * expect(users.withFunction('rename').withParameters(7, any())).wasCalledOnce();
 */
export function any(): IParameterMatcher {
    return parameterMatcher({ describe: () => 'any()', test: () => true });
}

/**
 * Matches all but `undefined`.
 *
 * @example
 * expect(users.withFunction('find').withParameters(toBeDefined())).wasCalledOnce();
 */
export function toBeDefined(): IParameterMatcher {
    return parameterMatcher({ describe: () => 'toBeDefined()', test: actual => actual !== undefined });
}

/**
 * Matches all but `undefined` and `null`.
 *
 * @example
 * expect(users.withFunction('find').withParameters(hasValue())).wasCalledOnce();
 */
export function hasValue(): IParameterMatcher {
    return parameterMatcher({ describe: () => 'hasValue()', test: actual => actual !== undefined && actual !== null });
}

/** What one argument of `withParameters` (`plain` is `toBe`) or `withParametersEqualTo` (`toEqual`) wants. */
export function toParameterMatcher(given: unknown, plain: typeof toBe): IParameterMatcher {
    const matcher = matcherOf(given);
    // A spread of one of ours may have a test or words of its own.
    if (matcher !== undefined && (!isParameterMatcher(given) || OWN in given)) return parameterMatcher(matcher);
    if (isParameterMatcher(given)) {
        const isExpectedValue = (actual: unknown): boolean => given.isExpectedValue(actual);
        return parameterMatcher({
            describe: () => given.expectedDisplayValue,
            test: actual => runPredicate(isExpectedValue, actual, 'It must say true or false for every argument.'),
            printActual: given.parameterToString?.bind(given),
        });
    }
    if (!isFunction(given) || isOpaque(given)) return plain(given);
    const fix = 'A bare function is run as a predicate here. To want the function itself, write toBe(fn).';
    return parameterMatcher({
        describe: () => `<${describePredicate(given)}>`,
        test: actual => runPredicate(given, actual, fix),
    });
}
