'use client';

import { useRouter } from 'next/navigation';
import { Price } from './price';

export function Cart({ cents }: { cents: number }) {
    const router = useRouter();
    return (
        <button onClick={() => router.push('/checkout')}>
            Pay <Price cents={cents} />
        </button>
    );
}
