import { hostname } from 'node:os';
import { log } from '../app/log';
import { names, open, where } from '../app/site';

jest.mock('../app/settings', () => {
    const settings = { region: 'us', forTests: (to: string) => (settings.region = to) };
    return settings;
});
jest.mock('../app/log');
jest.mock('node:os');

it('shows importers what is assigned to the result of a factory, which may have more names', () => {
    expect(where()).toBe('us');
    jest.requireMock('../app/settings').forTests('asia');
    expect(where()).toBe('asia');
});

it('has one mock for a function with two names', () => {
    open();
    expect(log).toHaveBeenCalledWith('open');
    jest.mocked(hostname).mockReturnValue('fake');
    expect(names()).toEqual(['fake', 'fake']);
});

it('still has that stub', () => {
    expect(names()).toEqual(['fake', 'fake']);
});
