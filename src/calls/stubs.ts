import type { ArgumentList } from '../match/argument-list';
import type { AnyFunction } from '../reflection/functions';
import { isOnlyLooking } from '../reflection/properties';
import { isAtom } from '../values/equality';
import type { Origin } from './call';

export interface Answer {
    readonly run: AnyFunction;
    /** `returns (1, 2) in turn` */
    describe(): string;
    /** For an answer that changes as it is used: a copy that goes on from where this one is now. */
    copy?(): Answer;
}

/** Which calls a stub answers. With nothing set, all. */
export interface Condition {
    readonly wanted?: ArgumentList | undefined;
    /** For a step of a chain: the steps that must have led to it. */
    readonly after?: { accepts(origin: Origin | undefined): boolean; print(): string } | undefined;
    readonly once?: boolean | undefined;
}

export interface Stub extends Condition {
    readonly answer: Answer;
}

interface Entry {
    readonly stub: Stub;
    /** The lowest is tried first. */
    readonly rank: number;
    next: Entry | undefined;
}

/** The head of a linked list, in the shape of an entry's `next`. */
interface Row {
    next: Entry | undefined;
    last: Entry | undefined;
}

/**
 * Stubs in the order in which they are tried. Those that want a primitive first argument are filed under it, so
 * that a call looks only at the stubs that might fit.
 */
class StubIndex {
    private readonly filed = new Map<unknown, Row>();
    private readonly loose: Row = { next: undefined, last: undefined };
    private added = 0;

    add(stub: Stub): void {
        const row = this.rowFor(stub.wanted?.wanted ?? []);
        if (!stub.once) {
            row.next = { stub, rank: -++this.added, next: row.next };
            return;
        }
        const entry: Entry = { stub, rank: ++this.added, next: undefined };
        (row.last ?? row).next = entry;
        row.last = entry;
    }

    /** The first that fits. A `once` stub is used up, unless `keep` is set. */
    take(args: readonly unknown[], origin: Origin | undefined, keep: boolean): Stub | undefined {
        const filed = this.filed.get(args[0]);
        let beforeFiled: Row | Entry | undefined = filed;
        let beforeLoose: Row | Entry = this.loose;
        for (;;) {
            const isFiled = (beforeFiled?.next?.rank ?? Infinity) < (beforeLoose.next?.rank ?? Infinity);
            const before = (isFiled ? beforeFiled : beforeLoose) as Row | Entry;
            const entry: Entry | undefined = before.next;
            if (entry === undefined) return undefined;
            const { stub } = entry;
            if (stub.after?.accepts(origin) !== false && stub.wanted?.matches(args) !== false) {
                if (stub.once && !keep) unlink((isFiled ? filed : this.loose) as Row, before, entry);
                return stub;
            }
            if (isFiled) beforeFiled = entry;
            else beforeLoose = entry;
        }
    }

    list(): Stub[] {
        const entries: Entry[] = [];
        for (const row of [this.loose, ...this.filed.values()]) {
            for (let entry = row.next; entry !== undefined; entry = entry.next) entries.push(entry);
        }
        return entries.sort((a, b) => a.rank - b.rank).map(entry => entry.stub);
    }

    private rowFor(wanted: readonly unknown[]): Row {
        if (wanted.length === 0 || !isAtom(wanted[0])) return this.loose;
        const row = this.filed.get(wanted[0]) ?? { next: undefined, last: undefined };
        this.filed.set(wanted[0], row);
        return row;
    }
}

function unlink(row: Row, before: Row | Entry, entry: Entry): void {
    before.next = entry.next;
    if (row.last === entry) row.last = before === row ? undefined : (before as Entry);
}

/** The oldest matching `once` answers; else the newest stub that matches by argument; else the one for all calls. */
export class Stubs {
    private once: StubIndex | undefined = undefined;
    private byArguments: StubIndex | undefined = undefined;
    private always: Stub | undefined = undefined;

    add(stub: Stub): void {
        if (stub.once) (this.once ??= new StubIndex()).add(stub);
        else if (stub.wanted || stub.after) (this.byArguments ??= new StubIndex()).add(stub);
        else this.always = stub;
    }

    /** Whether it has any but `once` stubs. */
    get hasLasting(): boolean {
        return this.byArguments !== undefined || this.always !== undefined;
    }

    get forAnyCall(): Stub | undefined {
        return this.always;
    }

    dropAlways(): void {
        this.always = undefined;
    }

    take(args: readonly unknown[], origin?: Origin): Stub | undefined {
        return (
            this.once?.take(args, origin, isOnlyLooking()) ?? this.byArguments?.take(args, origin, true) ?? this.always
        );
    }

    /** Using the copy uses up nothing of this one. */
    copy(): Stubs {
        const copy = new Stubs();
        const oldestFirst = [...(this.once?.list() ?? []), ...(this.byArguments?.list().reverse() ?? [])];
        for (const stub of this.always ? [...oldestFirst, this.always] : oldestFirst)
            copy.add({ ...stub, answer: stub.answer.copy?.() ?? stub.answer });
        return copy;
    }

    /** In the order in which they are tried. */
    list(): Stub[] {
        return [
            ...(this.once?.list() ?? []),
            ...(this.byArguments?.list() ?? []),
            ...(this.always ? [this.always] : []),
        ];
    }
}

/** `with (7), once: returns 'a'` */
export function describeStub({ once, wanted, after, answer }: Stub): string {
    const calls = after?.print() ?? (wanted ? `with ${wanted.print()}` : 'any call');
    return `${calls}${once ? ', once' : ''}: ${answer.describe()}`;
}
