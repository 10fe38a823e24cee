const { NormalModuleReplacementPlugin } = require('webpack');
const { entry } = require('./settings.cjs');
const { mode, resolve, module: loaders, plugins } = require('./webpack.config.cjs');

const FLAGS = [
    '--no-sandbox',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--remote-debugging-port=0',
];

module.exports = config =>
    config.set({
        frameworks: ['jasmine', 'webpack'],
        files: [{ pattern: entry, type: 'js', watched: false }],
        preprocessors: { [entry]: ['webpack'] },
        webpack: {
            mode,
            resolve: { ...resolve, fallback: { util: false, child_process: false } },
            module: loaders,
            plugins: [
                ...plugins,
                new NormalModuleReplacementPlugin(/^node:/, found => (found.request = found.request.slice(5))),
            ],
            stats: 'errors-warnings',
        },
        reporters: ['dots'],
        listenAddress: '127.0.0.1',
        hostname: '127.0.0.1',
        browsers: ['Headless'],
        customLaunchers: { Headless: { base: 'ChromeHeadless', flags: FLAGS } },
        singleRun: true,
    });
