import { misuseCausedBy, MisuseError } from '../errors/errors';
import { type AnyFunction, sourceOf } from '../reflection/functions';
import { print } from '../values/print';

const MOST_SOURCE = 60;

/** A user's predicate by its name or, for a short inline one, its source. */
export function describePredicate(predicate: AnyFunction): string {
    if (typeof predicate.name === 'string' && predicate.name !== '') return predicate.name;
    const source = sourceOf(predicate).replace(/\s+/g, ' ');
    return source.length > MOST_SOURCE ? `${source.slice(0, MOST_SOURCE)}...` : source;
}

/** Runs a user's check. A throw is neither a yes nor a no, so it is reported. `fix` ends the message. */
export function runCheck<T>(check: (actual: unknown) => T, actual: unknown, who: () => string, fix: string): T {
    try {
        return check(actual);
    } catch (cause) {
        throw misuseCausedBy(cause, `${who()} threw ${print(cause)} on ${print(actual)}.\n${fix}`);
    }
}

/** Runs a user's predicate, which must say true or false: a promise or an object would always count as a yes. */
export function runPredicate(predicate: AnyFunction, actual: unknown, fix: string): boolean {
    const who = (): string => `The predicate ${describePredicate(predicate)}`;
    const verdict: unknown = runCheck(predicate, actual, who, fix);
    if (typeof verdict === 'boolean') return verdict;
    throw new MisuseError(`${who()} returned ${print(verdict)} for ${print(actual)}, not true or false.\n${fix}`);
}
