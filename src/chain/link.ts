import type { Call, Origin } from '../calls/call';
import type { Stubs } from '../calls/stubs';
import { MisuseError } from '../values/errors';
import { type AnyFunction, isClass, isFunction } from '../values/functions';
import { isOpaque } from '../values/marks';
import type { Key } from '../values/properties';
import { runImplementation } from '../values/run-implementation';
import { createLinkProxy } from './link-proxy';
import type { Path } from './path';
import { printLink } from './steps';

/** A link is truthy, so `while (node.parent)` would go on until memory ends. */
export const MOST_STEPS = 10_000;

/** As much of a call as a later step needs. */
export type MadeCall = Pick<Call, 'args' | 'isNew'>;

/** One point of one chain: the root, a property of a link, or the result of calling one. It knows what led to it. */
export class Link implements Origin {
    /** What the user's code holds. */
    readonly proxy: AnyFunction = createLinkProxy(this);
    /** The newest read that gave this link. */
    lastRead: Call | undefined = undefined;
    readonly depth: number;
    // Most links have one property read from them, and a map for each would double a chain's memory.
    private firstProperty: Link | undefined = undefined;
    private otherProperties: Map<Key, Link> | undefined = undefined;
    /** It counts as long as the stubs beside it do, so that a reset drops it. */
    private assignment: { value: unknown; stubs: Stubs } | undefined = undefined;

    /** `isPattern`: it belongs to a pattern, where nothing is recorded or answered. */
    constructor(
        readonly path: Path,
        readonly isPattern: boolean,
        readonly parent?: Link,
        readonly call?: MadeCall,
    ) {
        this.depth = (parent?.depth ?? 0) + (parent === undefined || (call && parent.isProperty) ? 0 : 1);
        if (this.depth > MOST_STEPS) throw tooLong(parent as Link);
    }

    get isProperty(): boolean {
        return this.parent !== undefined && this.call === undefined;
    }

    /** The path whose history a call of this link belongs to. */
    get callPath(): Path {
        return this.call === undefined ? this.path : this.path.child();
    }

    /** The same property twice is the same link. */
    property(key: Key): Link {
        const known = this.knownProperty(key);
        if (known !== undefined) return known;
        const link = new Link(this.path.child(key), this.isPattern, this);
        if (this.firstProperty === undefined) this.firstProperty = link;
        else (this.otherProperties ??= new Map()).set(key, link);
        return link;
    }

    knownProperty(key: Key): Link | undefined {
        return this.firstProperty?.path.key === key ? this.firstProperty : this.otherProperties?.get(key);
    }

    properties(): Link[] {
        return this.firstProperty === undefined ? [] : [this.firstProperty, ...(this.otherProperties?.values() ?? [])];
    }

    result(call: MadeCall): Link {
        return new Link(this.callPath, this.isPattern, this, call);
    }

    get isAssigned(): boolean {
        return this.assignment !== undefined && this.assignment.stubs === this.path.recorder('writes').stubs;
    }

    assign(value: unknown): void {
        this.assignment = { value, stubs: this.path.recorder('writes').stubs };
    }

    unassign(): void {
        this.assignment = undefined;
    }

    /** What reading this property gives where no stub answers. An assigned function is behind the link, to be recorded. */
    get value(): unknown {
        return this.isAssigned && this.assignedFunction === undefined ? this.assignment?.value : this.proxy;
    }

    /** What calling this link gives where no stub answers. */
    answerCall(call: MadeCall & { thisValue?: unknown }, args: unknown[]): unknown {
        const assigned = this.assignedFunction;
        if (assigned === undefined) return this.result(call).proxy;
        return runImplementation(assigned, call.thisValue, args, call.isNew ? assigned : undefined);
    }

    print(): string {
        return printLink(this);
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
