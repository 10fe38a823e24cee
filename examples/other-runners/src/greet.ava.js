import test from 'ava';
import { withSwap } from 'mockswap';
import * as clock from './clock.js';
import { greet } from './greet.js';

for (const [hour, greeting] of Object.entries({ 9: 'Good morning', 15: 'Good day' })) {
    test(`greets at ${hour}`, t =>
        withSwap(clock, { hour: () => Number(hour) }, async () => {
            await new Promise(resolve => setTimeout(resolve, 10));
            t.is(greet(), greeting);
        }));
}
