import fc from 'fast-check';
import { explain, getCalls, m, Mock, verifyInOrder, verifyNoOtherCalls, verifyThat, when } from 'mockswap';
import { calledWith, failureOf, passes, thrownBy } from './thrown';

/** The line of the top frame, if that is in this file. Jest's reports leave out the frames of its own `expect`. */
function lineOf(error: Error) {
    const top = error.stack!.match(/^ +at .*/gm)!.find(frame => !/node_modules.expect.build/.test(frame));
    return /under-jest\.jest\.spec\.ts:(\d+)/.exec(top!)?.[1];
}

describe("an error's stack", () => {
    const [send, strict] = [calledWith([1]), Mock.auto({}, { strict: true })];
    const broken = m.validates(() => JSON.parse(''));
    const ATTEMPTS: Record<string, [() => unknown, Error]> = {
        verifyThat: [() => verifyThat(send).wasCalled(2), new Error()],
        expect: [() => expect(send).wasCalled(2), new Error()],
        'a misused expect': [() => expect(send).wasCalled(-1), new Error()],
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
    it.each(Object.entries(ATTEMPTS))("starts at the user's line for %s", (_name, [attempt, here]) => {
        expect(lineOf(thrownBy(attempt))).toBe(lineOf(here)!.toString());
    });
});

describe('callSites', () => {
    it('remembers the line of each call, also through a built-in', () => {
        const fn = Mock.fn(undefined, { callSites: true });
        const [, , here] = [fn(), [1].map(fn), new Error()];
        const sites = getCalls(fn).map(call => call.callSite!.replace(/:\d+$/, ''));
        expect(sites).toEqual([`${__filename}:${lineOf(here)}`, `${__filename}:${lineOf(here)}`]);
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

describe('timestamps', () => {
    it('are real under fake timers', () => {
        const [fn, before] = [Mock.fn(undefined, { timestamps: true }), Date.now()];
        jest.useFakeTimers({ now: 0 });
        fn();
        jest.useRealTimers();
        expect(getCalls(fn)[0]!.time).toBeGreaterThanOrEqual(before);
    });
});

describe('a check and its negation', () => {
    it('says what should not have happened', () => {
        const headOf = (check: () => unknown) => thrownBy(check).message.split('\n')[0];
        const send = calledWith([1]);
        expect([
            headOf(() => expect(send).not.wasCalled()),
            headOf(() => expect(send).not.wasCalledOnceWith(1)),
            headOf(() => expect(send).not.wasLastCalledWith(1)),
            headOf(() => expect(send).not.wasNotCalledWith(2)),
        ]).toEqual([
            'Expected send not to be called.',
            'Expected send not to be called once with (1).',
            'Expected send not to be called with (1) in its last call.',
            'Expected send to be called with (2).',
        ]);
    });

    it('never agree, and expect speaks the words of verifyThat', () => {
        const args = fc.array(fc.constantFrom(0, 1), { maxLength: 2 });
        const check = fc.oneof(
            fc.tuple(
                fc.constantFrom('wasCalled', 'wasCalledOnce', 'wasCalledAtLeastOnce', 'wasNotCalled'),
                fc.constant([]),
            ),
            fc.tuple(fc.constant('wasCalled'), fc.tuple(fc.nat(3))),
            fc.tuple(
                fc.constantFrom('wasCalledWith', 'wasCalledOnceWith', 'wasNotCalledWith', 'wasLastCalledWith'),
                args,
            ),
            fc.tuple(
                fc.constantFrom('wasCalledTimesWith', 'wasNthCalledWith'),
                fc.tuple(fc.integer({ min: 1, max: 3 }), args).map(([n, rest]) => [n, ...rest]),
            ),
        );
        fc.assert(
            fc.property(fc.array(args, { maxLength: 3 }), check, (calls, [name, given]) => {
                const send = calledWith(...calls);
                const on = (checks: any) => () => checks[name](...given);
                const holds = passes(on(verifyThat(send)));
                on(holds ? expect(send) : expect(send).not)();
                const { message } = thrownBy(on(holds ? expect(send).not : expect(send)));
                if (!holds) expect(message).toBe(failureOf(on(verifyThat(send))));
            }),
            { seed: 3, numRuns: 300 },
        );
    });
});
