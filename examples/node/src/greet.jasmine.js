import { Mock, swap } from 'mockswap';
import * as clock from './clock.js';
import { greet } from './greet.js';

it('greets by the hour', () => {
    const hour = Mock.fn(() => 9);
    swap(clock, { hour });

    expect(greet()).toBe('Good morning');
    expect(hour).wasCalledOnce();
});

it('starts each spec with the real function', () => {
    expect(clock.hour.mock).toBeUndefined();
});
