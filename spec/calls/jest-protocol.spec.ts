import { getCalls, Mock, mocked, verifyThat, when } from 'mockswap';
import { misuseOf, thrownBy } from '../verify/thrown';

describe("Jest's spelling of stubs", () => {
    it('returns, runs and chains', () => {
        const fn = Mock.fn()
            .mockReturnValue('always')
            .mockReturnValueOnce('first')
            .mockImplementationOnce(n => n + 1);
        expect([fn(1), fn(1), fn(1), fn(1)]).toEqual(['first', 2, 'always', 'always']);
        expect([fn.mockImplementation(n => -n)(1), fn(2)]).toEqual([-1, -2]);
        expect(fn.mockImplementation()(1)).toBeUndefined();
        expect(fn.mockReturnThis().call('self')).toBe('self');
    });

    it('resolves and rejects', async () => {
        const fn = Mock.fn().mockResolvedValue(1).mockResolvedValueOnce(2).mockRejectedValueOnce(3);
        expect(await Promise.allSettled([fn(), fn(), fn(), fn.mockRejectedValue(4)()])).toEqual([
            { status: 'fulfilled', value: 2 },
            { status: 'rejected', reason: 3 },
            { status: 'fulfilled', value: 1 },
            { status: 'rejected', reason: 4 },
        ]);
    });

    it('keeps the stubs on mockClear', () => {
        const fn = Mock.fn().mockReturnValue(1);
        fn();
        expect([fn.mockClear().mock.calls.length, fn()]).toEqual([0, 1]);
    });

    for (const method of ['mockReset', 'mockRestore', Symbol.dispose] as const) {
        it(`goes back to how the function was created on ${String(method)}`, () => {
            const fn = Mock.fn(() => 1, { name: 'hour' }).mockName('renamed');
            when(fn).isCalledWith().thenReturn(2);
            fn();
            fn[method]();
            expect([getCalls(fn).length, fn(), fn.getMockName()]).toEqual([0, 1, 'hour']);
        });
    }

    it('lets a spy call through again on mockReset, and takes that one member off on mockRestore', () => {
        const hour = () => 9;
        const clock = { hour, minute: () => 30 };
        Mock.spy(clock);
        mocked(clock.hour).mockReturnValue(1).mockReset();
        expect([clock.hour(), clock.hour === hour]).toEqual([9, false]);
        mocked(clock.hour).mockRestore();
        expect(clock.hour).toBe(hour);
        verifyThat(clock.minute).wasNotCalled();
    });

    it('names the function, for failures too', () => {
        const fn = Mock.fn();
        expect([fn.getMockName(), String(fn)]).toEqual(['Mock.fn()', '[Mock function]']);
        fn.mockName('send');
        expect([fn.getMockName(), String(fn)]).toEqual(['send', '[Mock function send]']);
        expect(thrownBy(() => verifyThat(fn).wasCalled()).message).toContain('Expected send to be called');
    });

    it('refuses wrong input', () => {
        const fn = Mock.fn();
        const { mockClear } = fn;
        expect([() => fn.mockImplementation(9 as any), () => fn.mockName(9 as any), mockClear].map(misuseOf)).toEqual([
            'mockImplementation needs a function, but got 9.\nFor example: fn.mockImplementation(() => 9)',
            "mockName needs a string, but got 9.\nFor example: fn.mockName('send')",
            'This method was taken off its mock. Call it on the mock: afterEach(() => fn.mockClear())',
        ]);
        expect(misuseOf(() => mocked(() => 1))).toMatch(/^mocked needs a recorded function.*\n.*mocked\(users/);
    });
});

describe("a recorded function's .mock", () => {
    for (const isReadEarly of [true, false]) {
        it(`lists the calls ${isReadEarly ? 'as they come' : 'afterwards'}`, () => {
            const fn = Mock.fn<(...args: unknown[]) => unknown>().mockImplementationOnce(() => {
                throw 'no';
            });
            const early = isReadEarly ? fn.mock : undefined;
            thrownBy(() => fn.call('a', 1));
            fn.mockReturnValue('yes').call('b', 2, 3);
            const { calls, results, contexts, instances, lastCall, invocationCallOrder } = early ?? fn.mock;
            expect<unknown>({ calls, results, contexts, instances, lastCall }).toEqual({
                calls: [[1], [2, 3]],
                results: [
                    { type: 'throw', value: 'no' },
                    { type: 'return', value: 'yes' },
                ],
                contexts: ['a', 'b'],
                instances: ['a', 'b'],
                lastCall: [2, 3],
            });
            expect(invocationCallOrder).toEqual(getCalls(fn).map(call => call.order));
        });
    }

    it('has no last call at first', () => {
        expect(Mock.fn().mock.lastCall).toBeUndefined();
    });

    it('shows a call that is running as incomplete, and completes it', () => {
        const fn = Mock.fn((): string => fn.mock.results[0]!.type);
        expect([fn(), fn.mock.results]).toEqual(['incomplete', [{ type: 'return', value: 'incomplete' }]]);
    });

    it('lists what new made', () => {
        const Point = Mock.fn(class {});
        const { instances } = Point.mock;
        const point = new Point();
        expect(instances[0]).toBe(point);
    });

    it('follows a user who empties mock.calls', () => {
        const fn = Mock.fn();
        fn(1);
        fn.mock.calls.length = 0;
        fn(2);
        expect(fn).wasCalledOnceWith(2);
    });

    it('tells Vitest how our own promises settle, and refuses to guess about others', async () => {
        const fn = Mock.fn().mockResolvedValueOnce(1).mockRejectedValueOnce(2).mockReturnValueOnce(3);
        await Promise.allSettled([fn(), fn(), fn()]);
        when(fn).isCalled.once.thenThrow(4);
        thrownBy(fn);
        const settled = () => (fn.mock as any).settledResults;
        expect(settled()).toEqual([
            { type: 'fulfilled', value: 1 },
            { type: 'rejected', value: 2 },
            { type: 'fulfilled', value: 3 },
            { type: 'rejected', value: 4 },
        ]);
        await fn.mockResolvedValue(Promise.resolve(5))();
        expect(misuseOf(settled)).toBe(
            'mockswap adds no handler to a promise that your code returned, since that would hide an unhandled ' +
                'rejection, so toHaveResolved and its kin cannot see how it settled.\n' +
                'Await the result instead: await expect(fn.mock.results[0].value).resolves.toEqual(wanted)',
        );
    });
});
