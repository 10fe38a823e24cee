import fc from 'fast-check';
import { getCalls, Mock, verifyThat, when } from 'mockswap';
import { calledWith, misuseOf } from '../verify/thrown';

describe('the history', () => {
    it('keeps calls of any number and length apart, whenever it is first read', () => {
        const lengths = fc.array(fc.oneof(fc.nat(6), fc.nat(6), fc.constant(1100)), { maxLength: 30, size: 'max' });
        fc.assert(
            fc.property(lengths, fc.nat(40), (counts, firstRead) => {
                const fn = Mock.fn((...args: number[]) => args.length);
                counts.forEach((count, at) => {
                    if (at === firstRead) getCalls(fn);
                    fn(...new Array(count).fill(at));
                });
                const seen = getCalls(fn).map(({ args, value }) => `${value}: ${args}`);
                expect(seen).toEqual(counts.map((count, at) => `${count}: ${new Array(count).fill(at)}`));
            }),
            { seed: 3, numRuns: 20 },
        );
    });

    it('is not taken for that of a subclass, which is no recorded function', () => {
        const Subclass = class extends (Mock.fn() as any) {};
        expect(misuseOf(() => verifyThat(Subclass as any))).toContain('needs a recorded function');
    });
});

describe('a user who edits mock.calls', () => {
    it('is followed in replacing a call, and the others keep their results', () => {
        const double = Mock.fn((n: number) => 2 * n);
        double(1);
        double(2);
        double.mock.calls[1] = [7];
        const [kept, written] = getCalls(double);
        expect([kept!.args, kept!.value, written!.args, written!.outcome]).toEqual([[1], 2, [7], 'returned']);
        expect(written!.order).toBeGreaterThan(kept!.order);
    });

    it('is followed in adding a call, and what is no list is left out', () => {
        const send = calledWith([1]);
        send.mock.calls.push([2], 3 as any);
        expect(getCalls(send).map(({ args }) => args)).toEqual([[1], [2]]);
    });
});

describe('the lists of .mock', () => {
    it('are live, and have an entry for each call', () => {
        const [fn, self] = [Mock.fn(), {}];
        const { results, contexts, instances, invocationCallOrder } = fn.mock;
        expect([results, contexts, instances, invocationCallOrder]).toEqual([[], [], [], []]);
        fn.call(self);
        expect([results.length, contexts, instances, invocationCallOrder.length]).toEqual([1, [self], [self], 1]);
    });

    it('stay empty when a running call empties them', () => {
        const fn: any = Mock.fn(() => void (fn.mock.results.length = 0));
        fn();
        expect(fn.mock.results).toEqual([]);
    });

    it('tell Vitest that a running call has not settled', () => {
        const fn: any = Mock.fn(() => fn.mock.settledResults[0].type);
        expect(fn()).toBe('incomplete');
    });
});

describe('once stubs for one argument', () => {
    it('can be added again after all were used', () => {
        const find = Mock.fn();
        when(find).isCalledWith(7).once.thenReturn('first');
        const first = find(7);
        when(find).isCalledWith(7).once.thenReturn();
        when(find).isCalledWith(7).once.thenReturn('third');
        when(find).isCalled.thenReturn('other');
        expect([first, find(7), find(7), find(7)]).toEqual(['first', undefined, 'third', 'other']);
    });
});

describe('a function that is set up again', () => {
    it('drops the answer that was given for all its calls', () => {
        const clock = Mock.create<{ hour(): number }>();
        clock.setupFunction('hour');
        when(clock.mock.hour).isCalled.thenReturn(9);
        clock.setupFunction('hour', () => 10);
        expect(clock.mock.hour()).toBe(10);
    });
});

describe('a recorded function under new', () => {
    it('records the instance that it made', () => {
        const Service: any = Mock.fn();
        const made = new Service();
        expect([getCalls(Service)[0]!.value === made, Service.mock.instances[0] === made]).toEqual([true, true]);
    });
});
