import { m, withSwap } from 'mockswap';

declare const clock: { hour(zone: string): number; Clock: new () => { now(): number } };

const _text: string = withSwap(clock, { hour: zone => zone.length }, () => 'text');
const _later: Promise<number> = withSwap(
    clock,
    {
        Clock: class {
            now = () => 1;
        },
    },
    async () => 1,
);
declare const query: PromiseLike<number> & { where(): void };
const _rows: Promise<number> = withSwap(clock, { hour: () => 9 }, () => query);
withSwap(clock, { hour: m.unsafe(() => 'nine') }, () => {});

// @ts-expect-error: no such export
withSwap(clock, { huor: () => 9 }, () => {});
// @ts-expect-error: a wrong result
withSwap(clock, { hour: () => 'nine' }, () => {});
// @ts-expect-error: no body
withSwap(clock, { hour: () => 9 });
// @ts-expect-error: the body takes nothing
withSwap(clock, { hour: () => 9 }, (hour: number) => hour);
// @ts-expect-error: it gives what the body gives
const _count: number = withSwap(clock, { hour: () => 9 }, () => 'text');
