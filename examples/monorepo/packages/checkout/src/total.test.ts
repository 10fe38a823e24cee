import * as prices from '@shop/prices';
import { swap } from 'mockswap';
import { total } from './total';

it('asks the sibling package', () => {
    swap(prices, { withTax: cents => cents + 1 });

    expect(total([100, 200])).toBe(301);
});

it("follows the sibling's own tax rate", () => {
    swap(prices, { taxRate: () => 0.5 });

    expect(total([100, 200])).toBe(450);
});

it('adds the real tax', () => {
    expect(total([100, 200])).toBe(360);
});
