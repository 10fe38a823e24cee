export const LIMIT = 10;

export function query(sql: string): string[] {
    throw new Error(`No database for ${sql}`);
}

export async function close(): Promise<void> {
    throw new Error('No database to close');
}
