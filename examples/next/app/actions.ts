'use server';

import { revalidatePath } from 'next/cache';
import { insertOrder } from '@/lib/db';

export async function order(form: FormData): Promise<number> {
    const id = await insertOrder(String(form.get('item')));
    revalidatePath('/orders');
    return id;
}
