import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { withMockswap } from 'mockswap/config';
import { defineConfig } from 'vitest/config';

// Without a path, Playwright starts the Chromium that it has downloaded.
const provider = playwright({ launchOptions: { executablePath: process.env.CHROME_BIN } });

export default withMockswap(
    defineConfig({
        plugins: [react()],
        test: {
            globals: true,
            projects: [
                { extends: true, test: { name: 'jsdom', environment: 'jsdom' } },
                {
                    extends: true,
                    test: {
                        name: 'browser',
                        browser: { enabled: true, headless: true, provider, instances: [{ browser: 'chromium' }] },
                    },
                },
            ],
        },
    }),
);
