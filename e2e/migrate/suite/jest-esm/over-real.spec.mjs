import { jest } from '@jest/globals';

const actual = await import('./price.mjs');
jest.unstable_mockModule('./price.mjs', () => ({ ...actual, price: () => actual.price() + 1 }));

const { total } = await import('./total.mjs');

it('mocks over the real module', () => {
    expect(total(2)).toBe(4);
});
