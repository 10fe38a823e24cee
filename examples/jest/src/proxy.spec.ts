import { registerMock, reset } from 'mockswap';
import * as clock from './clock';
import { greet } from './greet';

jest.mock('./clock', () => require('mockswap').proxyJestModule('./clock'));

it('switches a proxied module to a mock, and back', () => {
    registerMock(clock, { hour: () => -1 });
    expect(clock.hour()).toBe(-1);
    expect(greet()).toBe('Good morning');

    reset(clock);
    expect(clock.hour()).toBeGreaterThanOrEqual(0);
});
