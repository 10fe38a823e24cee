import { jest } from '@jest/globals';

jest.unstable_mockModule('./price.mjs', () => ({ price: jest.fn(() => 3) }));

const { price } = await import('./price.mjs');
const { total } = await import('./total.mjs');

it('mocks an ES module', () => {
    expect(total(2)).toBe(6);
    expect(price).toHaveBeenCalledTimes(1);
});
