import type { AnyFunction } from '../../reflection/functions';
import { membersOf } from '../../reflection/members';
import { hasOwn, type Key, lineage } from '../../reflection/properties';
import { stateAround } from '../create';
import { MemberTable } from '../handle/member-table';
import type { MockState } from '../handle/mock-state';
import { giveMember } from '../members/given-members';
import { isStaticOverride } from '../members/overrides';
import { constructReal, recordFields } from './constructed-instances';
import { fillFromPrototype, type StandInRun } from './fill';

/** A class that `Mock.of` has made a stand-in for. */
interface MockedClass {
    readonly run: StandInRun;
    readonly state: MockState;
    readonly real: AnyFunction;
    readonly overrides: object;
}

/** What `new` gives on the stand-in of a class, or on a subclass of it. */
export function instantiate(mocked: MockedClass, newTarget: AnyFunction, args: unknown[]): object {
    const { run, state, real, overrides } = mocked;
    const bare = Object.create(newTarget.prototype as object) as object;
    const own = run.options.perInstance ? mockOfInstance(mocked, bare) : undefined;
    if (!run.options.callThrough) return bare;
    // The real constructor makes its own object, which reaches the members of `bare` by inheriting them.
    const instance = constructReal(real, args, newTarget, own ? bare : (newTarget.prototype as object));
    recordFields(instance, real, (own ?? state).parts.instanceMembers, run.selection, overrides);
    if (own !== undefined) {
        own.handle.mock = instance;
        for (const recorder of own.parts.instanceMembers.all()) recorder.owner = instance;
    }
    return instance;
}

/** Gives `bare` members of its own, but for those that a subclass has replaced. */
function mockOfInstance({ run, state, real, overrides }: MockedClass, bare: object): MockState {
    state.hasMadeOwnInstance = true;
    const options = { ...run.options, name: state.parts.name };
    const table = new MemberTable(bare, options.name, options).announceMembers();
    const own = stateAround(table, options, { standsFor: bare });
    const prototypes = lineage(bare).slice(1);
    const ofSubclasses = prototypes.slice(0, Math.max(0, prototypes.indexOf(state.parts.mock)));
    const isOurs = ([key]: [Key, unknown]): boolean => !ofSubclasses.some(prototype => hasOwn(prototype, key));
    fillFromPrototype(run, own, new Map([...membersOf(real.prototype as object)].filter(isOurs)));
    run.finish();
    for (const [key, given] of [...membersOf(overrides)].filter(isOurs)) {
        if (!isStaticOverride(real, key)) giveMember(table, key, given);
    }
    return own;
}
