import { withMockswap } from 'mockswap/config';
import { defineConfig } from 'vitest/config';

export default withMockswap(defineConfig({ test: { clearMocks: true } }));
