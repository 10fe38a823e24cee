import { swap } from 'mockswap';
import { expect, it, vi } from 'vitest';
import * as clock from './clock.js';
import * as greetings from './greet.js';

vi.mock('./clock.js', () => ({ hour: () => 9 }));

it('replaces a call inside a module, beside vi.mock', () => {
    const send = vi.fn();
    expect([clock.hour(), greetings.greet()]).toEqual([9, 'Good morning']);
    swap(greetings, { greet: () => 'Hello' });

    greetings.welcome({ send }, 'ada@example.org');

    expect(send).toHaveBeenCalledWith('ada@example.org', { subject: 'Hello' });
});

it('swaps an export of what vi.mock gave', () => {
    swap(clock, { hour: () => 15 });

    expect(greetings.greet()).toBe('Good day');
});
