import { registerMock } from 'mockswap';
import * as clock from './app/clock';
import { greet } from './app/greet';

jest.mock('./app/clock', () => require('mockswap').proxyJestModule('./app/clock'));

for (const turn of ['once', 'again']) {
    it(`switches a proxied module to a mock for one test, ${turn}`, () => {
        expect(greet()).toBe('It is 15');
        registerMock(clock, { hour: () => 9 });

        expect(greet()).toBe('It is 9');
    });
}
