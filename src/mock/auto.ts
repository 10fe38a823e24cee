import type { MockOptions, Recorder } from '../calls/recorder';
import { describeStub } from '../calls/stubs';
import { VerificationError, fromCallerOf } from '../errors/errors';
import { OPAQUE } from '../reflection/marks';
import { membersOf } from '../reflection/members';
import { isProbed } from '../reflection/probed-names';
import { defineHidden, isOnlyLooking, type Key } from '../reflection/properties';
import { listLines } from '../verify/call-list';
import { stateAround } from './create';
import { type Kind, MemberTable } from './handle/member-table';
import type { MockState } from './handle/mock-state';
import { giveMember } from './members/given-members';

/**
 * The options of `Mock.auto`.
 *
 * @example
 * Mock.auto<Mailer>({}, { name: 'mailer', strict: true });
 */
export interface AutoOptions extends MockOptions {
    /** A call that nothing stubbed throws. */
    strict?: boolean | undefined;
}

function refuse(recorder: Recorder, args: unknown[]): undefined {
    if (isOnlyLooking()) return undefined;
    const stubs = recorder.stubs.list();
    const others =
        stubs.length === 0 ? 'It has no stubs.' : `Its stubs are:\n${listLines(stubs, describeStub, 'stub')}`;
    const message =
        `Unexpected call to a strict mock: ${recorder.printCall({ args })}\n${others}\n` +
        'If the call is right, stub it: when(mock.member).isCalledWith(...args).thenReturn(value)';
    throw fromCallerOf(recorder.fn, new VerificationError(message));
}

/** Each member appears when it is first touched. */
class AutoMembers extends MemberTable {
    constructor(options: AutoOptions) {
        const get = (store: object, key: Key, receiver: unknown): unknown => {
            const recorder = this.find('function', key);
            return key in store ? Reflect.get(store, key, receiver) : recorder?.fn;
        };
        super(new Proxy({}, { get }), options.name, options);
    }

    override find(kind: Kind, key: Key): Recorder | undefined {
        const isNew = kind === 'function' && !(key in this.object) && !isProbed(key);
        return isNew ? this.method(key, super.find(kind, key) ?? this.create(kind, key)) : super.find(kind, key);
    }

    /** Code that freezes its input, as Immer does, leaves the mock's new members to the proxy alone. */
    protected override define(key: Key, descriptor: PropertyDescriptor): void {
        if (key in this.object || Object.isExtensible(this.object)) super.define(key, descriptor);
    }

    protected override create(kind: Kind, key: Key): Recorder {
        const recorder = super.create(kind, key);
        if ((this.options as AutoOptions).strict) recorder.unanswered = args => refuse(recorder, args);
        return recorder;
    }
}

export function createAuto(partial: object | undefined, options: AutoOptions): MockState {
    const table = new AutoMembers(options).announceMembers();
    defineHidden(table.object, OPAQUE, true);
    const state = stateAround(table, options);
    Object.assign(state, { makeUp: (key: Key) => void (key in table.object || table.method(key)) });
    for (const [key, given] of membersOf(partial ?? {})) giveMember(table, key, given);
    return state;
}
