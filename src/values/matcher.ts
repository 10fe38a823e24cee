import { isFunction } from '../reflection/functions';
import { isOpaque, markOf } from '../reflection/marks';
import { peek } from '../reflection/properties';
import type { Difference } from './difference';
import type { Comparison } from './equality';

export const MATCHER = Symbol.for('mockswap.matcher');

/** A wanted value that stands for many values. */
export interface Matcher {
    /** How it reads in a failure. */
    describe(print: (value: unknown) => string): string;
    /** A `Difference` is a "no" that can say where. */
    test(actual: unknown, comparison: Comparison): boolean | Difference;
    /** Set where the matcher wants actual values printed its own way. */
    printActual?(actual: unknown): string;
    /** Set on `m.rest()`, which stands for any number of arguments. */
    readonly isRest?: boolean;
    /** Set on `m.anyString` without its brackets, whose test only throws. */
    readonly isUncalled?: boolean;
}

/** Our matcher behind a wanted value, or one that adapts a runner's (`expect.any`, `jasmine.any`). */
export function matcherOf(wanted: unknown): Matcher | undefined {
    // A link of a chain's pattern is a function, and stands for the links that it matches.
    if (typeof wanted === 'function') return markOf<Matcher>(wanted, MATCHER);
    if (typeof wanted !== 'object' || wanted === null || isOpaque(wanted)) return undefined;
    return markOf<Matcher>(wanted, MATCHER) ?? runnerMatcher(wanted);
}

interface RunnerMatcher {
    asymmetricMatch(actual: unknown, tools?: object): unknown;
    toAsymmetricMatcher?(): string;
    jasmineToString?(print: (value: unknown) => string): string;
    $$typeof?: symbol;
    sample?: unknown;
    getMatcherContext?(): { customTesters?: unknown[] };
}

function isCollection(value: unknown): boolean {
    return typeof value === 'object' && value !== null && !Array.isArray(value) && Symbol.iterator in value;
}

/** Vitest's matchers look inside a Map or a Set only through the testers that their caller hands them. */
function testersFor(theirs: RunnerMatcher, equals: (a: unknown, b: unknown) => boolean): unknown[] {
    const collections = (a: unknown, b: unknown): boolean | undefined =>
        isCollection(a) && isCollection(b) ? equals(a, b) : undefined;
    return [...(theirs.getMatcherContext?.().customTesters ?? []), collections];
}

function runnerMatcher(wanted: object): Matcher | undefined {
    // Another library's mock may make up any member that is read, and would then match everything.
    if (!('asymmetricMatch' in wanted) || !isFunction(peek(wanted, 'asymmetricMatch'))) return undefined;
    const theirs = wanted as RunnerMatcher;
    return {
        describe(print): string {
            if (theirs.jasmineToString) return theirs.jasmineToString(print);
            if (theirs.toAsymmetricMatcher) return theirs.toAsymmetricMatcher();
            return 'sample' in theirs ? `${String(theirs)}(${print(theirs.sample)})` : '<asymmetric matcher>';
        },
        test(actual, comparison): boolean {
            // They pass the wanted value on either side.
            const equals = (a: unknown, b: unknown): boolean => comparison.equal(a, b) || comparison.equal(b, a);
            // Jest's and Vitest's carry `$$typeof` and their own equality. Jasmine's borrow the caller's.
            if (theirs.$$typeof !== undefined) {
                const testers = theirs.asymmetricMatch.length < 2 ? [] : [testersFor(theirs, equals)];
                return Boolean(theirs.asymmetricMatch(actual, ...testers));
            }
            const contains = (list: Iterable<unknown>, item: unknown): boolean => [...list].some(a => equals(a, item));
            return Boolean(theirs.asymmetricMatch(actual, { equals, contains }));
        },
    };
}
