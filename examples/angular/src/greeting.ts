export function greeting(): string {
    return new Date().getHours() < 12 ? 'Good morning' : 'Good day';
}
