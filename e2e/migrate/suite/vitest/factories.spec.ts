import { expect, it, vi } from 'vitest';
import { notify, rows, stamp, welcome } from '../app/report';

const { query } = vi.hoisted(() => ({ query: vi.fn(() => ['a']) }));

vi.mock('../app/db', async () => {
    const actual = await vi.importActual<typeof import('../app/db')>('../app/db');
    return { ...actual, LIMIT: actual.LIMIT + 1, query };
});
vi.mock('../app/clock', () => ({ default: () => 5 }));
vi.mock(import('../app/text'), async importOriginal => ({ ...(await importOriginal()), shout: text => `${text}?` }));
vi.mock('../app/mail');

it('gives what vi.hoisted made, over the real module', () => {
    expect(rows()).toEqual(['a']);
    expect(query).toHaveBeenCalledWith('select 11');
});

it('gives a default export', () => {
    expect(stamp()).toBe('at 5');
});

it('keeps what importOriginal gave', () => {
    expect(welcome('Ann')).toBe('Hello, Ann?');
});

it('takes the file in __mocks__', () => {
    expect(notify('bob')).toBe('kept for bob');
});
