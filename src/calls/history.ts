import { Call, engine, type Outcome } from './call';

const OUTCOMES: readonly Outcome[] = ['running', 'returned', 'threw'];
export const RETURNED = 1;
export const THREW = 2;

/** The cells of a packed call, before its arguments: order, count and outcome in one number, `this`, value. */
const HEAD = 4;

/** A list that users hold and that must follow the calls, such as `mock.results`. */
export interface View {
    started(call: Call): void;
    ended(call: Call): void;
}

/**
 * The calls of one recorded function since it was last cleared. Until someone reads them they are packed into one
 * flat array, which costs no object for a call. The first read unpacks them for good.
 */
export class History {
    private cells: unknown[] = [];
    private calls: Call[] | undefined = undefined;
    /** Calls that were unpacked while they ran, by their place in the cells. */
    private running: Map<number, Call> | undefined = undefined;
    private lists: unknown[][] | undefined = undefined;
    view: View | undefined = undefined;

    get isPacked(): boolean {
        return this.calls === undefined;
    }

    /** Returns the place to give to `endPacked`. It calls no built-in method, since that may be the spy. */
    startPacked(thisValue: unknown, args: unknown[]): number {
        const { cells } = this;
        const at = cells.length;
        cells[at] = ++engine.order;
        cells[at + 1] = args.length << 2;
        cells[at + 2] = thisValue;
        cells[at + 3] = undefined;
        for (let index = 0; index < args.length; index++) cells[at + HEAD + index] = args[index];
        return at;
    }

    endPacked(at: number, outcome: typeof RETURNED | typeof THREW, value: unknown): void {
        if (this.calls === undefined) {
            (this.cells[at + 1] as number) |= outcome;
            this.cells[at + 3] = value;
        } else {
            this.end(this.running?.get(at) as Call, OUTCOMES[outcome] as Outcome, value);
        }
    }

    start(call: Call): void {
        const calls = this.unpacked();
        calls[calls.length] = call;
        if (this.lists !== undefined) this.lists[this.lists.length] = call.args;
        this.view?.started(call);
    }

    end(call: Call, outcome: Outcome, value: unknown): void {
        call.outcome = outcome;
        call.value = value;
        this.view?.ended(call);
    }

    /** Oldest first. Where users have changed the argument lists, the calls follow them. */
    list(): readonly Call[] {
        const calls = this.unpacked();
        const { lists } = this;
        if (!lists || (lists.length === calls.length && calls.every((call, at) => call.args === lists[at])))
            return calls;
        const known = new Map(calls.map(call => [call.args, call]));
        const written = (args: unknown[]): Call =>
            Object.assign(new Call(args, undefined, ++engine.order), { outcome: 'returned' });
        return (this.calls = lists.filter(Array.isArray).map(args => known.get(args) ?? written(args)));
    }

    /** The live array behind `mock.calls` and the lookups. */
    argumentLists(): unknown[][] {
        return (this.lists ??= this.unpacked().map(call => call.args));
    }

    /** Makes a user's own array the one that lists the calls. */
    adopt(lists: unknown[][]): void {
        this.unpacked();
        this.lists = lists;
    }

    private unpacked(): Call[] {
        if (this.calls !== undefined) return this.calls;
        const { cells } = this;
        const calls: Call[] = [];
        for (let at = 0; at < cells.length;) {
            const packed = cells[at + 1] as number;
            const args = new Array<unknown>(packed >> 2);
            for (let index = 0; index < args.length; index++) args[index] = cells[at + HEAD + index];
            const call = new Call(args, cells[at + 2], cells[at] as number);
            call.outcome = OUTCOMES[packed & 3] as Outcome;
            call.value = cells[at + 3];
            if (call.outcome === 'running') (this.running ??= new Map()).set(at, call);
            calls[calls.length] = call;
            at += HEAD + args.length;
        }
        this.cells = [];
        return (this.calls = calls);
    }
}
