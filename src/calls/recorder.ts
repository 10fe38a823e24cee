import { realNow } from '../environment/host';
import { callSiteOf } from '../errors/call-site';
import { BOOLEAN, type Rule, STRING } from '../input/input-checks';
import { type AnyFunction, isFunction } from '../reflection/functions';
import { isOpaque, markOf } from '../reflection/marks';
import { hasOwn, isOnlyLooking, quietly } from '../reflection/properties';
import { runImplementation } from '../reflection/run-implementation';
import { copy } from '../values/copy';
import { print, printArguments } from '../values/print';
import { resolved } from './answers';
import { Call, engine, type Origin } from './call';
import { History, RETURNED, THREW } from './history';
import { noteSpy, runnerResetSince, warnOfMissedReset } from './runner-resets';
import { Stubs } from './stubs';

export const RECORDER = Symbol.for('mockswap.recorder');

/**
 * The options of every kind of mock.
 *
 * @example
 * const save = Mock.fn(undefined, { name: 'save', snapshotArgs: true });
 */
export interface MockOptions {
    /** What failures call it. */
    name?: string | undefined;
    /** Match against a copy of the arguments, taken at the call. */
    snapshotArgs?: boolean | undefined;
    /** Remember where each call was made. */
    callSites?: boolean | undefined;
    /** Remember when each call was made. */
    timestamps?: boolean | undefined;
}

export const MOCK_OPTIONS: Record<keyof MockOptions, Rule> = {
    name: STRING,
    snapshotArgs: BOOLEAN,
    callSites: BOOLEAN,
    timestamps: BOOLEAN,
};

/** The options, for a mock that the runner's `clearMocks` and its kin must leave alone. */
export function ignoringRunner(options: MockOptions): MockOptions {
    return { ...options, ignoresRunner: true } as MockOptions;
}

/** What a call to it means, in the word that failures use. */
export type Verb = 'called' | 'read' | 'set' | 'constructed';

const { isPrototypeOf } = Object.prototype as { isPrototypeOf: (this: object, value: unknown) => boolean };

/** The one call engine: all the state of a recorded function. */
export class Recorder {
    /** The function that users call. */
    fn!: AnyFunction;
    /** Set by `mockName`, until a reset. */
    private givenName: string | undefined = undefined;
    /** Given at creation. It answers where no stub does. */
    implementation: AnyFunction | undefined = undefined;
    /** What `thenPreserve` runs. */
    real: AnyFunction | undefined = undefined;
    /** Whether the real function is `async`, so that a call which nothing answers gives a promise. */
    isAsync = false;
    /** The mock of which this is a member. It is an answer's `this`, also where the function was taken off it. */
    owner: object | undefined = undefined;
    /** Answers where nothing else does. */
    unanswered: ((args: unknown[], call: Call | undefined) => unknown) | undefined = undefined;
    /** What a failure adds where there is no call, if a cause is known. */
    whyNotCalled: (() => string | undefined) | undefined = undefined;
    private hadCalls = false;
    private takeOff: (() => void) | undefined = undefined;
    private readonly ignoresRunner: boolean;
    /** Made with the first stub, which most never get. */
    private ownStubs: Stubs | undefined = undefined;
    private ownHistory = new History();
    private epoch = engine.epoch;
    /** Set only where the options ask for more than a packed call holds. */
    private readonly extras: MockOptions | undefined;

    constructor(
        public name: string | undefined,
        readonly verb: Verb,
        options: MockOptions | undefined,
    ) {
        this.extras =
            options && (options.snapshotArgs || options.callSites || options.timestamps) ? options : undefined;
        this.ignoresRunner = options !== undefined && 'ignoresRunner' in options;
    }

    /** Takes a spy off. */
    get restore(): (() => void) | undefined {
        return this.takeOff;
    }

    set restore(takeOff: (() => void) | undefined) {
        this.takeOff = takeOff;
        noteSpy(this);
    }

    get label(): string | undefined {
        this.catchUp();
        return this.givenName ?? this.name;
    }

    get subject(): string {
        return this.label ?? 'the mock function';
    }

    get history(): History {
        this.catchUp();
        return this.ownHistory;
    }

    get stubs(): Stubs {
        this.catchUp();
        return (this.ownStubs ??= new Stubs());
    }

    rename(name: string): void {
        this.catchUp();
        this.givenName = name;
    }

    /** Whether it has ever had a call, even one that is cleared by now. */
    get hasBeenCalled(): boolean {
        return this.hadCalls || !this.ownHistory.isEmpty;
    }

    clear(): void {
        this.hadCalls = this.hasBeenCalled;
        this.ownHistory = new History();
    }

