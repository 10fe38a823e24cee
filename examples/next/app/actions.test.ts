/** @jest-environment node */
import { Mock, when } from 'mockswap';
import * as cache from 'next/cache';
import * as db from '@/lib/db';
import { order } from './actions';

Mock.module(db); // It would throw as it loads.
Mock.module(cache);

it('stores the order, and renews the list', async () => {
    when(db.insertOrder).isCalledWith('tea').thenResolve(7);
    const form = new FormData();
    form.set('item', 'tea');

    expect(await order(form)).toBe(7);
    expect(cache.revalidatePath).wasCalledWith('/orders');
});
