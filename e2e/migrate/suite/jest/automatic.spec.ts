import { readFileSync } from 'node:fs';
import { query } from '../app/db';
import { notes, rows, stored } from '../app/report';
import { shared, Store, stores } from '../app/store';

jest.mock('../app/db');
jest.mock('../app/store');
jest.mock('node:fs');

beforeEach(() => jest.resetAllMocks());

it('records a function, and keeps a constant', () => {
    jest.mocked(query).mockReturnValue(['a']);
    expect(rows()).toEqual(['a']);
    expect(query).toHaveBeenCalledWith('select 10');
});

it('mocks the methods of a class, and records its instances', () => {
    jest.mocked(Store.prototype.load).mockReturnValue('saved');
    expect(stored('key')).toBe('saved');
    expect(jest.mocked(Store).mock.instances[0]?.load).toHaveBeenCalledWith('key');
});

it('lets a test replace the constructor', () => {
    jest.mocked(Store).mockImplementation(() => ({ name: 'real', load: () => 'made' }));
    expect(stored('key')).toBe('made');
});

it('empties an array, and keeps the fields of an instance', () => {
    expect(stores).toEqual([]);
    expect(shared.name).toBe('real');
    expect(shared.load('key')).toBeUndefined();
});

it('mocks a builtin', () => {
    jest.mocked(readFileSync).mockReturnValue('noted');
    expect(notes()).toBe('noted');
});
