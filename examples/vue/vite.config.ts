import vue from '@vitejs/plugin-vue';
import { withMockswap } from 'mockswap/config';
import { defineConfig } from 'vitest/config';

export default withMockswap(defineConfig({ plugins: [vue()], test: { environment: 'jsdom' } }));
