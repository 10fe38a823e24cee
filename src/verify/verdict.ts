import type { Call } from '../calls/call';
import { VerificationError } from '../errors/errors';
import { type Expectation, describeFailure, describeMissing, type Findings } from './failure-text';
import { callAt, callsInSight, type Question } from './question';

/** The answer to one check, the same for `verifyThat` and for every runner. */
export interface Verdict {
    /** Whether the check passed, with `.not` taken into account. */
    readonly passed: boolean;
    /** Why it failed, or, where it passed, why its opposite would have. */
    message(): string;
}

export function judge(question: Question, expectation: Expectation, isNegated: boolean): Verdict {
    // With nothing recorded, neither the check nor its opposite is known to hold.
    if (question.recorder === undefined) return { passed: false, message: () => describeMissing(question) };
    const findings = examine(question, expectation);
    const { chosen, matching, strays } = findings;
    const { blindSpot } = question;
    if (blindSpot !== undefined && matching.length === 0) return { passed: false, message: () => blindSpot };
    const holds =
        matching.length >= expectation.least &&
        matching.length <= expectation.most &&
        strays.length === 0 &&
        !(expectation.isSole && chosen.length !== 1);
    if (holds && !isNegated) markVerified(question, matching);
    return { passed: holds !== isNegated, message: () => describeFailure(question, expectation, findings, holds) };
}

function examine(question: Question, { filter, position }: Expectation): Findings {
    const chosen: Call[] = [];
    const strays: Call[] = [];
    for (const call of callsInSight(question)) {
        if (question.filter?.matches(call) !== false) chosen.push(call);
        else if (question.strict) strays.push(call);
    }
    const candidates = position === undefined ? chosen : callAt(chosen, position);
    return { chosen, strays, matching: filter ? candidates.filter(call => filter.matches(call)) : candidates };
}

export function markVerified({ covers }: Question, calls: readonly Call[]): void {
    for (const call of calls) {
        call.isVerified = true;
        for (const earlier of covers?.(call) ?? []) earlier.isVerified = true;
    }
}

export function enforce(verdict: Verdict): void {
    if (!verdict.passed) throw new VerificationError(verdict.message());
}
