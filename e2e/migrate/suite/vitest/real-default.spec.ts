import { expect, it, vi } from 'vitest';
import { names } from '../app/site';

vi.mock('node:os', async importOriginal => ({ ...(await importOriginal<object>()), hostname: () => 'fake' }));

it('leaves the default export real where the factory did', () => {
    expect(names().map(name => name === 'fake')).toEqual([true, false]);
});
