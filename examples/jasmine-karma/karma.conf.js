module.exports = config => {
    config.set({
        frameworks: ['jasmine', 'webpack'],
        files: ['src/setup.ts', 'src/**/*.spec.ts'].map(pattern => ({ pattern, type: 'js', watched: false })),
        preprocessors: { 'src/**/*.ts': ['webpack'] },
        webpack: {
            mode: 'development',
            plugins: [require('mockswap/plugin').webpack()],
            stats: 'errors-warnings',
            resolve: { extensions: ['.ts', '.js'] },
            module: { rules: [{ test: /\.ts$/, loader: 'ts-loader', options: { transpileOnly: true } }] },
        },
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
        singleRun: true,
    });
};
