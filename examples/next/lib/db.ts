const url = process.env.DATABASE_URL;
if (url === undefined) throw new Error('DATABASE_URL is not set.');

export async function insertOrder(item: string): Promise<number> {
    const response = await fetch(`${url}/orders`, { method: 'POST', body: item });
    return Number(await response.text());
}
