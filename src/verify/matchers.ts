import { fromCallerOf, userFacing } from '../errors/errors';
import type { AnyFunction, Anything } from '../reflection/functions';
import { check, type CheckName, type Checks, forEachCheck } from './checks';
import type { ArgumentsAskedOf } from './verify-that';

/** The checks as a runner's `expect(subject)` has them. */
export type ExpectChecks<Subject> = Checks<ArgumentsAskedOf<NonNullable<Subject>>, boolean, NonNullable<Subject>>;

declare global {
    namespace jest {
        // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- merging needs the same type parameters
        interface Matchers<R, T = {}> extends ExpectChecks<T> {}
    }
    namespace jasmine {
        interface Matchers<T> extends ExpectChecks<T> {}
        // What `expect(fn)` gives. It extends `Matchers<any>`, which would accept any arguments.
        interface FunctionMatchers<Fn> {
            wasCalledWith: ExpectChecks<Fn>['wasCalledWith'];
            wasCalledOnceWith: ExpectChecks<Fn>['wasCalledOnceWith'];
            wasCalledTimesWith: ExpectChecks<Fn>['wasCalledTimesWith'];
            wasNotCalledWith: ExpectChecks<Fn>['wasNotCalledWith'];
            wasNthCalledWith: ExpectChecks<Fn>['wasNthCalledWith'];
            wasLastCalledWith: ExpectChecks<Fn>['wasLastCalledWith'];
        }
    }
}

export interface JasmineMatcher {
    compare(actual: Anything, ...expected: Anything[]): { pass: boolean; message?: string };
    negativeCompare(actual: Anything, ...expected: Anything[]): { pass: boolean; message?: string };
}

function jasmineMatcher(name: CheckName): JasmineMatcher {
    const comparing = (isNegated: boolean): JasmineMatcher['compare'] =>
        userFacing((subject: unknown, ...given: unknown[]) => {
            const verdict = check(name, subject, given, isNegated);
            return {
                pass: verdict.passed,
                // Most checks pass, and nobody reads their message.
                get message(): string {
                    return verdict.message();
                },
            };
        });
    return { compare: comparing(false), negativeCompare: comparing(true) };
}

/**
 * The checks in the form of Jasmine's custom matchers.
 *
 * @example
 * matchers.wasCalled().compare(mailer.withFunction('send'), 1).pass;
 */
export const matchers: Record<CheckName, () => JasmineMatcher> = forEachCheck(name => () => jasmineMatcher(name));

/** The checks in the form that `expect.extend` takes, in Jest and Vitest. */
export const jestMatchers: Record<CheckName, AnyFunction> = forEachCheck(
    name =>
        function matcher(this: { isNot?: boolean } | undefined, subject: unknown, ...given: unknown[]): object {
            const isNegated = this?.isNot === true;
            try {
                const verdict = check(name, subject, given, isNegated);
                return { pass: verdict.passed !== isNegated, message: () => verdict.message() };
            } catch (error) {
                throw fromCallerOf(matcher, error);
            }
        },
);
