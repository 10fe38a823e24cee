import { MisuseError } from '../errors/errors';
import { ARRAY, checkInput, CLASS, OBJECT, type Rule, STRING } from '../input/input-checks';
import { type AnyFunction, isFunction } from '../reflection/functions';
import { isObject, isPlain, tagOf } from '../reflection/properties';
import { originalOf } from '../values/copy';
import { itemsOf } from '../values/items';
import { inheritsBuiltIn, isMap, isSet } from '../values/kinds';
import { type Matcher, matcherOf } from '../values/matcher';
import { containsDeep, hasEntries, hasItems, hasProperties, keysToFind } from './containing';
import { createMatcher } from './create-matcher';
import { guardFactories } from './guard-factories';
import type { Matchers } from './matcher-types';
import { partial } from './partial';
import { validating } from './validates';

const ITERABLE: Rule = ['an array or a Set', value => Array.isArray(value) || isSet(value)];
const ENTRIES: Rule = [
    'a Map or a list of [key, value] pairs',
    value => isMap(value) || (Array.isArray(value) && itemsOf(value).every(Array.isArray)),
];
const PROPERTIES: Rule = [
    'an object with the properties to look for',
    value =>
        tagOf(value) === 'Object' &&
        matcherOf(value) === undefined &&
        (isPlain(value) || keysToFind(value as object).length > 0),
];
const PATTERN: Rule = ['a regular expression', value => tagOf(value) === 'RegExp' || isSource(value)];
const SOME: Rule = ['at least one value', value => (value as unknown[]).length > 0];

/** A matcher that prints as the code that made it. */
function named(name: string, given: readonly unknown[], test: Matcher['test']): unknown {
    return createMatcher({ describe: print => `m.${name}(${given.map(print).join(', ')})`, test });
}

function kind(name: string, test: (actual: unknown) => boolean): Record<string, AnyFunction> {
    return { [name]: () => named(name, [], test) };
}

/** A matcher with one argument, which must follow `rule`. */
function taking<T>(
    name: string,
    rule: Rule,
    example: string,
    makeTest: (given: T) => Matcher['test'],
): Record<string, AnyFunction> {
    return {
        [name](given: T): unknown {
            checkInput(given, rule, `m.${name}`, `m.${name}(${example})`);
            return named(name, [given], makeTest(given));
        },
    };
}

function onText(name: string, method: 'includes' | 'startsWith' | 'endsWith'): Record<string, AnyFunction> {
    return taking(
        name,
        STRING,
        "'ada'",
        (text: string) => actual => typeof actual === 'string' && actual[method](text),
    );
}

function combining(name: string, makeTest: (parts: unknown[]) => Matcher['test']): Record<string, AnyFunction> {
    return {
        [name](...parts: unknown[]): unknown {
            checkInput(parts, SOME, `m.${name}`, `m.${name}(m.anyString(), m.not(''))`);
            return named(name, parts, makeTest(parts));
        },
    };
}

/**
 * Matchers, which stand for arguments or any part of one: in `when`, in `verifyThat` and in a runner's `toEqual`.
 *
 * @example
 * verifyThat(mailer.mock.send).wasCalledWith(m.stringEndingWith('.org'), m.objectContaining({ subject: 'Hi' }));
 */
export const m = guardFactories({
    ...kind('anything', () => true),
    ...kind('anyString', actual => typeof actual === 'string'),
    ...kind('anyNumber', actual => typeof actual === 'number'),
    ...kind('anyBoolean', actual => typeof actual === 'boolean'),
    ...kind('anyArray', Array.isArray),
    ...kind('anyObject', actual => OBJECT[1](actual) && !Array.isArray(actual) && !isMap(actual) && !isSet(actual)),
    ...kind('anyFunction', isFunction),
    ...kind('anyMap', isMap),
    ...kind('anySet', isSet),
    ...kind('anyNullish', actual => actual === undefined || actual === null),
    ...kind('anyTruthy', Boolean),
    ...kind('anyFalsy', actual => !actual),
    same: (value: unknown) => named('same', [value], isVery(value)),
    ...taking('isOneOf', ARRAY, "['GET', 'HEAD']", (values: unknown[]) => {
        checkInput(values, SOME, 'm.isOneOf', "m.isOneOf(['GET', 'HEAD'])");
        return matchesOne(itemsOf(values));
    }),
    ...taking('instanceOf', CLASS, 'TypeError', (type: AnyFunction) => actual => isInstance(actual, type)),
    validates: (check: unknown) => createMatcher(validating(check)),
    ...taking('objectContaining', PROPERTIES, '{ id: 7 }', (wanted: object) => hasProperties(wanted)),
    ...taking('arrayContaining', ARRAY, '[7]', (items: unknown[]) => hasItems(items, Array.isArray)),
    ...taking('mapContaining', ENTRIES, "new Map([['a', 1]])", (entries: [unknown, unknown][]) =>
        hasEntries(new Map(entries)),
    ),
    ...taking('setContaining', ITERABLE, '[7]', (items: unknown[]) => hasItems(items, isSet)),
    ...taking(
        'containingDeep',
        ['an object, an array, a Map or a Set', value => containsDeep(value) !== undefined],
        '{ user: { id: 7 } }',
        (part: object) => containsDeep(part) as Matcher['test'],
    ),
    ...onText('stringContaining', 'includes'),
    ...onText('stringStartingWith', 'startsWith'),
    ...onText('stringEndingWith', 'endsWith'),
    // `search` neither reads nor moves `lastIndex`, so a /g pattern gives the same answer each time.
    ...taking(
        'stringMatching',
        PATTERN,
        '/^user_/',
        (pattern: RegExp) => actual => typeof actual === 'string' && actual.search(pattern) !== -1,
    ),
    ...combining('or', matchesOne),
    ...combining('and', matchesAll),
    not: (value: unknown) => named('not', [value], (actual, comparison) => !comparison.equal(actual, value)),
    rest: () => createMatcher({ describe: () => 'm.rest()', isRest: true, test: misplacedRest }),
    partial,
    unsafe: (value: unknown) => value,
}) as unknown as Matchers;

function matchesOne(parts: unknown[]): Matcher['test'] {
    return (actual, comparison) => parts.some(part => comparison.equal(actual, part));
}

/** A failure shows the first part that doesn't match. */
function matchesAll(parts: unknown[]): Matcher['test'] {
    return (actual, comparison) => {
        for (const part of parts) {
            const [difference] = comparison.differences(actual, part);
            if (difference !== undefined) return difference;
        }
        return true;
    };
}

function isVery(wanted: unknown): Matcher['test'] {
    return actual => {
        if (Object.is(actual, wanted) || Object.is(originalOf(actual), wanted)) return true;
        return isObject(actual) && isObject(wanted) && { actual, wanted, note: 'm.same wants that very object' };
    };
}

/** Under Jest, Node's own errors, buffers and promises come from another realm than the test's `Error`. */
function isInstance(actual: unknown, type: AnyFunction): boolean {
    if (!isObject(actual)) return false;
    return actual instanceof type || inheritsBuiltIn(actual, type.prototype as object);
}

function isSource(value: unknown): boolean {
    try {
        return typeof value === 'string' && Boolean(new RegExp(value));
    } catch {
        return false;
    }
}

function misplacedRest(): never {
    throw new MisuseError(
        'm.rest() stands for further arguments, so it can only be the last argument itself.\n' +
            'Inside a value, use m.arrayContaining or m.objectContaining.',
    );
}
