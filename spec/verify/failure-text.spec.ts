import { m, Mock, verifyThat } from 'mockswap';
import { calledWith, failureOf, lines } from './thrown';

const failure = (calls: unknown[][], check: (checks: ReturnType<typeof verifyThat<any>>) => void) =>
    failureOf(() => check(verifyThat(calledWith(...calls))));

describe('a failure', () => {
    it('shows what was wanted, what happened, and where the closest call differs', () => {
        const mailer = Mock.auto({}, { name: 'mailer' });
        mailer.mock.send('ada@example.org', { subject: 'Hello' });
        mailer.mock.send('bob@example.org', { subject: 'Bye' });
        expect(
            failureOf(() => verifyThat(mailer.mock.send).wasCalledOnceWith('ada@example.org', { subject: 'Hi' })),
        ).toBe(
            lines(
                "Expected mailer.send to be called once with ('ada@example.org', { subject: 'Hi' }).",
                'It was called 2 times, 0 matching:',
                "  1. ('ada@example.org', { subject: 'Hello' })   <- closest: argument 2 .subject is 'Hello', wanted 'Hi'",
                "  2. ('bob@example.org', { subject: 'Bye' })",
            ),
        );
    });

    it('says that there was no call', () => {
        expect(failureOf(() => verifyThat(Mock.fn()).wasCalled())).toBe(
            'Expected the mock function to be called at least once.\nIt was never called.',
        );
    });

    it('lists the calls where the count is wrong', () => {
        expect(failure([[1], []], send => send.wasCalled(3))).toBe(
            lines('Expected send to be called 3 times.', 'It was called 2 times:', '  1. (1)', '  2. ()'),
        );
        expect(failure([[1]], send => send.wasNotCalled())).toBe(
            lines('Expected send not to be called.', 'It was called once:', '  1. (1)'),
        );
    });

    it('marks the calls that match', () => {
        expect(failure([[1], [2]], send => send.wasNotCalledWith(2))).toBe(
            lines(
                'Expected send not to be called with (2).',
                'It was called 2 times, 1 matching:',
                '  1. (1)',
                '  2. (2)   <- matches',
            ),
        );
        expect(failure([[1], [2]], send => send.wasCalledOnceWith(1))).toBe(
            lines(
                'Expected send to be called once with (1).',
                'It was called 2 times, 1 matching:',
                '  1. (1)   <- matches',
                '  2. (2)',
            ),
        );
        expect(failure([[1], [2]], send => send.wasCalledTimesWith(2, 1))).toBe(
            lines(
                'Expected send to be called 2 times with (1).',
                'It was called 2 times, 1 matching:',
                '  1. (1)   <- matches',
                '  2. (2)   <- closest: argument 1 is 2, wanted 1',
            ),
        );
    });

    it('points at the one call that was asked about', () => {
        const happened = lines('It was called 2 times:', '  1. (1)', '  2. (2)');
        const remark = '   <- argument 1 is 2, wanted 1';
        expect(failure([[1], [2]], send => send.wasNthCalledWith(2, 1))).toBe(
            `Expected send to be called with (1) in call 2.\n${happened}${remark}`,
        );
        expect(failure([[1], [2]], send => send.wasLastCalledWith(1))).toBe(
            `Expected send to be called with (1) in its last call.\n${happened}${remark}`,
        );
        expect(failure([[1], [2]], send => send.wasNthCalledWith(3, 1))).toBe(
            `Expected send to be called with (1) in call 3.\n${happened}`,
        );
    });

    it('names an argument too many or too few', () => {
        expect(failure([[undefined]], send => send.wasCalledWith())).toBe(
            lines(
                'Expected send to be called at least once with no arguments.',
                'It was called once, 0 matching:',
                '  1. (undefined)   <- closest: argument 1 is undefined, wanted it absent (a last m.rest() allows it)',
            ),
        );
        expect(failure([[1]], send => send.wasCalledWith(1, m.anything()))).toContain(
            'argument 2 is missing, wanted m.anything()',
        );
    });

    it('takes as closest the first call with the fewest and smallest differences', () => {
        const closest = (calls: unknown[][], ...wanted: unknown[]) =>
            /(\d)\. .*closest/.exec(failure(calls, send => send.wasCalledWith(...wanted)))![1];
        expect(
            closest(
                [
                    [0, 0],
                    [1, 0],
                    [0, 2],
                ],
                1,
                2,
            ),
        ).toBe('2');
        expect(closest([[null], [{ a: 0, b: 0 }], [{ a: 1, b: 0 }]], { a: 1, b: 2 })).toBe('3');
        expect(closest([[null], [{ a: 0, b: 0, c: 0 }]], { a: 1, b: 2, c: 3 })).toBe('2');
        expect(closest([[0, 0, 0], [0]], 1, m.rest())).toBe('1');
    });

    it('names the first argument that differs', () => {
        expect(failure([[0, 0]], send => send.wasCalledWith(1, 2))).toContain('closest: argument 1 is 0, wanted 1');
    });

    it('says which calls a strict verifier does not allow', () => {
        const users = Mock.auto();
        users.mock.find(1);
        users.mock.find(2);
        expect(failureOf(() => verifyThat(users.withFunction('find').withParameters(1).strict()).wasCalledOnce())).toBe(
            lines(
                'Expected find to be called once with (1), and in no other way.',
                'It was called 2 times, 1 matching:',
                '  1. (1)   <- matches',
                '  2. (2)   <- not allowed: argument 1 is 2, wanted 1',
            ),
        );
    });

    it("shows both a verifier's parameters and the check's", () => {
        const users = Mock.auto();
        users.mock.find(1);
        const numbers = users.withFunction('find').withParameters(m.anyNumber());
        expect(failureOf(() => verifyThat(numbers).wasCalledWith(2))).toBe(
            lines(
                'Expected find to be called at least once with (m.anyNumber()) and with (2).',
                'It was called once, 0 matching:',
                '  1. (1)   <- closest: argument 1 is 1, wanted 2',
            ),
        );
    });

    it('speaks of reading, setting and constructing', () => {
        class Box {
            get size() {
                return 1;
            }
            set size(_size) {}
        }
        const box = Mock.of(Box);
        box.mock.size;
        box.mock.size = 2;
        expect(
            [box.withGetter('size'), box.withSetter('size'), box.withConstructor()].map(verifier =>
                failureOf(() => verifyThat(verifier).wasCalled(2)),
            ),
        ).toEqual([
            'Expected Box.size to be read 2 times.\nIt was read once.',
            'Expected Box.size to be set 2 times.\nIt was set once:\n  1. (2)',
            'Expected Box to be constructed 2 times.\nIt was never constructed.',
        ]);
    });

    it('stays a screenful after 100,000 calls, and keeps the closest', () => {
        const send = calledWith();
        for (let n = 1; n <= 100_000; n++) send(n, 'a');
        expect(failureOf(() => verifyThat(send).wasCalledWith(50_000, 'b'))).toBe(
            lines(
                "Expected send to be called at least once with (50000, 'b').",
                'It was called 100000 times, 0 matching:',
                ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map(n => `  ${n}. (${n}, 'a')`),
                '  ... 49990 more calls',
                "  50000. (50000, 'a')   <- closest: argument 2 is 'a', wanted 'b'",
                '  ... 50000 more calls',
            ),
        );
    });

    it('shows the first calls beside at most five that match', () => {
        const calls = Array.from({ length: 30 }, (_, at) => [at >= 20]);
        const shown = failure(calls, send => send.wasNotCalledWith(true)).match(/^ {2}\d+/gm)!;
        expect(shown.map(Number)).toEqual([1, 2, 3, 4, 5, 21, 22, 23, 24, 25]);
    });

    it('looks at each call a fixed number of times, however many there are', () => {
        const looksAt = (count: number) => {
            let looks = 0;
            const send = calledWith(...Array.from({ length: count }, (_, n) => [n]));
            failureOf(() => verifyThat(send).wasCalledWith(m.validates(() => ++looks < 0)));
            return looks;
        };
        expect([looksAt(10), looksAt(1000)]).toEqual([20, 2000]);
    });
});
