function round(cents: number): number {
    return Math.round(cents);
}

export function total(cents: number): number {
    return round(cents * 1.2);
}
