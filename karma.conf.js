const { join } = require('node:path');
const { entries } = require('./scripts/entries');

const RUNNER_ENTRY = 'src/hosts/jasmine/runner.ts';

module.exports = async config => {
    const { findBrowser } = await import('./scripts/browser.mjs');
    process.env.CHROME_BIN = await findBrowser();

    // `npm run test:browser -- --spec='spec/slots/*.spec.ts'` runs only those files.
    const specs = [config.spec ?? 'spec/**/*.spec.ts'].flat();

    config.set({
        plugins: ['karma-jasmine', 'karma-webpack', 'karma-chrome-launcher'],
        frameworks: ['jasmine', 'webpack'],
        files: [RUNNER_ENTRY, ...specs].map(pattern => ({ pattern, type: 'js', watched: false })),
        exclude: ['spec/**/*.jest.spec.ts'],
        preprocessors: { '**/*.ts': ['webpack'] },
        webpack: {
            mode: 'development',
            devtool: false,
            stats: 'errors-warnings',
            resolve: {
                extensions: ['.ts', '.js'],
                alias: Object.fromEntries(entries.map(entry => [`${entry.specifier}$`, join(__dirname, entry.source)])),
            },
            module: {
                rules: [
                    {
                        test: /\.ts$/,
                        loader: 'ts-loader',
                        options: { transpileOnly: true, configFile: join(__dirname, 'spec/tsconfig.browser.json') },
                    },
                ],
            },
        },
        reporters: ['dots'],
        logLevel: config.LOG_WARN,
        listenAddress: '127.0.0.1',
        hostname: '127.0.0.1',
        browsers: ['Headless'],
        customLaunchers: {
            Headless: {
                base: 'ChromeHeadless',
                flags: [
                    '--no-sandbox',
                    '--no-first-run',
                    '--disable-background-networking',
                    '--disable-component-update',
                    '--disable-sync',
                    // Karma's fixed default port would clash with a second run.
                    '--remote-debugging-port=0',
                ],
            },
        },
        browserNoActivityTimeout: 120_000,
        browserDisconnectTimeout: 30_000,
        pingTimeout: 60_000,
        singleRun: true,
    });
};
