import { mount } from '@vue/test-utils';
import { swap } from 'mockswap';
import { expect, it } from 'vitest';
import { ref } from 'vue';
import CartButton from './CartButton.vue';
import FakeTag from './FakeTag.vue';
import * as priceTag from './PriceTag.vue';
import * as cart from './use-cart';

it('shows the total of the cart', () => {
    swap(cart, { useCart: () => ({ cents: ref(250) }) });

    expect(mount(CartButton).text()).toBe('Pay €2.50');
});

it('hands the amount to its child', () => {
    swap(priceTag, { default: FakeTag });

    expect(mount(CartButton).text()).toBe('Pay 0 cents');
});
