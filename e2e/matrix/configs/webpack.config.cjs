const { resolve } = require('node:path');
const mockswap = require('mockswap/plugin');
const {
    entry,
    hasTransform,
    bundler = 'webpack',
    mode = 'development',
    hasMaps = true,
    coverage,
} = require('./settings.cjs');

const typeScript = {
    webpack: { loader: 'ts-loader', options: { transpileOnly: true, compilerOptions: { sourceMap: hasMaps } } },
    rspack: { loader: 'builtin:swc-loader', options: { jsc: { parser: { syntax: 'typescript' } } } },
};

module.exports = {
    mode,
    target: 'node',
    entry: `./${entry}`,
    output: { path: resolve('out'), filename: 'bundle.cjs' },
    devtool: hasMaps && 'source-map',
    resolve: { extensions: ['.ts', '.js'], alias: { '@app': resolve('app') } },
    module: {
        rules: [
            { test: /\.ts$/, ...typeScript[bundler] },
            ...(coverage ? [{ test: /\.c?js$/, loader: resolve('instrument.cjs') }] : []),
        ],
    },
    plugins: hasTransform ? [mockswap[bundler]()] : [],
};
