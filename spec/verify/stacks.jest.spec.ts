import { explain, getCalls, m, Mock, verifyInOrder, verifyNoOtherCalls, verifyThat, when } from 'mockswap';
import { calledWith, failureOf, lineOf, thrownBy } from './thrown';

describe("an error's stack", () => {
    const [send, strict] = [calledWith(), Mock.auto({}, { strict: true })];
    beforeEach(() => void send.mockClear()(1));
    const broken = m.validates(() => JSON.parse(''));
    const ATTEMPTS: Record<string, [() => unknown, Error]> = {
        verifyThat: [() => verifyThat(send).wasCalled(2), new Error()],
        verifyInOrder: [() => verifyInOrder(send, send), new Error()],
        verifyNoOtherCalls: [() => verifyNoOtherCalls(send), new Error()],
        'a strict mock': [() => strict.mock.find(), new Error()],
        when: [() => when(() => 1), new Error()],
        isCalledWith: [() => when(send).isCalledWith(m.rest(), 1), new Error()],
        thenPreserve: [() => when(send).isCalled.thenPreserve(), new Error()],
        'a matcher': [() => m.isOneOf([]), new Error()],
        'a predicate that throws': [() => verifyThat(send).wasCalledWith(broken), new Error()],
        'a factory': [() => Mock.of({}, { only: ['a'] }), new Error()],
        "Jest's spelling": [() => send.mockName(1 as any), new Error()],
    };
    for (const [name, [attempt, here]] of Object.entries(ATTEMPTS)) {
        it(`starts at the user's line for ${name}`, () => {
            expect(lineOf(thrownBy(attempt))).toBe(lineOf(here));
        });
    }
});

describe('callSites', () => {
    it('remembers the line of each call, also through a built-in', () => {
        const fn = Mock.fn(undefined, { callSites: true });
        const [, , here] = [fn(), [1].map(fn), new Error()];
        const sites = getCalls(fn).map(call => call.callSite!.replace(/:\d+$/, ''));
        expect(sites).toEqual([lineOf(here), lineOf(here)]);
    });

    it('remembers the line in a function that has no name', () => {
        const fn = Mock.fn(undefined, { callSites: true });
        const here = (() => [fn(), new Error()] as const)()[1];
        expect(getCalls(fn)[0]!.callSite!.replace(/:\d+$/, '')).toBe(lineOf(here));
    });

    it('shows it in a failure and in explain', () => {
        const box = Mock.auto({}, { callSites: true });
        box.setupProperty('size', 1);
        box.mock.size;
        const site = `\n     at ${getCalls(box.withGetter('size'))[0]!.callSite}`;
        expect(failureOf(() => verifyThat(box.withGetter('size')).wasNotCalled())).toContain(`once:\n  1. size${site}`);
        expect(explain(box)).toContain(`size returned 1${site}`);
    });
});
