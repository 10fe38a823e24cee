import { vite as mockswap } from 'mockswap/plugin';
import { defineConfig } from 'vitest/config';

export default defineConfig({
    plugins: [mockswap()],
    test: { setupFiles: ['mockswap/vitest'] },
});
