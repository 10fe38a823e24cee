import { vite as mockswap } from 'mockswap/plugin';
import { defineConfig } from 'vitest/config';

export default defineConfig({
    plugins: [mockswap({ intercept: ['src/app/*.js'], warnings: 'error' })],
    test: { dir: 'src', setupFiles: ['mockswap/vitest'] },
});
