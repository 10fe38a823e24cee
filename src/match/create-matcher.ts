import { MisuseError } from '../errors/errors';
import { INSPECT } from '../reflection/marks';
import { Comparison } from '../values/equality';
import { MATCHER, type Matcher } from '../values/matcher';
import { print } from '../values/print';

/** A matcher as a value, in the form that Jest, Vitest and Jasmine also accept inside their own `toEqual`. */
class MatcherValue {
    readonly $$typeof = Symbol.for('jest.asymmetricMatcher');
    readonly [MATCHER]: Matcher;

    constructor(matcher: Matcher) {
        this[MATCHER] = matcher;
    }

    asymmetricMatch(actual: unknown): boolean {
        if (this[MATCHER].isRest) {
            throw new MisuseError(
                "Only mockswap's checks understand m.rest(), and this is the runner's own.\n" +
                    "For example: expect(fn).wasCalledWith('ada', m.rest())",
            );
        }
        return new Comparison().equal(actual, this);
    }

    toString(): string {
        return print(this);
    }

    toAsymmetricMatcher(): string {
        return print(this);
    }

    jasmineToString(): string {
        return print(this);
    }

    [INSPECT](): string {
        return print(this);
    }
}

/** Typed as the value that it stands for. */
export function createMatcher<T>(matcher: Matcher): T {
    return new MatcherValue(matcher) as T;
}
