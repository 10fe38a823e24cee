import type { Call } from '../calls/call';
import { checkUse } from '../calls/group';
import { notRecorded } from '../calls/recorded-function';
import { type Recorder, recorderOf, type Verb } from '../calls/recorder';
import type { ArgumentList, Mismatch } from '../match/argument-list';
import type { Anything } from '../reflection/functions';
import { markOf } from '../reflection/marks';
import { printArguments } from '../values/print';

/** On a verifier: the function that puts its question, as things stand now. */
export const QUESTION = Symbol.for('mockswap.question');

declare const ARGUMENTS: unique symbol;

/**
 * A question about recorded calls, as `withFunction` and `withChain` return it. `verifyThat` and `expect` answer it.
 *
 * @example
 * const sent: Verifier = mailer.withFunction('send').withParameters('ada@example.org');
 */
export interface Verifier<Args extends unknown[] = Anything[]> {
    /** Only in the types: the arguments of the calls that it asks about. */
    [ARGUMENTS](args: Args): void;
}

/** Which calls count. */
export interface Filter {
    /** What follows "to be called": ` with (7)`. */
    describe(): string;
    matches(call: Call): boolean;
    /** `undefined` where the call matches. */
    mismatch(call: Call): Mismatch | undefined;
    /** Set where the filter wants calls printed its own way. */
    printCall?(call: Call): string;
}

export interface Question {
    readonly subject: string;
    readonly verb: Verb;
    /** Missing where the member was never set up. */
    readonly recorder: Recorder | undefined;
    /** What to add, where there is no recorder. */
    readonly setUp?: string;
    /** Why calls may have gone unrecorded, so that finding none proves nothing. */
    readonly blindSpot?: string | undefined;
    readonly filter?: Filter | undefined;
    /** Forbids calls that the filter doesn't match. */
    readonly strict?: boolean;
    /** Looks at one call only: from 1, or the last. */
    readonly position?: number | 'last' | undefined;
    /** The earlier calls that a check of this call covers too: the steps of its chain. */
    readonly covers?: (call: Call) => readonly Call[];
    /** What happened instead, for a failure that has no call to show. */
    elsewhere?(): string;
}

export function argumentFilter(wanted: ArgumentList): Filter {
    return {
        describe: () => (wanted.wanted.length === 0 ? ' with no arguments' : ` with ${wanted.print()}`),
        matches: call => wanted.matches(call.args),
        mismatch: call => wanted.mismatch(call.args),
        printCall: call => wanted.printActual(call.args),
    };
}

export function questionOf(value: unknown, who: string, example: string): Question {
    const question = findQuestion(value, who, example);
    if (question.recorder !== undefined) checkUse('check', question.recorder, value);
    return question;
}

function findQuestion(value: unknown, who: string, example: string): Question {
    const recorder = recorderOf(value);
    if (recorder !== undefined) return { subject: recorder.subject, verb: recorder.verb, recorder };
    const ask = markOf<() => Question>(value, QUESTION);
    if (ask === undefined) throw notRecorded(value, who, 'a recorded function or a verifier', example);
    return ask();
}

/** The calls that a question looks at, before its filter. */
export function callsInSight({ recorder, position }: Question): readonly Call[] {
    const calls = recorder?.history.list() ?? [];
    return position === undefined ? calls : callAt(calls, position);
}

export function callAt(calls: readonly Call[], position: number | 'last'): Call[] {
    return position === 'last' ? calls.slice(-1) : calls.slice(position - 1, position);
}

export function matchingCalls(question: Question): readonly Call[] {
    const { filter } = question;
    return filter === undefined ? callsInSight(question) : callsInSight(question).filter(call => filter.matches(call));
}

/** A call in the list under a failure, which has named the function already. */
export function printListed({ recorder, verb }: Question, filter: Filter | undefined, call: Call): string {
    if (recorder !== undefined && (call.origin !== undefined || verb === 'read')) return recorder.printCall(call);
    return filter?.printCall?.(call) ?? printArguments(call.args);
}
