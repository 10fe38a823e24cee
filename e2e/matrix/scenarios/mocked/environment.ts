/** `process.env`, which a browser lacks. */
export const environment: Record<string, string | undefined> = typeof process === 'object' ? process.env : {};
