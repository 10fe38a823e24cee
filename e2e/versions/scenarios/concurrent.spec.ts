import { swap } from 'mockswap';
import * as clock from '@app/clock';
import { greet, lunch, wake } from '@app/greet';
import * as prices from '@app/prices';

const pause = (ms: number) => new Promise(resolve => setTimeout(resolve, ms));

// Jest 27 to 29 start a file's concurrent tests first, so these run while those are under way.
describe('ordinary tests in a file with concurrent ones', () => {
    beforeAll(() => void swap(prices, { total: () => 0 }));

    for (const turn of ['once', 'again']) {
        it(`are undone after each, ${turn}`, () => {
            expect([wake(), prices.total(100)]).toEqual(['ring', 0]);
            swap(clock.Alarm.prototype, { ring: () => 'silence' });
        });
    }
});

describe('concurrent tests', () => {
    it.concurrent('have a quick one', async () => {
        swap(clock, { hour: () => 9 });
        await pause(5);
    });

    it.concurrent('keep its swap until the last has ended', async () => {
        swap(clock, { NOON: 13 });
        await pause(500);
        expect([greet(), lunch()]).toEqual(['It is 9', 'Lunch is at 13']);
    });
});

describe('afterwards', () => {
    it('what beforeAll did stays', () => {
        expect(prices.total(100)).toBe(0);
        console.log(`<result|after concurrent tests|${greet()}, ${lunch()}|>`);
    });
});
