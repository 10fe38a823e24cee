import { isObject } from '../reflection/properties';
import { matcherOf } from './matcher';
import { print, printStep } from './print';

/** Stands for a property or an entry that one side doesn't have. */
export const ABSENT = Symbol.for('mockswap.absent');

/** A property's key, or a map's key in a box. */
export type PathSegment = PropertyKey | { readonly mapKey: unknown };

/** Two values at one place inside the values that are being compared. */
export interface Difference {
    readonly actual: unknown;
    readonly wanted: unknown;
    readonly parent?: Difference | undefined;
    readonly step?: PathSegment | undefined;
    /** Says more than the two values do. */
    readonly note?: string | undefined;
}

const MOST_STEPS = 8;
const LEAD_IN = 20;

/** `argument 2 .subject is 'Hello', wanted 'Hi'`, where `what` is `argument 2`. */
export function describeDifference(what: string, difference: Difference): string {
    const { actual, wanted, note } = difference;
    const place = `${what} ${printPath(stepsTo(difference))}`.trimEnd();
    if (actual === ABSENT) return `${place} is missing, wanted ${print(wanted)}`;
    if (wanted === ABSENT) return `${place} is ${print(actual)}, wanted it absent`;
    const [got, goal] = [matcherOf(wanted)?.printActual?.(actual) ?? print(actual), print(wanted)];
    if (typeof actual === 'string' && typeof wanted === 'string') {
        let at = 0;
        while (at < actual.length && actual[at] === wanted[at]) at++;
        if (at > 3 * LEAD_IN) {
            const from = (text: string): string => `...${print(text.slice(at - LEAD_IN))}`;
            return `${place} differs at index ${at}: it is ${from(actual)}, wanted ${from(wanted)}`;
        }
    }
    const alike = isObject(actual) || typeof actual === 'symbol' ? 'they print alike, but are not the same' : undefined;
    const remark = note ?? (got === goal ? alike : undefined);
    return `${place} is ${got}, wanted ${goal}${remark === undefined ? '' : ` (${remark})`}`;
}

export function stepsTo(difference: Difference): PathSegment[] {
    const steps: PathSegment[] = [];
    for (let at: Difference | undefined = difference; at !== undefined; at = at.parent) {
        if (at.step !== undefined) steps.push(at.step);
    }
    return steps.reverse();
}

/** The same difference, seen from a value that holds the one in which it was found. */
export function within(outer: Difference, inner: Difference): Difference {
    const parent = stepsTo(inner).reduce<Difference>((above, step) => ({ ...inner, parent: above, step }), outer);
    return { actual: inner.actual, wanted: inner.wanted, note: inner.note, parent };
}

function printPath(steps: readonly PathSegment[]): string {
    const asCode = (part: readonly PathSegment[]): string =>
        part.map(step => (typeof step === 'object' ? `.get(${print(step.mapKey)})` : printStep(step))).join('');
    if (steps.length <= MOST_STEPS) return asCode(steps);
    const half = MOST_STEPS / 2;
    return `${asCode(steps.slice(0, half))} (${steps.length - MOST_STEPS} more steps) ${asCode(steps.slice(-half))}`;
}
