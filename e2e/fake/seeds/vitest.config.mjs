export default { test: { globals: true, setupFiles: ['mockswap/vitest'] } };
