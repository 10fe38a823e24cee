export function send(to: string): string {
    throw new Error(`No network to reach ${to}`);
}
