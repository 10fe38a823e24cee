import { internals, swap } from 'mockswap';

declare const prices: { price(): number };

const inside = internals<{ RATE: 2; round(cents: number): number }>(prices);
const _rate: number = inside.RATE;
swap(inside, { RATE: 3, round: cents => cents * 2 });
swap(internals(prices), { anything: 1 });

// @ts-expect-error: no such name
swap(inside, { ruond: Math.floor });
// @ts-expect-error: a wrong result
swap(inside, { round: () => 'one' });
// @ts-expect-error: it takes the module, not its path
internals('./prices');
