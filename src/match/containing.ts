import { isOpaque, labelOf } from '../reflection/marks';
import { classGetters, gettersOfPrivateState, isAllPrivate } from '../reflection/private-state';
import { enumerableKeys, hasOwn, isObject, isPlain, type Key, peek, tagOf } from '../reflection/properties';
import { ABSENT, type Difference } from '../values/difference';
import type { Comparison } from '../values/equality';
import { itemsOf } from '../values/items';
import { isMap, isSet } from '../values/kinds';
import { type Matcher, matcherOf } from '../values/matcher';
import { print } from '../values/print';
import { createMatcher } from './create-matcher';

type Test = Matcher['test'];

/** Turns a wanted part into what it is compared as. */
type Loosen = (part: unknown) => unknown;

const asItIs: Loosen = part => part;

function lacking(actual: unknown, wanted: unknown, part: string): Difference {
    return { actual, wanted, note: `nothing matches ${part}` };
}

/** What a wanted object says of itself: its properties and what its getters add to them, else all that can be read. */
export function keysToFind(wanted: object): readonly Key[] {
    const keys = enumerableKeys(wanted);
    if (keys.length > 0 || labelOf(wanted) !== undefined) return [...keys, ...gettersOfPrivateState(wanted)];
    return [...Object.getOwnPropertyNames(wanted), ...classGetters(wanted)];
}

/** Inherited properties count, so a class's getters do. */
export function hasProperties(wanted: object, loosen = asItIs): Test {
    return (actual, comparison) => {
        if (!isObject(actual)) return false;
        for (const key of keysToFind(wanted)) {
            const found = key in actual ? peek(actual, key) : ABSENT;
            const [difference] = comparison.differences(found, loosen(peek(wanted, key)), 1, key);
            if (difference !== undefined) return difference;
        }
        return true;
    };
}

export function hasItems(wanted: Iterable<unknown>, isKind: (value: unknown) => boolean, loosen = asItIs): Test {
    const parts = itemsOf(wanted);
    return (actual, comparison) => {
        if (!isKind(actual)) return false;
        const items = itemsOf(actual as Iterable<unknown>);
        const same = new Set(items);
        const at = parts.findIndex(
            part => !(part !== 0 && same.has(part)) && !items.some(item => comparison.equal(item, loosen(part))),
        );
        return at === -1 || lacking(actual, wanted, print(parts[at]));
    };
}

export function hasEntries(wanted: ReadonlyMap<unknown, unknown>, loosen = asItIs): Test {
    return (actual, comparison: Comparison) => {
        if (!isMap(actual)) return false;
        for (const [key, value] of wanted) {
            if (actual.has(key)) {
                const [difference] = comparison.differences(actual.get(key), loosen(value), 1, { mapKey: key });
                if (difference !== undefined) return difference;
            } else if (![...actual].some(([k, v]) => comparison.equal(k, key) && comparison.equal(v, loosen(value)))) {
                return lacking(actual, wanted, `${print(key)} => ${print(value)}`);
            }
        }
        return true;
    };
}

/** The test for "contains this, at every depth". `undefined` for a value that has no parts. */
export function containsDeep(wanted: unknown, known = new Map<unknown, unknown>()): Test | undefined {
    if (typeof wanted !== 'object' || wanted === null) return undefined;
    if (isOpaque(wanted) || labelOf(wanted) !== undefined || matcherOf(wanted) !== undefined) return undefined;
    const loosen: Loosen = part => {
        if (!isObject(part)) return part;
        if (!known.has(part)) {
            const test = containsDeep(part, known);
            known.set(part, test ? createMatcher({ describe: printValue => printValue(part), test }) : part);
        }
        return known.get(part);
    };
    if (Array.isArray(wanted)) return onceEach(hasItems(wanted, Array.isArray, loosen));
    if (isSet(wanted)) return onceEach(hasItems(wanted, isSet, loosen));
    if (isMap(wanted)) return onceEach(hasEntries(wanted, loosen));
    if (tagOf(wanted) !== 'Object' || isAllPrivate(wanted)) return undefined;
    return onceEach(ofItsClass(wanted, hasProperties(wanted, loosen)));
}

/** An instance of a class stands for instances of that class. A literal stands for any object. */
function ofItsClass(wanted: object, test: Test): Test {
    const prototype = Object.getPrototypeOf(wanted) as object;
    if (isPlain(wanted) || !hasOwn(prototype, 'constructor')) return test;
    return (actual, comparison) =>
        Object.prototype.isPrototypeOf.call(prototype, actual as object) && test(actual, comparison);
}

/** Tests each object once in a comparison, which ends cycles and keeps shared references cheap. */
function onceEach(test: Test): Test {
    const failures = new WeakMap<Comparison, Map<object, ReturnType<Test>>>();
    return (actual, comparison) => {
        if (!isObject(actual)) return false;
        const failure = failures.get(comparison)?.get(actual);
        if (failure !== undefined) return failure;
        const verdict = !comparison.assume(actual, test) || test(actual, comparison);
        if (verdict !== true) {
            failures.set(
                comparison,
                (failures.get(comparison) ?? new Map<object, typeof verdict>()).set(actual, verdict),
            );
        }
        return verdict;
    };
}
