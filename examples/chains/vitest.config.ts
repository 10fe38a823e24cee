import { vite } from 'mockswap/plugin';
import { defineConfig } from 'vitest/config';

export default defineConfig({
    plugins: [vite()],
    test: { setupFiles: ['mockswap/vitest'] },
});
