import { ignoringRunner, type MockOptions } from '../calls/recorder';
import { MemberTable } from './handle/member-table';
import { type MockParts, MockState } from './handle/mock-state';
import { createMockClass } from './members/mock-class';

/** A mock around `instanceMembers`, with a class whose `new` gives the mock itself. */
export function stateAround(instanceMembers: MemberTable, options: MockOptions, more?: Partial<MockParts>): MockState {
    const mock = instanceMembers.object;
    const construction = createMockClass(mock, options);
    const staticMembers = new MemberTable(construction.fn, options.name, options).announceMembers();
    const state = new MockState({ name: options.name, mock, instanceMembers, staticMembers, construction, ...more });
    state.mark(mock);
    state.mark(construction.fn);
    return state;
}

/** `Mock.create`: only the members that are set up. */
export function createEmpty(given: MockOptions): MockState {
    const options = ignoringRunner(given);
    return stateAround(new MemberTable({}, options.name, options).announceMembers(), options, { isMadeBySetUp: true });
}
