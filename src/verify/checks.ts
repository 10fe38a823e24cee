import type { IfCallable, WantedArguments } from '../calls/signatures';
import { MisuseError } from '../errors/errors';
import { checkInput, COUNT, POSITION } from '../input/input-checks';
import { ArgumentList } from '../match/argument-list';
import { printArguments } from '../values/print';
import type { Expectation } from './failure-text';
import { argumentFilter, type Filter, questionOf } from './question';
import { judge, type Verdict } from './verdict';

/** The checks of `verifyThat`, which `expect` has too. They also take any arguments with which `F` can be called. */
export interface Checks<Args extends unknown[], Result = void, F = never> {
    /** Exactly `times` times. Without a count, at least once. */
    wasCalled(times?: number): Result;
    wasCalledOnce(): Result;
    wasCalledAtLeastOnce(): Result;
    wasNotCalled(): Result;
    /** At least one call had these arguments. */
    wasCalledWith(...args: WantedArguments<Args>): Result;
    wasCalledWith<A extends unknown[]>(...args: A & IfCallable<F, A>): Result;
    /** There was one call in all, and it had these arguments. */
    wasCalledOnceWith(...args: WantedArguments<Args>): Result;
    wasCalledOnceWith<A extends unknown[]>(...args: A & IfCallable<F, A>): Result;
    /** Exactly `times` calls had these arguments. Other calls don't count. */
    wasCalledTimesWith(times: number, ...args: WantedArguments<Args>): Result;
    wasCalledTimesWith<A extends unknown[]>(times: number, ...args: A & IfCallable<F, A>): Result;
    /** No call had these arguments. */
    wasNotCalledWith(...args: WantedArguments<Args>): Result;
    wasNotCalledWith<A extends unknown[]>(...args: A & IfCallable<F, A>): Result;
    /** Call number `position`, from 1, had these arguments. */
    wasNthCalledWith(position: number, ...args: WantedArguments<Args>): Result;
    wasNthCalledWith<A extends unknown[]>(position: number, ...args: A & IfCallable<F, A>): Result;
    wasLastCalledWith(...args: WantedArguments<Args>): Result;
    wasLastCalledWith<A extends unknown[]>(...args: A & IfCallable<F, A>): Result;
}

export type CheckName = keyof Checks<[]>;

const AT_LEAST_ONCE: Expectation = { least: 1, most: Infinity };

function exactly(count: unknown, who: string, example: string): Expectation {
    checkInput(count, COUNT, who, example);
    return { least: count as number, most: count as number };
}

function having(args: unknown[]): Filter {
    return argumentFilter(new ArgumentList(args));
}

/** Arguments that a check ignored would let it pass for any call. */
function refuseArguments(extra: unknown[], name: CheckName, instead: string): void {
    if (extra.length === 0) return;
    throw new MisuseError(
        `${name} does not look at arguments, but got ${printArguments(extra)}.\nTo check them, use ${instead}.`,
    );
}

const DEMANDS: Record<CheckName, (...given: unknown[]) => Expectation> = {
    wasCalled(...given) {
        refuseArguments(given.slice(1), 'wasCalled', 'wasCalledTimesWith(times, ...args)');
        // An explicit `undefined` is a misspelt count, and would pass for any number of calls.
        return given.length === 0
            ? AT_LEAST_ONCE
            : exactly(given[0], 'wasCalled', 'wasCalled(2), or wasCalledWith(...args)');
    },
    wasCalledOnce(...extra) {
        refuseArguments(extra, 'wasCalledOnce', 'wasCalledOnceWith(...args)');
        return { least: 1, most: 1 };
    },
    wasCalledAtLeastOnce(...extra) {
        refuseArguments(extra, 'wasCalledAtLeastOnce', 'wasCalledWith(...args)');
        return AT_LEAST_ONCE;
    },
    wasNotCalled(...extra) {
        refuseArguments(extra, 'wasNotCalled', 'wasNotCalledWith(...args)');
        return { least: 0, most: 0 };
    },
    wasCalledWith: (...args) => ({ ...AT_LEAST_ONCE, filter: having(args) }),
    wasCalledOnceWith: (...args) => ({ least: 1, most: 1, isSole: true, filter: having(args) }),
    wasCalledTimesWith: (count, ...args) => ({
        ...exactly(count, 'wasCalledTimesWith', "wasCalledTimesWith(2, 'ada')"),
        filter: having(args),
    }),
    wasNotCalledWith: (...args) => ({ least: 0, most: 0, filter: having(args) }),
    wasNthCalledWith(position, ...args) {
        checkInput(position, POSITION, 'wasNthCalledWith', "wasNthCalledWith(1, 'ada')");
        return { least: 1, most: 1, position: position as number, filter: having(args) };
    },
    wasLastCalledWith: (...args) => ({ least: 1, most: 1, position: 'last', filter: having(args) }),
};

/** Builds one spelling of all the checks. */
export function forEachCheck<T>(spell: (name: CheckName) => T): Record<CheckName, T> {
    const names = Object.keys(DEMANDS) as CheckName[];
    return Object.fromEntries(names.map(name => [name, spell(name)])) as Record<CheckName, T>;
}

export function check(name: CheckName, subject: unknown, given: unknown[], isNegated: boolean): Verdict {
    const question = questionOf(
        subject,
        name,
        "expect(mailer.mock.send).wasCalledOnce(), or mailer.withFunction('send')",
    );
    return judge(question, DEMANDS[name](...given), isNegated);
}
