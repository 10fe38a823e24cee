import fc from 'fast-check';
import { getCalls, Mock, verifyThat } from 'mockswap';
import { calledWith, failureOf, lineOf, matches, passes, thrownBy } from './thrown';

describe("the stack of an error from Jest's expect", () => {
    it("starts at the user's line, for a failure and for a misuse", () => {
        const send = calledWith([1]);
        for (const times of [2, -1]) {
            const [error, here] = [thrownBy(() => expect(send).wasCalled(times)), new Error()];
            expect(lineOf(error)).toBe(lineOf(here));
        }
    });
});

describe("Jest's fake timers", () => {
    it('make dates that equal real ones', () => {
        const real = new Date(5);
        jest.useFakeTimers({ now: 5 });
        const faked = new Date();
        jest.useRealTimers();
        expect(matches(faked, real)).toBe(true);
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
