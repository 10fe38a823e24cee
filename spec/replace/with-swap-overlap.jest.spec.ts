import { AsyncResource } from 'node:async_hooks';
import { Mock, restoreAll, swap, withSwap } from 'mockswap';
import { misuseOf } from '../misuse-of';

const real = () => 15;
const later = <T>(body: () => T) => new Promise<T>(resolve => setTimeout(() => resolve(body())));

describe('withSwap beside other swaps of the name', () => {
    it('gives each of three overlapping bodies its own fake, and other code what lies under them', async () => {
        const clock = { hour: real };
        swap(clock, { hour: () => 12 });
        const bodies = [7, 8, 9].map(hour => withSwap(clock, { hour: () => hour }, () => later(() => clock.hour())));
        expect([clock.hour(), ...(await Promise.all(bodies))]).toEqual([12, 7, 8, 9]);
    });

    it('gives other code the real function, once a swap under it is off', async () => {
        const clock = { hour: real };
        const under = swap(clock, { hour: () => 12 });
        const bodies = [8, 9].map(hour => withSwap(clock, { hour: () => hour }, () => later(() => {})));
        under.restore();
        expect(clock.hour()).toBe(15);
        await Promise.all(bodies);
    });

    it('leaves a kept function what the code around it had', () => {
        const clock = { hour: real };
        const kept = withSwap(clock, { hour: () => 8 }, () => withSwap(clock, { hour: () => 9 }, () => clock.hour));
        expect(kept()).toBe(8);
    });

    it("is not taken for another body's", async () => {
        const [clock, other] = [{ hour: real }, { run() {} }];
        const body = withSwap(clock, { hour: () => 9 }, () => later(() => {}));
        expect(withSwap(other, { run() {} }, () => clock.hour())).toBe(15);
        await body;
    });

    it("keeps the real class's instances its own", () => {
        class Clock {}
        const module = { Clock };
        expect(withSwap(module, { Clock: class {} }, () => new Clock() instanceof module.Clock)).toBe(true);
    });

    it('says what to use for a plain value', () => {
        expect(misuseOf(() => withSwap({ zone: 'UTC' }, { zone: 'CET' }, () => {}))).toContain(
            'Use swap, in a test that runs alone.',
        );
    });
});

describe("a callback that outlasts withSwap's body", () => {
    /** A function that runs its argument as a callback of the body, which has ended. */
    function callbackOf(target: object, replacements: object): <T>(run: () => T) => T {
        const resource = withSwap(target, replacements, () => new AsyncResource('late'));
        return run => resource.runInAsyncScope(run);
    }

    it('gets the fake, and leaves the target as it was', () => {
        const clock = { hour: real };
        const late = callbackOf(clock, { hour: () => 9 });
        expect([late(() => clock.hour()), late(() => clock.hour()), clock.hour]).toEqual([9, 9, real]);
    });

    it('gets the fakes of the bodies around it too', () => {
        const clock = { hour: real, minute: real };
        const late = withSwap(clock, { hour: () => 8, minute: () => 0 }, () => callbackOf(clock, { hour: () => 9 }));
        expect([late(() => [clock.hour(), clock.minute()]), clock.hour]).toEqual([[9, 0], real]);
    });

    it('is under a swap that was made since', () => {
        const clock = { hour: real };
        const late = callbackOf(clock, { hour: () => 9 });
        swap(clock, { hour: () => 12 });
        expect(late(() => clock.hour())).toBe(12);
    });

    it('gets none after the undo, while that of a later body does', () => {
        const clock = { hour: real };
        const first = callbackOf(clock, { hour: () => 8 });
        restoreAll();
        const second = callbackOf(clock, { hour: () => 9 });
        expect([first(() => clock.hour()), second(() => clock.hour())]).toEqual([15, 9]);
    });

    it('gets the real function where the target was frozen since', () => {
        const clock = { hour: real };
        const late = callbackOf(clock, { hour: () => 9 });
        Object.freeze(clock);
        expect(late(() => clock.hour())).toBe(15);
    });
});

describe("what withSwap's body returns", () => {
    const around = <T>(clock: object, body: () => T): any => withSwap(clock, { hour: () => 9 }, body);

    it('is started inside the scope, where it is a thenable', async () => {
        const clock = { hour: real };
        expect(await around(clock, () => ({ then: (resolve: any) => resolve(clock.hour()) }))).toBe(9);
    });

    it('ends the swap at once, unless it is a whole generator that is open to change', () => {
        const methods = { [Symbol.iterator]() {}, next() {}, return() {} };
        const results = [
            { next() {}, return() {} },
            { ...methods, next: 1 },
            { [Symbol.iterator]() {}, next() {} },
            Object.freeze({ ...methods }),
            Mock.of(methods).mock,
        ];
        for (const result of results) {
            const clock = { hour: real };
            around(clock, () => result);
            expect(clock.hour).toBe(real);
        }
    });

    it('is left as it was, once it is done', async () => {
        const clock = { hour: real };
        const next = () => ({ done: true });
        const iterator = around(clock, () => ({ [Symbol.iterator]() {}, next, return() {} }));
        expect(['throw' in iterator, iterator.return(), clock.hour === real]).toEqual([false, undefined, false]);
        iterator.next();
        expect([iterator.next, clock.hour]).toEqual([next, real]);

        const generator = around(clock, async function* () {});
        await generator.next();
        expect([Object.getOwnPropertyNames(generator), clock.hour]).toEqual([[], real]);
    });
});
