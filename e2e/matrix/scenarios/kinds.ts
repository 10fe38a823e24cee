import * as util from 'node:util';
import { intercept, internals, swap, withSwap } from 'mockswap';
import * as checkout from '@app/checkout';
import * as clock from '@app/clock';
import { greet, lunch, wake } from '@app/greet';
import * as barrel from '@app/index';
import { label } from '@app/machine';
import * as prices from '@app/prices';
import { sign } from '@app/shop';
import { refuses, same, sees } from './check';

const isBrowser = 'document' in globalThis && !('process' in globalThis);
const pause = (ms: number) => new Promise(resolve => setTimeout(resolve, ms));

class SilentAlarm {
    ring = () => 'silence';
}

/** The columns of the table in docs/hosts.md. */
export default {
    function: () => sees(greet, () => swap(clock, { hour: () => 9 }), 'It is 9', 'It is 15'),

    class: () => sees(wake, () => swap(clock, { Alarm: SilentAlarm }), 'silence', 'ring'),

    constant: () => sees(lunch, () => swap(clock, { NOON: 13 }), 'Lunch is at 13', 'Lunch is at 12'),

    'own call': () =>
        sees(
            () => clock.isMorning(),
            () => swap(clock, { hour: () => 9 }),
            true,
            false,
        ),

    private: () =>
        sees(
            () => prices.total(101),
            () => swap(internals(prices), { round: Math.ceil }),
            122,
            121,
        ),

    builtin() {
        const replace = () => swap(util, { format: () => 'fake' });
        return isBrowser ? refuses(replace, /Node builtin/) : sees(label, replace, 'fake', 'real!');
    },

    async concurrent() {
        const greetAt = (hour: number, ms: number) =>
            withSwap(clock, { hour: () => hour }, async () => {
                const first = greet();
                await pause(ms);
                return [first, greet()];
            });
        if (isBrowser) return refuses(() => greetAt(7, 0), /async context/);
        const both = Promise.all([greetAt(7, 5), greetAt(8, 1)]);
        same(greet(), 'It is 15');
        same(await both, [
            ['It is 7', 'It is 7'],
            ['It is 8', 'It is 8'],
        ]);
        same(greet(), 'It is 15');
        return undefined;
    },

    async 'behind barrel'() {
        await sees(sign, () => swap(clock, { hour: () => 9 }), '120 at 9', '120 at 15');
        await sees(sign, () => swap(prices, { total: () => 1 }), '1 at 15', '120 at 15');
    },

    'on barrel': () =>
        sees(
            () => [sign(), greet(), prices.total(100)],
            () => swap(barrel, { hour: () => 9, price: () => 1 }),
            ['1 at 9', 'It is 9', 1],
            ['120 at 15', 'It is 15', 120],
        ),

    async 'call site'() {
        const gateway = { cards: { debit: (cents: number) => `paid ${cents}` } };
        const answering = (owner: string, callee: string, value: unknown) => () => {
            const call = intercept(checkout, owner, callee).mockReturnValue(value);
            return { restore: () => call.mockRestore() };
        };
        await sees(
            () => [checkout.charge(gateway, 5), gateway.cards.debit(5)],
            answering('charge', 'gateway.cards.debit', 'declined'),
            ['declined', 'paid 5'],
            ['paid 5', 'paid 5'],
        );
        await sees(
            async () => [await checkout.quote(100), prices.total(100)],
            answering('quote', 'total', 1),
            [1, 120],
            [120, 120],
        );
    },
};
