import { afterEach, expect, it, vi } from 'vitest';
import { welcome } from '../app/report';
import { greet } from '../app/text';

vi.mock('../app/text', { spy: true });

afterEach(() => void vi.resetAllMocks());

it('can be stubbed', () => {
    vi.mocked(greet).mockReturnValue('Hi');
    expect(welcome('Ann')).toBe('Hi!');
});

it('calls through again after a reset', () => {
    expect(welcome('Bob')).toBe('Hello, Bob!');
    expect(greet).toHaveBeenCalledExactlyOnceWith('Bob');
});
