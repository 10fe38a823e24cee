import { getCalls, Mock, onCall, when } from 'mockswap';
import { misuseOf, thrownBy } from '../verify/thrown';

describe('getCalls', () => {
    for (const options of [{}, { snapshotArgs: true }]) {
        it(`gives each call's arguments, this, outcome and value, with ${JSON.stringify(options)}`, () => {
            const fn = Mock.fn(undefined, options);
            when(fn).isCalledWith(1, 2).thenReturn('yes');
            when(fn).isCalledWith().thenThrow('no');
            fn.call('self', 1, 2);
            thrownBy(fn);
            const calls = getCalls(fn);
            expect(calls.map(call => ({ ...call, order: call.order - calls[0]!.order }))).toEqual([
                { args: [1, 2], thisValue: 'self', outcome: 'returned', value: 'yes', order: 0 },
                { args: [], thisValue: undefined, outcome: 'threw', value: 'no', order: 1 },
            ]);
            expect(Object.keys(calls[0]!)).toEqual(['args', 'thisValue', 'outcome', 'value', 'order']);
        });
    }

    it('counts order across all mocks', () => {
        const [a, b] = [Mock.fn(), Mock.fn()];
        [a, b, a].forEach(fn => fn());
        expect(getCalls(a).map(call => call.order - getCalls(b)[0]!.order)).toEqual([-1, 1]);
    });

    it('shows calls that are running, and later how each ended', () => {
        let seen: string[] = [];
        const countDown = Mock.fn((n: number): number => {
            if (n > 0) return thrownBy(() => countDown(n - 1));
            seen = getCalls(countDown).map(call => call.outcome);
            throw 7;
        });
        countDown(1);
        expect(seen).toEqual(['running', 'running']);
        expect(getCalls(countDown).map(call => `${call.outcome} ${call.value}`)).toEqual(['returned 7', 'threw 7']);
    });

    it('forgets a call that cleared its own history', () => {
        const fn = Mock.fn((): void => void fn.mockClear());
        fn();
        expect(getCalls(fn)).toEqual([]);
    });

    it('gives only the calls that a verifier matches', () => {
        const users = Mock.auto<{ find(id: number, all: boolean): void }>();
        users.mock.find(1, true);
        users.mock.find(2, false);
        const calls = getCalls(users.withFunction('find').withParameters(2, false));
        expect(calls.map(call => call.args)).toEqual([[2, false]]);
    });

    it('gives copies', () => {
        const fn = Mock.fn();
        fn(1);
        getCalls(fn)[0]!.args[0] = 2;
        expect(fn).wasCalledOnceWith(1);
    });

    it('has the time with timestamps', () => {
        const fn = Mock.fn(undefined, { timestamps: true });
        const before = Date.now();
        fn();
        expect(getCalls(fn)[0]!.time).toBeGreaterThanOrEqual(before);
        expect(getCalls(fn)[0]!.time).toBeLessThanOrEqual(Date.now());
    });

    it('refuses what is no mock, and a member that was never set up', () => {
        expect(misuseOf(() => getCalls(() => 1))).toMatch(
            /^getCalls needs a recorded function or a verifier.*\n.*getCalls\(/,
        );
        expect(misuseOf(() => getCalls(Mock.create<{ find(): void }>().withFunction('find')))).toBe(
            "find was never set up, so nothing about it was recorded.\nAdd setupFunction('find') before the code under test runs.",
        );
    });
});

describe('onCall', () => {
    it('reports the calls of every mock until it is stopped', () => {
        const [seen, hour, users] = [[] as unknown[], Mock.fn(() => 9), Mock.auto({}, { name: 'users' })];
        when(users.mock.find).isCalled.thenThrow('no');
        const stop = onCall(({ name, args, outcome, value }) => seen.push([name, args, outcome, value]));
        hour();
        thrownBy(() => users.mock.find(7));
        stop();
        hour();
        expect(seen).toEqual([
            ['the mock function', [], 'returned', 9],
            ['users.find', [7], 'threw', 'no'],
        ]);
    });

    it('stops each subscription by itself, and takes a mock as its listener', () => {
        const [listener, fn] = [Mock.fn(), Mock.fn()];
        const [stopFirst, stopSecond] = [onCall(listener), onCall(listener)];
        fn();
        stopFirst();
        stopFirst();
        fn();
        stopSecond();
        fn();
        expect(listener).wasCalled(3);
    });

    it('needs a function', () => {
        expect(misuseOf(() => onCall(7 as any))).toBe(
            'onCall needs a function, but got 7.\nFor example: const stop = onCall(call => console.log(call.name, call.args))',
        );
    });
});

describe('Mock.clearAll and Mock.resetAll', () => {
    it('clearAll forgets all calls and keeps the stubs', () => {
        const [fn, users] = [Mock.fn().mockReturnValue(1), Mock.auto()];
        fn();
        users.mock.find();
        Mock.clearAll();
        expect([fn(), getCalls(fn).length, getCalls(users.mock.find).length]).toEqual([1, 1, 0]);
    });

    it('resetAll forgets the stubs and given names too, even if a clearAll follows', () => {
        const [called, named] = [Mock.fn(() => 0).mockReturnValue(1), Mock.fn().mockName('send')];
        called();
        Mock.resetAll();
        Mock.clearAll();
        expect([called(), getCalls(called).length, named.getMockName()]).toEqual([0, 1, 'Mock.fn()']);
    });

    it('leave what is set up after them', () => {
        const [stubbed, named] = [Mock.fn(), Mock.fn()];
        Mock.resetAll();
        stubbed.mockReturnValue(1);
        named.mockName('send');
        Mock.clearAll();
        expect([stubbed(), named.getMockName()]).toEqual([1, 'send']);
    });
});