    reset(): void {
        this.clear();
        this.ownStubs = this.givenName = undefined;
    }

    /** Returns a function that brings the stubs and the history back to what they are now. */
    checkpoint(): () => void {
        const calls = this.history.list().map(call => ({ call, isVerified: call.isVerified }));
        const { givenName } = this;
        const stubs = this.ownStubs?.copy();
        return () => {
            this.catchUp();
            this.clear();
            for (const { call, isVerified } of calls) this.ownHistory.start(Object.assign(call, { isVerified }));
            this.ownStubs = stubs?.copy();
            this.givenName = givenName;
        };
    }

    /** Leaves it with no stubs, until the function that it returns is called. */
    setStubsAside(): () => void {
        const { stubs } = this;
        this.ownStubs = undefined;
        return () => void (this.ownStubs = stubs);
    }

    /** The hot path. */
    invoke(thisValue: unknown, args: unknown[], newTarget: AnyFunction | undefined): unknown {
        const history = this.ownHistory;
        const isUsual = newTarget === undefined && this.extras === undefined && engine.report === undefined;
        if (!isUsual || !history.isPacked || this.epoch !== engine.epoch || isOnlyLooking()) {
            return this.invokeInFull(thisValue, args, newTarget, undefined, this.fn);
        }
        const at = history.startPacked(thisValue, args);
        const { cells } = history;
        try {
            const value = this.answer(thisValue, args, undefined, undefined, undefined);
            history.endPacked(cells, at, RETURNED, value);
            return value;
        } catch (error) {
            history.endPacked(cells, at, THREW, error);
            throw error;
        }
    }

    /** `entry` is the function that the user's code called, where the search for the call site starts. */
    invokeInFull(
        thisValue: unknown,
        args: unknown[],
        newTarget: AnyFunction | undefined,
        origin: Origin | undefined,
        entry: AnyFunction,
    ): unknown {
        const { history, extras } = this;
        if (isOnlyLooking()) return this.answer(thisValue, args, newTarget, origin, undefined);
        const call = new Call(extras?.snapshotArgs ? copy(args) : args, thisValue, ++engine.order, origin);
        if (newTarget !== undefined) call.isNew = true;
        if (extras?.timestamps) call.time = realNow();
        if (extras?.callSites) call.callSite = quietly(() => callSiteOf(entry));
        history.start(call);
        try {
            const value = this.answer(thisValue, args, newTarget, origin, call);
            if (newTarget !== undefined) call.thisValue = value;
            history.end(call, 'returned', value);
            return value;
        } catch (error) {
            history.end(call, 'threw', error);
            throw error;
        } finally {
            engine.report?.(origin?.print() ?? this.subject, call);
        }
    }

    /** A call as the code that made it. */
    printCall({ origin, args, isNew }: Pick<Call, 'origin' | 'args' | 'isNew'>): string {
        const callee = origin?.print() ?? this.label ?? 'mock';
        if (this.verb === 'read') return callee;
        if (this.verb === 'set') return `${callee} = ${print(args[0])}`;
        return `${isNew ? 'new ' : ''}${callee}${printArguments(args)}`;
    }

    private answer(
        thisValue: unknown,
        args: unknown[],
        newTarget: AnyFunction | undefined,
        origin: Origin | undefined,
        call: Call | undefined,
    ): unknown {
        const implementation = this.ownStubs?.take(args, origin)?.answer.run ?? this.implementation;
        if (implementation === undefined) {
            if (this.unanswered !== undefined) return this.unanswered(args, call);
            if (newTarget !== undefined) return thisValue;
            return this.isAsync ? resolved() : undefined;
        }
        const { owner } = this;
        const isOwn = owner === undefined || owner === thisValue || newTarget || isPrototypeOf.call(owner, thisValue);
        return runImplementation(implementation, isOwn ? thisValue : owner, args, newTarget);
    }

    private catchUp(): void {
        if (this.epoch === engine.epoch) return;
        const since = this.epoch;
        this.epoch = engine.epoch;
        const byRunner = this.ignoresRunner ? undefined : runnerResetSince(since);
        if (since < engine.lastReset || byRunner === 'reset') this.reset();
        else if (since < engine.lastClear || byRunner === 'clear') this.clear();
        else if (byRunner === 'missed' && this.ownHistory.list().length > 0)
            quietly(() => warnOfMissedReset(this.subject));
    }
}

/** A subclass of a mocked class inherits the mark, but is no recorded function. */
export function recorderOf(value: unknown): Recorder | undefined {
    return isFunction(value) && (hasOwn(value, RECORDER) || isOpaque(value)) ? markOf(value, RECORDER) : undefined;
}
