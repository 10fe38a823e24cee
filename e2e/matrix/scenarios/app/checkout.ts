import { total } from '@app/prices';

export interface Gateway {
    cards: { debit(cents: number): string };
}

export function charge(gateway: Gateway, cents: number): string {
    return gateway.cards.debit(cents);
}

export async function quote(cents: number): Promise<number> {
    await Promise.resolve();
    return total(cents);
}

export default function decline(gateway: Gateway): never {
    throw new Error(gateway.cards.debit(0));
}
