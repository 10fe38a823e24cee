import { playwright } from '@vitest/browser-playwright';

const args = [
    '--no-sandbox',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
];

export default {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    api: { host: '127.0.0.1' },
    provider: playwright({ launchOptions: { executablePath: process.env.CHROME_BIN, args } }),
    instances: [{ browser: 'chromium' }],
};
