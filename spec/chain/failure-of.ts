import { VerificationError } from 'mockswap';

/** The lines of the `VerificationError` that `body` must throw. */
export function failureOf(body: () => unknown): string[] {
    try {
        body();
    } catch (error) {
        if (error instanceof VerificationError) return error.message.split('\n');
        throw error;
    }
    throw new Error('Expected a VerificationError, but nothing was thrown.');
}
