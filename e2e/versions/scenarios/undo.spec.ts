import * as querystring from 'node:querystring';
import { internals, Mock, swap, when } from 'mockswap';
import * as clock from '@app/clock';
import { greet, lunch, wake } from '@app/greet';
import * as prices from '@app/prices';

// Jasmine runs these in any order, so each test checks what the others left.
const twice = (name: string, body: () => void) => ['once', 'again'].forEach(turn => it(`${name}, ${turn}`, body));

describe('the undo after each test', () => {
    const state = () => [greet(), prices.total(100), querystring.escape('real'), unescape('real'), wake()];

    twice('takes off every kind of swap', () => {
        expect(state()).toEqual(['It is 15', 120, 'real', 'real', 'ring']);
        swap(clock, { hour: () => 9 });
        swap(internals(prices), { round: () => 0 });
        swap(querystring, { escape: () => 'fake' });
        swap(globalThis, { unescape: () => 'fake' });
        when(Mock.spy(clock.Alarm).mock.ring).isCalled.thenReturn('silence');
        expect(state()).toEqual(['It is 9', 0, 'fake', 'fake', 'silence']);
    });

    describe('in a describe', () => {
        describe('in another', () => {
            let swapped: { restore(): void };
            beforeAll(() => void (swapped = swap(clock, { NOON: 13 })));
            afterAll(() => swapped.restore());
            beforeEach(() => {
                expect(greet()).toBe('It is 15');
                swap(clock, { hour: () => 8 });
            });
            afterEach(() => expect([lunch(), greet()]).toEqual(['Lunch is at 14', 'It is 8']));

            twice('leaves what beforeAll did, and comes after afterEach', () => {
                expect([lunch(), greet()]).toEqual(['Lunch is at 13', 'It is 8']);
                swap(clock, { NOON: 14 });
            });
        });
    });
});
