import fc from 'fast-check';
import { Mock, proxyModule, registerMock, restoreAll, swap, type Swap } from 'mockswap';

describe('several swaps of one member', () => {
    it('keep the newer one while the older comes off first', () => {
        const holder = { value: 'original' };
        const [a, b] = [swap(holder, { value: 'A' }), swap(holder, { value: 'B' })];
        a.restore();
        expect(holder.value).toBe('B');
        b.restore();
        expect(holder.value).toBe('original');
    });

    it('are not disturbed by a second restore()', () => {
        const holder = { value: 'original' };
        const a = swap(holder, { value: 'A' });
        a.restore();
        swap(holder, { value: 'B' });
        a.restore();
        expect(holder.value).toBe('B');
    });

    it('remember the original afresh once all are off', () => {
        const holder = { value: 'first' };
        swap(holder, { value: 'A' }).restore();
        holder.value = 'second';
        swap(holder, { value: 'B' }).restore();
        expect(holder.value).toBe('second');
    });

    const KEYS = ['plain', 'hidden', 'readOnly', 'fixed', 'accessor', 'inherited', 'absent'];
    const everyShape = () =>
        Object.create(
            { inherited: 0 },
            {
                plain: { value: 0, writable: true, enumerable: true, configurable: true },
                hidden: { value: 0, writable: true, configurable: true },
                readOnly: { value: 0, enumerable: true, configurable: true },
                fixed: { value: 0, writable: true, enumerable: true },
                accessor: { get: () => 0, set() {}, enumerable: true, configurable: true },
            },
        );
    const targets: Record<string, () => Record<string, unknown>> = {
        'an object': everyShape,
        'a proxied module': () => proxyModule(Object.assign(everyShape(), { absent: undefined })),
    };
    const step = fc.oneof(
        fc.record({ keys: fc.subarray(KEYS), value: fc.option(fc.nat()), asGetter: fc.boolean() }),
        fc.record({ restore: fc.nat() }),
    );

    for (const [kind, create] of Object.entries(targets)) {
        it(`show the newest on ${kind} and leave it as it was, in any order`, () => {
            const property = fc.property(fc.array(step, { maxLength: 20 }), fc.array(fc.nat()), (steps, lastOrder) => {
                const target = create();
                const before = Object.entries(Object.getOwnPropertyDescriptors(target));
                const live: { keys: string[]; value: unknown; swapped: Swap }[] = [];
                const restore = (at: number) => live.splice(at % live.length, 1)[0]?.swapped.restore();
                for (const next of steps) {
                    if ('restore' in next) {
                        restore(next.restore);
                    } else {
                        const { keys, value, asGetter } = next;
                        const content = { enumerable: true, ...(asGetter ? { get: () => value } : { value }) };
                        const replacements = Object.defineProperties(
                            {},
                            Object.fromEntries(keys.map(key => [key, content])),
                        );
                        live.unshift({ keys, value, swapped: swap(target, replacements) });
                    }
                    for (const key of KEYS) {
                        const newest = live.find(({ keys }) => keys.includes(key));
                        expect(target[key]).toBe(newest ? newest.value : key === 'absent' ? undefined : 0);
                    }
                }
                while (live.length > 0) restore(lastOrder.pop() ?? 0);
                expect(Object.entries(Object.getOwnPropertyDescriptors(target))).toEqual(before);
            });
            fc.assert(property, { seed: 2 });
        });
    }
});

describe('restoreAll', () => {
    it('undoes swaps, registrations and spies', () => {
        const real = () => 'real';
        const [swapped, spied, proxy] = [{ real }, { real }, proxyModule({ real })];
        swap(swapped, { real: () => 'fake' });
        registerMock(proxy, { real: () => 'fake' });
        Mock.spy(spied);
        restoreAll();
        expect([swapped.real === real, spied.real === real, proxy.real()]).toEqual([true, true, 'real']);
    });

    it('undoes a swap of the built-in methods that it is made of', () => {
        const broken = () => {
            throw new Error('The swapped method was used.');
        };
        const { keys } = Object;
        swap(Object, { keys: broken });
        restoreAll();
        expect(Object.keys).toBe(keys);
    });

    describe('as a hook', () => {
        const holder = { value: 1 };
        beforeAll(() => void swap(holder, { value: 2 }));
        beforeEach(restoreAll);

        it('takes no done callback, and undoes what beforeAll swapped too', () => expect(holder.value).toBe(1));
    });
});
