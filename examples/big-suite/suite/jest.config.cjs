const { plant } = JSON.parse(process.env.BIG_SUITE);

module.exports = {
    transform: {
        '\\.js$': ['mockswap/jest-transform', { options: { plugins: ['@babel/plugin-transform-modules-commonjs'] } }],
    },
    setupFilesAfterEnv: plant === 'no undo' ? [] : ['mockswap/jest'],
    cacheDirectory: '<rootDir>/cache',
};
