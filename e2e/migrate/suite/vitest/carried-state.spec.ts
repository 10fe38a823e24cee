import { expect, it, type Mock, vi } from 'vitest';
import * as db from '../app/db';
import { rows, stored } from '../app/report';
import { Store } from '../app/store';

vi.mock('../app/db');
vi.mock('../app/store');

const query = db.query as Mock;

it('leaves stubs and calls behind', () => {
    query.mockReturnValue(['a']);
    vi.mocked(Store.prototype.load).mockReturnValue('saved');
    expect([rows(), stored('key')]).toEqual([['a'], 'saved']);
});

it('counts on them', () => {
    expect([rows(), stored('key')]).toEqual([['a'], 'saved']);
    expect(query).toHaveBeenCalledTimes(2);
    expect(Store).toHaveBeenCalledTimes(2);
});
