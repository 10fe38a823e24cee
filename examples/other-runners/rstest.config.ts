import { defineConfig } from '@rstest/core';
import { rspack as mockswap } from 'mockswap/plugin';

export default defineConfig({
    include: ['src/*.rstest.ts'],
    tools: { rspack: { plugins: [mockswap()] } },
});
