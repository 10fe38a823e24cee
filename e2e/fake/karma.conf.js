module.exports = config => {
    config.set({
        frameworks: ['jasmine'],
        files: [{ pattern: 'dist/browser.js', watched: false }],
        reporters: ['dots'],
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
                    '--remote-debugging-port=0',
                ],
            },
        },
        browserNoActivityTimeout: 120_000,
        singleRun: true,
    });
};
