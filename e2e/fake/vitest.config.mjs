import { defineConfig } from 'vitest/config';

export default defineConfig({
    test: { include: ['src/*.spec.ts', 'dist/all.spec.js'], globals: true, setupFiles: ['mockswap/vitest'] },
});
