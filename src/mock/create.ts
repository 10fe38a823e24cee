import { ignoringRunner, type MockOptions } from '../calls/recorder';
import { createMockClass } from './mock-class';
import { type MockParts, MockState } from './mock-state';
import { Side } from './side';

/** A mock around `instanceSide`, with a class whose `new` gives the mock itself. */
export function stateAround(instanceSide: Side, options: MockOptions, more?: Partial<MockParts>): MockState {
    const mock = instanceSide.object;
    const construction = createMockClass(mock, options);
    const staticSide = new Side(construction.fn, options.name, options).announceMembers();
    const state = new MockState({ name: options.name, mock, instanceSide, staticSide, construction, ...more });
    state.mark(mock);
    state.mark(construction.fn);
    return state;
}

/** `Mock.create`: only the members that are set up. */
export function createEmpty(given: MockOptions): MockState {
    const options = ignoringRunner(given);
    return stateAround(new Side({}, options.name, options).announceMembers(), options, { isMadeBySetUp: true });
}
