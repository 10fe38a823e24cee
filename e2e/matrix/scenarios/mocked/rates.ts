export const rate = (): number => 20;
export const currency = (): string => 'EUR';
