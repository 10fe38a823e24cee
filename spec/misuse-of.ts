import { MisuseError } from 'mockswap';

/** The message of the `MisuseError` that `body` must throw. Jest and Jasmine spell `toThrow` differently. */
export function misuseOf(body: () => unknown): string {
    try {
        body();
    } catch (error) {
        if (error instanceof MisuseError) return error.message;
        throw error;
    }
    throw new Error('Expected a MisuseError, but nothing was thrown.');
}
