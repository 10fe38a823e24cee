import { Mock, proxyModule, registerMock, restoreAll, swap, withSwap } from 'mockswap';
import { misuseOf } from '../misuse-of';

/** An object whose one member can only be assigned, and the values that it has had. */
function assignable<T>(first: T, values: T[] = []) {
    let value = first;
    const set = (given: T) => void values.push((value = given));
    return Object.defineProperty({}, 'value', { get: () => value, set, enumerable: true }) as { value: T };
}

describe('a member that can only be assigned', () => {
    it('gets its first value back after several swaps', () => {
        const box = assignable('real');
        const swaps = [swap(box, { value: 'A' }), swap(box, { value: 'B' })];
        expect(box.value).toBe('B');
        for (const swapped of swaps) swapped.restore();
        expect(box.value).toBe('real');
    });

    it('takes a withSwap', () => {
        const real = () => 'real';
        const box = assignable(real);
        withSwap(box, { value: () => 'scoped' }, () => expect(box.value()).toBe('scoped'));
        expect(box.value).toBe(real);
    });

    it('is put back newest first', () => {
        const values: string[] = [];
        swap(assignable('first', values), { value: 'A' });
        swap(assignable('second', values), { value: 'B' });
        restoreAll();
        expect(values).toEqual(['A', 'B', 'second', 'first']);
    });
});

describe('a member that can neither be redefined nor assigned', () => {
    const FIXED: Record<string, PropertyDescriptor> = {
        value: { value: 1 },
        getter: { get: () => 1 },
        setter: { set() {} },
    };
    for (const [kind, descriptor] of Object.entries(FIXED)) {
        it(`is refused, as a ${kind}`, () => {
            const box = Object.defineProperty({ other: 1 }, 'size', descriptor);
            expect(misuseOf(() => swap(box, { size: 2 } as object))).toContain(
                'the property is neither configurable nor writable',
            );
        });
    }
});

describe('a spy that other code has overwritten', () => {
    const [real, theirs] = [() => 'real', () => 'theirs'];

    it('leaves the member deleted', () => {
        const clock: { hour?: () => string } = { hour: real };
        const spy = Mock.spy(clock);
        delete clock.hour;
        spy.restore();
        expect('hour' in clock).toBe(false);
    });

    it('leaves their getter', () => {
        const clock = {
            get hour() {
                return 'real';
            },
        };
        const spy = Mock.spy(clock);
        Object.defineProperty(clock, 'hour', { get: theirs });
        spy.restore();
        expect(clock.hour).toBe('theirs');
    });

    it('still gives way to the undo of a swap under it', () => {
        const clock = { hour: real };
        swap(clock, { hour: () => 'fake' });
        Mock.spy(clock);
        clock.hour = theirs;
        restoreAll();
        expect(clock.hour).toBe(real);
    });
});

describe("a swap over a runner's fake timer or spy", () => {
    const real = () => 'real';

    const MARKS = { clock: { tick() {}, uninstall() {} }, _isMockFunction: true };

    for (const [mark, value] of Object.entries(MARKS)) {
        it(`puts one with ${mark} back, unless the runner has taken it off since`, () => {
            const theirs = Object.assign(() => 'theirs', { [mark]: value });
            const host: { run: () => string } = { run: theirs };
            swap(host, { run: () => 'ours' }).restore();
            expect(host.run()).toBe('theirs');

            const swapped = swap(host, { run: () => 'ours' });
            host.run = real;
            swapped.restore();
            expect(host.run()).toBe('real');
        });
    }
});

describe('a member that is set up after its mock was registered', () => {
    it('goes under a newer swap, and shows once that is off', () => {
        const [clock, handle] = [proxyModule({ hour: (): string => 'real' }), Mock.create<{ hour(): string }>()];
        registerMock(clock, handle.mock);
        const swapped = swap(clock, { hour: () => 'swapped' });
        handle.setupFunction('hour', () => 'registered');
        expect(clock.hour()).toBe('swapped');
        swapped.restore();
        expect(clock.hour()).toBe('registered');
    });
});
