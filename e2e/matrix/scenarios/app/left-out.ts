export function secret(): string {
    return 'real';
}
