const { plant, isControl } = JSON.parse(process.env.BIG_SUITE);

const options = { plugins: ['@babel/plugin-transform-modules-commonjs'] };

module.exports = {
    transform: { '\\.js$': isControl ? ['babel-jest', options] : ['mockswap/jest-transform', { options }] },
    setupFilesAfterEnv: isControl || plant === 'no undo' ? [] : ['mockswap/jest'],
    cacheDirectory: '<rootDir>/cache',
};
