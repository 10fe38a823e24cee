export function send(to: string): string {
    return `kept for ${to}`;
}
