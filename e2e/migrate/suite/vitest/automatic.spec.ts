import { beforeEach, expect, it, vi } from 'vitest';
import { readFileSync } from 'node:fs';
import { query } from '../app/db';
import { notes, rows, stored } from '../app/report';
import { shared, Store, stores } from '../app/store';

vi.mock('../app/db');
vi.mock('../app/store');
vi.mock('node:fs');

beforeEach(() => void vi.resetAllMocks());

it('records a function, and keeps a constant', () => {
    vi.mocked(query).mockReturnValue(['a']);
    expect(rows()).toEqual(['a']);
    expect(query).toHaveBeenCalledWith('select 10');
});

it('mocks the methods of a class, and records its instances', () => {
    vi.mocked(Store.prototype.load).mockReturnValue('saved');
    expect(stored('key')).toBe('saved');
    expect(vi.mocked(Store).mock.instances[0]?.load).toHaveBeenCalledWith('key');
});

it('lets a test replace the constructor', () => {
    vi.mocked(Store).mockImplementation(function () {
        return { name: 'real', load: () => 'made' };
    });
    expect(stored('key')).toBe('made');
});

it('empties an array, and keeps the fields of an instance', () => {
    expect(stores).toEqual([]);
    expect(shared.name).toBe('real');
    expect(shared.load('key')).toBeUndefined();
});

it('mocks a builtin', () => {
    vi.mocked(readFileSync).mockReturnValue('noted');
    expect(notes()).toBe('noted');
});
