import { withTax } from '@shop/prices';

export function total(items: number[]): number {
    return withTax(items.reduce((sum, cents) => sum + cents, 0));
}
