import { withSwap } from 'mockswap';
import * as clock from '@app/clock';
import { greet } from '@app/greet';

describe('concurrent tests under withSwap', () => {
    let arrive: () => void;
    let arrived = 0;
    const bothInside = new Promise<void>(resolve => (arrive = () => void (++arrived === 2 && resolve())));

    for (const hour of [7, 8]) {
        it.concurrent(`see their own swap: ${hour}`, async () => {
            await withSwap(clock, { hour: () => hour }, async () => {
                arrive();
                await bothInside;
                expect(greet()).toBe(`It is ${hour}`);
            });
            expect(greet()).toBe('It is 15');
        });
    }
});
