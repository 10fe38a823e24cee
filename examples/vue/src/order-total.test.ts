import { mount } from '@vue/test-utils';
import { Mock } from 'mockswap';
import { expect, it } from 'vitest';
import FakeTag from './FakeTag.vue';
import OrderTotal from './OrderTotal.vue';
import * as priceTag from './PriceTag.vue';

Mock.module(priceTag, { default: FakeTag });

it('hands the amount to its child', () => {
    expect(mount(OrderTotal, { props: { cents: 250 } }).text()).toBe('Total: 250 cents');
});
