import { m, MisuseError, Mock, proxyModule, registerMock, restoreAll, swap, verifyThat, withSwap } from 'mockswap';
import { misuseOf } from '../misuse-of';

class Clock {
    hour() {
        return 15;
    }
}

describe('withSwap with a body that is not async', () => {
    const makeClock = () => ({ hour: () => 15, zone: 'UTC', Clock });

    it('gives what the body returns, and leaves the target as it was', () => {
        const clock = makeClock();
        const before = Object.getOwnPropertyDescriptors(clock);
        expect(withSwap(clock, { hour: () => 9 }, () => clock.hour())).toBe(9);
        expect(Object.getOwnPropertyDescriptors(clock)).toEqual(before);
    });

    it('ends where the body throws', () => {
        const clock = makeClock();
        const fail = () => {
            throw new MisuseError('failed');
        };
        expect(misuseOf(() => withSwap(clock, { hour: () => 9 }, fail))).toBe('failed');
        expect(clock.hour()).toBe(15);
    });

    it('nests', () => {
        const clock = makeClock();
        const inner = () => withSwap(clock, { hour: () => 2 }, () => clock.hour());
        expect(withSwap(clock, { hour: () => 1 }, () => [clock.hour(), inner(), clock.hour()])).toEqual([1, 2, 1]);
    });

    it('swaps a class', () => {
        const clock = makeClock();
        class Fake {
            hour = () => 9;
        }
        const made = withSwap(clock, { Clock: Fake }, () => new clock.Clock());
        expect([made instanceof Fake, made.hour(), clock.Clock === Clock]).toEqual([true, 9, true]);
    });

    it('keeps this, and records on a mock', () => {
        const [clock, hour] = [new Clock(), Mock.fn(() => 9)];
        withSwap(Clock.prototype, { hour }, () => clock.hour());
        verifyThat(hour).wasCalledOnce();
        expect(hour.mock.contexts[0]).toBe(clock);
    });

    it('lets the fake be stubbed and verified through the target', () => {
        const clock = makeClock();
        withSwap(clock, { hour: Mock.fn(() => 9) }, () => {
            clock.hour();
            verifyThat(clock.hour).wasCalledOnce();
        });
    });

    it('gives the original to a reference that is kept past the body', () => {
        const clock = makeClock();
        expect(withSwap(clock, { hour: () => 9 }, () => clock.hour)()).toBe(15);
    });

    it('lies over an earlier swap, and under a later one', () => {
        const clock = makeClock();
        swap(clock, { hour: () => 1 });
        const seen = withSwap(clock, { hour: () => 2 }, () => {
            const first = clock.hour();
            swap(clock, { hour: () => 3 });
            return [first, clock.hour()];
        });
        expect([...seen, clock.hour()]).toEqual([2, 3, 3]);
    });

    it('is ended by restoreAll', () => {
        const clock = makeClock();
        expect(withSwap(clock, { hour: () => 9 }, () => (restoreAll(), clock.hour()))).toBe(15);
    });

    it('reaches those who hold an export of a proxied module', () => {
        const proxy = proxyModule(makeClock());
        const { hour } = proxy;
        expect([withSwap(proxy, { hour: () => 9 }, hour), hour()]).toEqual([9, 15]);
        registerMock(proxy, { hour: () => 1 });
        expect([withSwap(proxy, { hour: () => 9 }, hour), hour()]).toEqual([9, 1]);
    });

    it('refuses what is no function, and then changes nothing and runs nothing', () => {
        const [clock, body] = [makeClock(), Mock.fn()];
        const hour = () => 9;
        expect(misuseOf(() => withSwap(clock, { hour, zone: 'CET' }, body))).toMatch(
            /functions and classes, but got 'CET'/,
        );
        expect(misuseOf(() => withSwap(clock, { zone: m.unsafe(hour) }, body))).toMatch(/it is 'UTC' now/);
        expect(misuseOf(() => withSwap(clock, { hour }, m.unsafe(undefined)))).toMatch(/For example: await withSwap/);
        expect(clock.hour()).toBe(15);
        verifyThat(body).wasNotCalled();
    });
});
