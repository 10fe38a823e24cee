import { hostname } from 'node:os';
import { expect, it, vi } from 'vitest';
import { log } from '../app/log';
import { names, open, where } from '../app/site';

const settings = vi.hoisted(() => ({ region: 'us', forTests: true }));

vi.mock('../app/settings', () => settings);
vi.mock('../app/log');
vi.mock('node:os');

it('shows importers what is assigned to the result of a factory, which may have more names', () => {
    expect(where()).toBe('us');
    settings.region = 'asia';
    expect(where()).toBe('asia');
});

it('has one mock for a function with two names', () => {
    open();
    expect(log).toHaveBeenCalledWith('open');
    vi.mocked(hostname).mockReturnValue('fake');
    expect(names()).toEqual(['fake', 'fake']);
});

it('still has that stub', () => {
    expect(names()).toEqual(['fake', 'fake']);
});
