import type { HostAdvice } from '../advice';

export const BUN_COMMAND = 'bun test --preload mockswap/bun';

export const BUN: HostAdvice = {
    addTransform: ["Start the tests with mockswap's preload:", BUN_COMMAND],
};
