import type { Call, Origin } from '../calls/call';
import type { Group } from '../calls/group';
import { createRecorder } from '../calls/recorded-function';
import type { MockOptions, Recorder, Verb } from '../calls/recorder';
import type { Stubs } from '../calls/stubs';
import type { AnyFunction } from '../reflection/functions';
import { CURRENT } from '../reflection/marks';
import { defineHidden, isOnlyLooking, type Key } from '../reflection/properties';
import type { Matcher } from '../values/matcher';
import { printStep } from '../values/print';

/** What a recorder answers where no stub does, while the package is only looking and so has no call to go by. */
export const UNANSWERED = Symbol('unanswered');

const MOST_NAME = 200;

/** As much of a call as a later step needs. */
export type MadeCall = Pick<Call, 'args' | 'isNew'>;

/** One point of one chain, with what led to it. `Link` is the class; this is what its paths and printers may read. */
export interface ChainPoint extends Origin {
    readonly path: Path;
    /** The path whose history a call of it belongs to. */
    readonly callPath: Path;
    readonly parent?: ChainPoint | undefined;
    /** The call that gave it, unless it is the root or a property. */
    readonly call?: MadeCall | undefined;
    readonly isProperty: boolean;
    readonly label: string;
    /** What reading it gives where no stub answers. */
    readonly value: unknown;
    /** What calling it gives where no stub answers. */
    answerCall(call: MadeCall & { thisValue?: unknown }, args: unknown[]): unknown;
}

/** What the paths of one chain mock share. */
export class Tree {
    readonly paths: Path[] = [];
    /** Reads that a printer or an assertion made. `chains` leaves them out. */
    readonly probes = new WeakSet<Call>();
    /** Counts stubs and assignments, to tell the newer of two. */
    changes = 0;
    group: Group | undefined = undefined;
    /** Set with the first pattern. */
    matcherFor: ((linkOfPattern: ChainPoint) => Matcher) | undefined = undefined;
    onMember: ((key: Key, path: Path) => void) | undefined = undefined;

    constructor(readonly options: MockOptions) {}

    recorders(...uses: Use[]): Recorder[] {
        return this.paths.flatMap(path => uses.flatMap(use => path.existing(use) ?? []));
    }
}

export type Use = 'calls' | 'reads' | 'writes' | 'awaits';

const VERBS: Record<Use, Verb> = { calls: 'called', reads: 'read', writes: 'set', awaits: 'called' };

/**
 * A sequence of names, such as `select.from`, whatever was called on the way. It has one history for all the chains
 * that take it.
 */
export class Path {
    /** The stubs that it had when a pattern last named it. A reset replaces them. */
    private setUpAmong: Stubs | undefined = undefined;
    private readonly children = new Map<Key | undefined, Path>();
    private readonly recorders: Partial<Record<Use, Recorder>> = {};

    /** No key but a parent: a call of a call's result, as in `prefix('a')('b')`. */
    constructor(
        readonly tree: Tree,
        readonly parent?: Path,
        readonly key?: Key,
    ) {
        tree.paths.push(this);
    }

    child(key?: Key): Path {
        let child = this.children.get(key);
        if (child !== undefined) return child;
        this.children.set(key, (child = new Path(this.tree, this, key)));
        if (this.parent === undefined && key !== undefined) this.tree.onMember?.(key, child);
        return child;
    }

    /** Whether a stub names it, which makes even a reserved name a step. */
    get isSetUp(): boolean {
        return this.setUpAmong !== undefined && this.setUpAmong === this.recorder('reads').stubs;
    }

    get leadsToStub(): boolean {
        return [...this.children.values()].some(child => child.isSetUp);
    }

    setUp(): void {
        this.setUpAmong = this.recorder('reads').stubs;
    }

    hasSetUp(key: Key): boolean {
        return this.children.get(key)?.isSetUp === true;
    }

    existing(use: Use): Recorder | undefined {
        return this.recorders[use];
    }

    recorder(use: Use): Recorder {
        return (this.recorders[use] ??= this.createRecorder(use));
    }

    /** `swap` names a chain that has no name, through the root's recorder. */
    get rootName(): string {
        return this.tree.paths[0]?.existing('calls')?.name ?? this.tree.options.name ?? 'chain';
    }

    private createRecorder(use: Use): Recorder {
        const { options } = this.tree;
        const recorder = createRecorder(this.parent === undefined ? options.name : this.name(), VERBS[use], options);
        if (use === 'calls') answerByDefault(recorder, (link, call, args) => link.answerCall(call, args));
        if (use === 'reads') answerByDefault(recorder, link => link.value);
        return recorder;
    }

    private name(): string {
        let steps = '';
        for (let { parent, key } = this as Path; parent !== undefined; { parent, key } = parent) {
            if (steps.length > MOST_NAME) return `${this.rootName}...${steps}`;
            steps = (key === undefined ? '()' : printStep(key)) + steps;
        }
        return this.rootName + steps;
    }
}

/** What a step does where no stub answers is also its real function, so `thenPreserve` and `thenWrap` carry the chain on. */
function answerByDefault(recorder: Recorder, answer: (link: ChainPoint, call: Call, args: unknown[]) => unknown): void {
    const unanswered = (args: unknown[], call: Call | undefined): unknown =>
        call === undefined ? UNANSWERED : answer(call.origin as ChainPoint, call, args);
    const current = (): AnyFunction => {
        const call = isOnlyLooking() ? undefined : recorder.history.list().at(-1);
        return (...args: unknown[]) => unanswered(args, call);
    };
    recorder.unanswered = unanswered;
    recorder.real = (...args: unknown[]): unknown => current()(...args);
    defineHidden(recorder.real, CURRENT, current);
}
