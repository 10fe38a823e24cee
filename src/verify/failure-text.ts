import type { Call } from '../calls/call';
import type { Mismatch } from '../match/argument-list';
import { annotated, listLines } from './call-list';
import { callAt, callsInSight, type Filter, printListed, type Question } from './question';

/** What one check wants of the calls that its question chose. */
export interface Expectation {
    readonly least: number;
    readonly most: number;
    readonly filter?: Filter;
    readonly position?: number | 'last';
    /** There must be one call in all. */
    readonly isSole?: boolean;
}

export interface Findings {
    /** The calls that the question's own filter matches. */
    readonly chosen: readonly Call[];
    /** Those that the check's filter matches too. */
    readonly matching: readonly Call[];
    /** Calls that `strict()` forbids. */
    readonly strays: readonly Call[];
}

export function times(count: number): string {
    return count === 1 ? 'once' : `${count} times`;
}

export function describeMissing({ subject, setUp }: Question): string {
    return `${subject} was never set up, so nothing about it was recorded.\nAdd ${setUp} before the code under test runs.`;
}

/** What was wanted, what happened, and where the closest call differs. */
export function describeFailure(
    question: Question,
    expectation: Expectation,
    findings: Findings,
    isNegated: boolean,
): string {
    return `${describeWanted(question, expectation, isNegated)}\n${describeHappened(question, expectation, findings)}`;
}

function describeWanted(question: Question, expectation: Expectation, isNegated: boolean): string {
    const { least, most } = expectation;
    const position = expectation.position ?? question.position;
    const not = (most === 0) !== isNegated ? 'not ' : '';
    const isPlainCount = most === 0 || (position !== undefined && least === 1);
    const count = isPlainCount || (most > least && not) ? '' : ` ${most > least ? 'at least ' : ''}${times(least)}`;
    const filters = [question.filter?.describe(), expectation.filter?.describe()].filter(Boolean).join(' and');
    const place = position === undefined ? '' : ` in ${position === 'last' ? 'its last call' : `call ${position}`}`;
    const strict = question.strict && question.filter ? ', and in no other way' : '';
    return `Expected ${question.subject} ${not}to be ${question.verb}${count}${filters}${place}${strict}.`;
}

function describeHappened(question: Question, expectation: Expectation, findings: Findings): string {
    const calls = question.recorder?.history.list() ?? [];
    if (calls.length === 0) {
        const cause = question.recorder?.whyNotCalled?.();
        return `It was never ${question.verb}.${question.elsewhere?.() ?? ''}${cause ? `\n${cause}` : ''}`;
    }
    const filter = expectation.filter ?? question.filter;
    const remarks = filter === undefined ? new Map<Call, string>() : remarksOn(question, expectation, findings);
    const isLookingAtOne = (expectation.position ?? question.position) !== undefined;
    const matching = filter === undefined || isLookingAtOne ? '' : `, ${findings.matching.length} matching`;
    const head = `It was ${question.verb} ${times(calls.length)}${matching}`;
    if (question.verb === 'read' && calls.every(call => !call.origin && !call.callSite)) return `${head}.`;
    const kept = [...remarks.keys()].slice(0, 10).map(call => calls.indexOf(call));
    const printCall = (call: Call): string => annotated(printListed(question, filter, call), call, remarks.get(call));
    return `${head}:\n${listLines(calls, printCall, 'call', kept)}`;
}

/** The most telling first. */
function remarksOn(
    question: Question,
    expectation: Expectation,
    { chosen, matching, strays }: Findings,
): Map<Call, string> {
    const remarks = new Map<Call, string>();
    const mismatch = (call: Call): Mismatch | undefined =>
        question.filter?.mismatch(call) ?? expectation.filter?.mismatch(call);
    if (matching.length < expectation.least) {
        const isLookingAtOne = (expectation.position ?? question.position) !== undefined;
        const inSight =
            expectation.position === undefined ? callsInSight(question) : callAt(chosen, expectation.position);
        let closest: [Call, Mismatch] | undefined;
        for (const call of inSight) {
            const found = mismatch(call);
            if (found !== undefined && found.distance < (closest?.[1].distance ?? Infinity)) closest = [call, found];
        }
        if (closest) remarks.set(closest[0], `${isLookingAtOne ? '' : 'closest: '}${closest[1].describe()}`);
    }
    for (const call of strays.slice(0, 10)) {
        if (!remarks.has(call)) remarks.set(call, `not allowed: ${mismatch(call)?.describe() ?? 'it does not match'}`);
    }
    for (const call of matching) remarks.set(call, 'matches');
    return remarks;
}
