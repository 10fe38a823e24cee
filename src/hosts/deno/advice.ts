import type { HostAdvice } from '../advice';

export const DENO: HostAdvice = {
    addTransform: ["Start the tests with mockswap's loader hook:", 'deno test -A --preload=npm:mockswap/register'],
};
