import { GROUP, type Group, groupOf, type Use } from '../../calls/group';
import { HOW_TO_SEE_NEW } from '../../calls/recorded-function';
import type { Recorder } from '../../calls/recorder';
import type { IMocked } from '../../compat/handle-types';
import { MisuseError } from '../../errors/errors';
import type { Anything } from '../../reflection/functions';
import { INSPECT, LABEL } from '../../reflection/marks';
import { defineHidden, isObject } from '../../reflection/properties';
import { createHandle } from './handle';
import type { MemberTable } from './member-table';

export interface MockParts {
    readonly name: string | undefined;
    readonly mock: object;
    readonly instanceMembers: MemberTable;
    readonly staticMembers: MemberTable;
    /** Missing on a spy, which can't see `new`. */
    readonly construction: Recorder | undefined;
    /** What the handle stands for as a replacement, if not its class. */
    readonly standsFor?: object;
    /** `Mock.create`: what is set up is how the member is made, so `reset` keeps it. Elsewhere it is a stub. */
    readonly isMadeBySetUp?: boolean;
}

/** What is behind the handle of every kind of mock. */
export class MockState implements Group {
    readonly handle: IMocked<Anything, Anything>;
    /** Mocks of the objects and classes inside this one. */
    readonly nested: MockState[] = [];
    /** Takes a spy off. */
    takeOff: (() => void) | undefined = undefined;
    /** Set by `perInstance`. */
    hasOwnInstances = false;
    /** Unlike `instances`, it outlasts `clear`. */
    hasMadeOwnInstance = false;
    isConstructorSetUp: boolean;

    constructor(readonly parts: MockParts) {
        this.isConstructorSetUp = !parts.isMadeBySetUp;
        this.handle = createHandle(this);
    }

    get label(): string {
        return this.parts.name ?? 'the mock';
    }

    /** Lets `handleOf` find this from one of the mock's own objects, and makes that print short. */
    mark(object: object): void {
        defineHidden(object, GROUP, this);
        if (typeof object === 'function') return;
        const label = this.parts.name === undefined ? '[Mock]' : `[Mock ${this.parts.name}]`;
        defineHidden(object, LABEL, label);
        defineHidden(object, INSPECT, () => label);
    }

    objection(use: Use, recorder: Recorder, _given: unknown): string | undefined {
        const isBypassed = use === 'check' && this.hasMadeOwnInstance && recorder.owner === this.parts.mock;
        // With calls of its own, `.mock` is in use as one more instance.
        if (!isBypassed || recorder.history.list().length > 0) return undefined;
        return (
            `With perInstance, ${recorder.subject} of the class's handle sees no call of any instance.\n` +
            'Ask an instance: verifyThat(handle.instances[0].member), or handleOf(instance).withFunction(name)'
        );
    }

    /** Throws for a spy. */
    construction(who: string): Recorder {
        if (this.parts.construction !== undefined) return this.parts.construction;
        throw cannotSeeNew(who);
    }

    instances(): object[] {
        const calls = this.parts.construction?.history.list() ?? [];
        return calls.flatMap(({ isNew, outcome, value }) =>
            isNew && outcome === 'returned' && isObject(value) ? [value] : [],
        );
    }

    ownRecorders(): Recorder[] {
        const { construction, instanceMembers, staticMembers } = this.parts;
        return [...(construction ? [construction] : []), ...instanceMembers.all(), ...staticMembers.all()];
    }

    /** With those of the nested mocks, and of the instances that have their own. */
    recorders(): Recorder[] {
        const states = new Set<MockState>([this]);
        for (const state of states) {
            for (const inner of state.nested) states.add(inner);
            if (!state.hasOwnInstances) continue;
            for (const instance of state.instances()) states.add((groupOf(instance) as MockState | undefined) ?? state);
        }
        return [...new Set([...states].flatMap(state => state.ownRecorders()))];
    }

    silentRecorders(): Recorder[] {
        return [];
    }
}

export function cannotSeeNew(who: string): MisuseError {
    return new MisuseError(
        `${who} needs to see each \`new\`, which a spy can't: the class itself stays in place.\n` + HOW_TO_SEE_NEW,
    );
}
