module.exports = {
    testMatch: ['<rootDir>/dist/all.spec.js'],
    transform: {},
    setupFilesAfterEnv: ['mockswap/jest'],
};
