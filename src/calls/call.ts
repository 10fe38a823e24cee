import { shared } from '../state/shared-state';

export type Outcome = 'running' | 'returned' | 'threw';

/** What a call was made on, where that has a past of its own: a link of a chain. */
export interface Origin {
    /** As code, up to the brackets of the call. */
    print(): string;
}

export class Call {
    outcome: Outcome = 'running';
    value: unknown = undefined;
    /** Whether a check that passed has covered it. */
    isVerified = false;
    declare isNew?: boolean;
    declare time?: number;
    declare callSite?: string | undefined;

    constructor(
        readonly args: unknown[],
        public thisValue: unknown,
        readonly order: number,
        readonly origin?: Origin,
    ) {}
}

/**
 * What all recorded functions share. No list of them exists, so that none is kept alive: each compares
 * its own epoch with this one when it is next used, and clears or resets itself then.
 */
export const engine = shared('calls', () => ({
    order: 0,
    epoch: 0,
    lastClear: 0,
    lastReset: 0,
    report: undefined as ((name: string, call: Call) => void) | undefined,
}));

export function clearAll(): void {
    engine.lastClear = ++engine.epoch;
}

export function resetAll(): void {
    engine.lastReset = ++engine.epoch;
}

/**
 * One call, as `getCalls` returns it.
 *
 * @example
 * const [{ args, outcome }] = getCalls(mailer.mock.send);
 */
export interface RecordedCall<Args = unknown[]> {
    args: Args;
    thisValue: unknown;
    outcome: 'returned' | 'threw' | 'running';
    /** What it returned or threw. */
    value: unknown;
    /** Counts across all mocks. */
    order: number;
    /** With the `timestamps` option: epoch milliseconds, real even under fake timers. */
    time?: number;
    /** With the `callSites` option: `file:line:column` of the caller. */
    callSite?: string;
}

/** A plain copy, so that users can neither see nor change our own fields. */
export function toRecordedCall({ args, thisValue, outcome, value, order, time, callSite }: Call): RecordedCall {
    const call: RecordedCall = { args: [...args], thisValue, outcome, value, order };
    if (time !== undefined) call.time = time;
    if (callSite !== undefined) call.callSite = callSite;
    return call;
}
