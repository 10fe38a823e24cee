import angular from '@analogjs/vite-plugin-angular';
import { withMockswap } from 'mockswap/config';
import { defineConfig } from 'vitest/config';

const config = defineConfig({
    plugins: [angular()],
    test: { globals: true, environment: 'jsdom', setupFiles: ['setup-vitest.ts'] },
});

// List a package only to reach its own calls. Your files see swaps on it without that.
export default withMockswap(config, { packages: ['@angular/core'] });
