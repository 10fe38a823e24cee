import { handleOf, Mock, swap, verifyThat, when } from 'mockswap';
import { Fake, type FakeOptions } from 'mockswap/fake';
import { misuseOf } from '../misuse-of';

declare const jest: any, vi: any, jasmine: any;

/** Runs `body` under the fake clock of whichever runner this is. */
function withClock(body: (advance: (ms: number) => void) => void) {
    const timers = typeof jest !== 'undefined' ? jest : typeof vi !== 'undefined' ? vi : undefined;
    if (timers) timers.useFakeTimers();
    else jasmine.clock().install().mockDate();
    try {
        body(ms => (timers ? timers.advanceTimersByTime(ms) : jasmine.clock().tick(ms)));
    } finally {
        if (timers) timers.useRealTimers();
        else jasmine.clock().uninstall();
    }
}

/** A class whose members count from 1 with each value that they draw. */
function counting(options: FakeOptions) {
    let drawn = 0;
    const next = () => ++drawn;
    return class Counter {
        @Fake(next, options) find(..._: unknown[]): number {
            return 0;
        }
        @Fake(next, options) async load(): Promise<number> {
            return 0;
        }
        @Fake(next, options) get owner(): number {
            return 0;
        }
    };
}

describe('the cache of @Fake', () => {
    it('is off by default', () => {
        const { find } = new (counting({}))();
        expect([find(), find()]).toEqual([1, 2]);
    });

    it('keeps a value for each argument list, compared deeply, and still records each call', () => {
        const { find } = new (counting({ cached: true }))();
        const lists = [[1], ['1'], [1, undefined], [], [{ id: 1 }], [new Map([[1, 2]])], [NaN]];
        expect(lists.map(args => find(...args))).toEqual([1, 2, 3, 4, 5, 6, 7]);
        expect([find(1), find({ id: 1 }), find(new Map([[1, 2]])), find(NaN)]).toEqual([1, 5, 6, 7]);
        verifyThat(find).wasCalled(11);
    });

    it('goes by the arguments as they were', () => {
        const { find } = new (counting({ cached: true }))();
        const query = { page: 1 };
        find(query);
        query.page = 2;
        expect([find(query), find({ page: 1 })]).toEqual([2, 1]);
    });

    it('is apart for each member and each instance, in subclasses too', async () => {
        const Counter = counting({ cached: true });
        const [first, second] = [new Counter(), new (class extends Counter {})()];
        expect([first.owner, second.owner, first.find(), await first.load()]).toEqual([1, 2, 3, 4]);
        expect([first.owner, second.owner, first.find(), await first.load()]).toEqual([1, 2, 3, 4]);
    });

    it("follows the runner's fake clock, from the draw and not from the last use", () =>
        withClock(advance => {
            const counter = new (counting({ cached: true, maxAge: 1000 }))();
            expect([0, 999, 1, 999, 1].map(ms => (advance(ms), counter.owner))).toEqual([1, 1, 2, 2, 3]);
        }));

    it('sets no timer', () => {
        const setTimer = Mock.fn();
        const swapped = swap(globalThis, { setTimeout: setTimer, setInterval: setTimer });
        new (counting({ cached: true, maxAge: 1000 }))().find();
        swapped.restore();
        verifyThat(setTimer).wasNotCalled();
    });

    it('drops the value that was unused for longest', () => {
        const { find } = new (counting({ cached: true, maxEntries: 2 }))();
        expect(['a', 'b', 'a', 'c', 'a', 'b'].map(key => find(key))).toEqual([1, 2, 1, 3, 1, 4]);
    });

    it('holds 100 values by default', () => {
        const { find } = new (counting({ cached: true }))();
        for (let key = 1; key <= 101; key++) find(key);
        expect([find(2), find(1)]).toEqual([2, 102]);
    });

    it('keeps nothing with a limit of 0', () => {
        for (const limit of [{ maxAge: 0 }, { maxEntries: 0 }]) {
            const { find } = new (counting({ cached: true, ...limit }))();
            expect([find(), find()]).toEqual([1, 2]);
        }
    });

    it('gives way to a stub, outlasts a clear and is emptied by a reset', () => {
        const counter = new (counting({ cached: true }))();
        counter.find();
        when(counter.find).isCalled.once.thenReturn(-1);
        handleOf(counter).clear();
        expect([counter.find(), counter.find()]).toEqual([-1, 1]);
        handleOf(counter).reset();
        expect(counter.find()).toBe(2);
        Mock.resetAll();
        expect(counter.find()).toBe(3);
    });

    it('refuses limits that are none, and options that would do nothing', () => {
        const refusal = (options: unknown) => misuseOf(() => counting(options as FakeOptions));
        for (const bad of [-1, NaN, '5']) {
            expect(refusal({ cached: true, maxAge: bad })).toContain('a number of milliseconds, 0 or more');
            expect(refusal({ cached: true, maxEntries: bad })).toContain('a whole number, 0 or more');
        }
        expect(refusal({ cache: true })).toContain("has no option 'cache'");
        expect(refusal({ maxAge: 5 })).toContain('the cache, which is off');
        expect(misuseOf(() => Fake(undefined, { cached: true }))).toContain('has no generator');
    });
});
