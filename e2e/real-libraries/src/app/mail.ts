export function send(): string {
    return 'real';
}
