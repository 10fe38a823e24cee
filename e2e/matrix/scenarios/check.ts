// The scenarios run under every runner, and in a browser, so they use none's assertions.

export function same(actual: unknown, expected: unknown): void {
    const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
    if (got !== wanted) throw new Error(`Expected ${wanted}, but got ${got}.`);
}

/** Reads before, during and after a replacement. */
export async function sees(read: () => unknown, replace: () => { restore(): void }, fake: unknown, real: unknown) {
    same(await read(), real);
    const replaced = replace();
    try {
        same(await read(), fake);
    } finally {
        replaced.restore();
    }
    same(await read(), real);
}

export async function refuses(attempt: () => unknown, message: RegExp): Promise<'clear error'> {
    try {
        await attempt();
    } catch (error) {
        if ((error as Error).name === 'MisuseError' && message.test((error as Error).message)) return 'clear error';
        throw error;
    }
    throw new Error(`Expected an error like ${message}, but there was none.`);
}

/** The arguments for `it`. A test that passes prints what it gave. */
export function scenario(name: string, body: () => unknown): [string, () => Promise<void>] {
    return [name, async () => console.log(['<result', name, (await body()) ?? 'yes', '>'].join('|'))];
}
