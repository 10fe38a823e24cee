import { swap } from 'mockswap';
import * as clock from './clock';
import * as greetings from './greet';

jest.mock('./clock', () => ({ hour: () => 9 }));

it('replaces a call inside a module, beside jest.mock', () => {
    const send = jest.fn();
    expect([clock.hour(), greetings.greet()]).toEqual([9, 'Good morning']);
    swap(greetings, { greet: () => 'Hello' });

    greetings.welcome({ send }, 'ada@example.org');

    expect(send).toHaveBeenCalledWith('ada@example.org', { subject: 'Hello' });
});

it('swaps an export of what jest.mock gave', () => {
    swap(clock, { hour: () => 15 });

    expect(greetings.greet()).toBe('Good day');
});
