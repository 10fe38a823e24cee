import { Call, engine, type Outcome } from './call';

const OUTCOMES: readonly Outcome[] = ['running', 'returned', 'threw'];
export const RETURNED = 1;
export const THREW = 2;

/** The cells of a packed call, before its arguments: order, count and outcome in one number, `this`, value. */
const HEAD = 4;
const MOST_CELLS = 1024;
const NO_CELLS: unknown[] = [];

// Taken at load, since a test may spy on it.
const List = Array;

/** A class, since V8 moves a literal that often survives to the old heap, where it would keep a dropped mock's calls. */
class Filled {
    constructor(
        readonly cells: unknown[],
        readonly next: Filled | undefined,
    ) {}
}

/** A list that users hold and that must follow the calls, such as `mock.results`. */
export interface View {
    started(call: Call): void;
    ended(call: Call): void;
}

/**
 * The calls of one recorded function since it was last cleared. Until someone reads them they are packed into flat
 * arrays, which costs no object for a call. The first read unpacks them for good.
 */
export class History {
    /** The array that is being filled. A full one is put aside and not copied, as one that grew would be. */
    cells: unknown[] = NO_CELLS;
    private used = 0;
    private filled: Filled | undefined = undefined;
    private calls: Call[] | undefined = undefined;
    /** Calls that were unpacked while they ran, by their order. */
    private running: Map<number, Call> | undefined = undefined;
    private lists: unknown[][] | undefined = undefined;
    view: View | undefined = undefined;

    get isPacked(): boolean {
        return this.calls === undefined;
    }

    get isEmpty(): boolean {
        return this.calls === undefined ? this.used === 0 : this.calls.length === 0;
    }

    /** Returns the call's place in `cells`. It calls no built-in method, since that may be the spy. */
    startPacked(thisValue: unknown, args: ArrayLike<unknown>): number {
        const count = args.length;
        if (this.used + HEAD + count > this.cells.length) this.makeRoom(HEAD + count);
        const { cells, used: at } = this;
        this.used = at + HEAD + count;
        cells[at] = ++engine.order;
        cells[at + 1] = count << 2;
        cells[at + 2] = thisValue;
        for (let index = 0; index < count; index++) cells[at + HEAD + index] = args[index];
        return at;
    }

    endPacked(cells: unknown[], at: number, outcome: typeof RETURNED | typeof THREW, value: unknown): void {
        if (this.calls === undefined) {
            (cells[at + 1] as number) |= outcome;
            cells[at + 3] = value;
        } else {
            this.end(this.running?.get(cells[at] as number) as Call, OUTCOMES[outcome] as Outcome, value);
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

    /** Takes a call out, as if it had not happened. */
    forget(call: Call): void {
        const at = this.list().lastIndexOf(call);
        if (at === -1) return;
        this.unpacked().splice(at, 1);
        this.lists?.splice(at, 1);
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

    private makeRoom(needed: number): void {
        const { cells } = this;
        if (cells !== NO_CELLS) this.filled = new Filled(cells, this.filled);
        const doubled = cells.length < MOST_CELLS / 2 ? 2 * cells.length : MOST_CELLS;
        this.cells = new List<unknown>(doubled > needed ? doubled : needed);
        this.used = 0;
    }

    private unpacked(): Call[] {
        if (this.calls !== undefined) return this.calls;
        const calls: Call[] = [];
        let oldest = new Filled(this.cells, undefined);
        for (let { filled } = this; filled !== undefined; filled = filled.next)
            oldest = new Filled(filled.cells, oldest);
        for (let filled: Filled | undefined = oldest; filled !== undefined; filled = filled.next)
            this.unpack(filled.cells, calls);
        this.cells = NO_CELLS;
        this.filled = undefined;
        return (this.calls = calls);
    }

    private unpack(cells: unknown[], calls: Call[]): void {
        for (let at = 0; at < cells.length && cells[at] !== undefined;) {
            const packed = cells[at + 1] as number;
            const args = new List<unknown>(packed >> 2);
            for (let index = 0; index < args.length; index++) args[index] = cells[at + HEAD + index];
            const call = new Call(args, cells[at + 2], cells[at] as number);
            call.outcome = OUTCOMES[packed & 3] as Outcome;
            call.value = cells[at + 3];
            if (call.outcome === 'running') (this.running ??= new Map()).set(call.order, call);
            calls[calls.length] = call;
            at += HEAD + args.length;
        }
    }
}
