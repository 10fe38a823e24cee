const plugins = ['@babel/plugin-transform-modules-commonjs', '@babel/plugin-transform-dynamic-import'];
const babel = { plugins, parserOpts: { allowReturnOutsideFunction: true }, babelrc: false, configFile: false };

const config = {
    roots: ['suites'],
    testMatch: ['**/*.js'],
    cacheDirectory: 'node_modules/.cache/jest',
    transform: { '\\.c?js$': ['babel-jest', babel] },
};

const SET_UPS = {
    jest: () => require('mockswap/config').withMockswap(config),
    'jest, in ESM mode': () => require('mockswap/config').withMockswap({ ...config, transform: {} }),
    'jest alone': () => config,
    // Each of these keeps some files from the transform.
    'jest, set up by hand': () => ({
        ...config,
        setupFilesAfterEnv: ['mockswap/jest'],
        transform: {
            'shadowed\\.js$': ['babel-jest', babel],
            '\\.js$': ['mockswap/jest-transform', { options: babel }],
        },
        transformIgnorePatterns: ['/node_modules/', 'ignored'],
    }),
};

module.exports = SET_UPS[process.env.CORNERS_HOST]();
