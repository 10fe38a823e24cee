import type { Call } from '../calls/call';
import type { Stubs } from '../calls/stubs';
import { MisuseError } from '../errors/errors';
import { type AnyFunction, isClass, isFunction } from '../reflection/functions';
import { isOpaque, markOf } from '../reflection/marks';
import type { Key } from '../reflection/properties';
import { runImplementation } from '../reflection/run-implementation';
import { usualConversion } from './conversions';
import type { ChainPoint, MadeCall, Path } from './path';
import { printLink } from './steps';

/** A link is truthy, so `while (node.parent)` would go on until memory ends. */
const MOST_STEPS = 10_000;
const MOST_LABEL = 120;

/** On a link's proxy: the link. */
export const LINK = Symbol.for('mockswap.link');

export function linkOf(value: unknown): Link | undefined {
    return markOf<Link>(value, LINK);
}

/** What all the links from one root share. */
export interface LinkSettings {
    /** They belong to a pattern, where nothing is recorded or answered. */
    readonly isPattern: boolean;
    createProxy(link: Link): AnyFunction;
}

/** One point of one chain: the root, a property of a link, or the result of calling one. It knows what led to it. */
export class Link implements ChainPoint {
    /** What the user's code holds. */
    readonly proxy: AnyFunction;
    /** The newest read that gave this link, until the link is called. */
    lastRead: Call | undefined = undefined;
    /** Of the call that is starting, for the stubs to ask. */
    isCalledWithNew = false;
    readonly depth: number;
    /** The reads up to this order came from a printer or an assertion, and not from the code under test. */
    private probedUntil = 0;
    // Most links have one property read from them, and a map for each would double a chain's memory.
    private firstProperty: Link | undefined = undefined;
    private otherProperties: Map<Key, Link> | undefined = undefined;
    /** The value that code has assigned. A reset replaces the `stubs` that are noted here, and so ends it. */
    private assignment: { value: unknown; stubs: Stubs; change: number } | undefined = undefined;

    constructor(
        readonly path: Path,
        private readonly settings: LinkSettings,
        readonly parent?: Link,
        readonly call?: MadeCall,
    ) {
        this.proxy = settings.createProxy(this);
        this.depth = (parent?.depth ?? 0) + (parent === undefined || (call && parent.isProperty) ? 0 : 1);
        if (this.depth > MOST_STEPS) throw tooLong(parent as Link);
    }

    get isPattern(): boolean {
        return this.settings.isPattern;
    }

    get isProperty(): boolean {
        return this.parent !== undefined && this.call === undefined;
    }

    get callPath(): Path {
        return this.call === undefined ? this.path : this.path.child();
    }

    /** The same property twice is the same link. */
    property(key: Key): Link {
        return this.knownProperty(key) ?? this.renew(key);
    }

    knownProperty(key: Key): Link | undefined {
        return this.firstProperty?.path.key === key ? this.firstProperty : this.otherProperties?.get(key);
    }

    properties(): Link[] {
        return this.firstProperty === undefined ? [] : [this.firstProperty, ...(this.otherProperties?.values() ?? [])];
    }

    result(call: MadeCall): Link {
        return new Link(this.callPath, this.settings, this, call);
    }

    get isAssigned(): boolean {
        return this.assignment !== undefined && this.assignment.stubs === this.path.recorder('writes').stubs;
    }

    isAssignedSince(change: number): boolean {
        return this.isAssigned && (this.assignment?.change ?? 0) > change;
    }

    /** Whether a stub or an assignment has made this name a step, even if it is reserved. */
    isStep(key: Key): boolean {
        return this.path.hasSetUp(key) || this.knownProperty(key)?.isAssigned === true;
    }

    /** The value gets a link of its own: a wrapper that calls the link which it replaced must not call itself. */
    assign(key: Key, value: unknown): void {
        const given = linkOf(value);
        const isPutBack = given?.parent === this && given.isProperty && given.path.key === key;
        const link = this.renew(key, isPutBack ? given : undefined);
        if (!isPutBack)
            link.assignment = { value, stubs: link.path.recorder('writes').stubs, change: ++this.path.tree.changes };
    }

    unassign(key: Key): void {
        if (this.knownProperty(key)?.isAssigned) this.renew(key);
    }

    /** Notes that the newest read of this link came from a printer or an assertion. */
    markProbed(): void {
        if (this.lastRead !== undefined) this.path.tree.probes.add(this.lastRead);
    }

    /** The same for each of its reads so far. */
    markAllProbed(): void {
        this.probedUntil = this.lastRead?.order ?? this.probedUntil;
    }

    isProbe(read: Call): boolean {
        return read.order <= this.probedUntil || this.path.tree.probes.has(read);
    }

    /**
     * The test has named this step, as in `verifyThat(db.mock.select.from)`. Takes back the reads that it took to get
     * here, unless the step was called after them, which shows that they were the code's own.
     */
    forgetReadsOfTest(): void {
        const { lastRead, parent } = this;
        if (lastRead === undefined) return;
        this.lastRead = undefined;
        this.path.recorder('reads').history.forget(lastRead);
        if (parent?.lastRead?.order === lastRead.order - 1) parent.forgetReadsOfTest();
    }

    /** What reading this property gives where no stub answers. An assigned function is behind the link, to be recorded. */
    get value(): unknown {
        return this.isAssigned && this.assignedFunction === undefined ? this.assignment?.value : this.proxy;
    }

    /** What calling this link gives where no stub answers. */
    answerCall(call: MadeCall & { thisValue?: unknown }, args: unknown[]): unknown {
        const assigned = this.assignedFunction;
        if (assigned !== undefined) {
            return runImplementation(assigned, call.thisValue, args, call.isNew ? assigned : undefined);
        }
        const conversion = usualConversion(this);
        return conversion === undefined ? this.result(call).proxy : conversion(...args);
    }

    print(): string {
        return printLink(this);
    }

    get label(): string {
        const code = this.print();
        return `[Chain ${code.length > MOST_LABEL ? `${code.slice(0, MOST_LABEL)}...` : code}]`;
    }

    /** Makes `link` the one that `key` gives from now on. */
    private renew(key: Key, link = new Link(this.path.child(key), this.settings, this)): Link {
        if (this.firstProperty === undefined || this.firstProperty.path.key === key) this.firstProperty = link;
        else (this.otherProperties ??= new Map()).set(key, link);
        return link;
    }

    private get assignedFunction(): AnyFunction | undefined {
        const value = this.isAssigned ? this.assignment?.value : undefined;
        return isFunction(value) && !isOpaque(value) && !isClass(value) ? value : undefined;
    }
}

function tooLong(link: Link): MisuseError {
    return new MisuseError(
        `A chain has gone past the depth limit of ${MOST_STEPS} steps: ${printLink(link)}\n` +
            'A link is always truthy, so a loop that waits for its end never ends. ' +
            'Give it one: handle.when(node => node.parent.parent).thenReturn(null)',
    );
}
