module.exports = {
    transform: { '\\.ts$': ['mockswap/jest-transform', { use: 'ts-jest' }] },
    setupFilesAfterEnv: ['mockswap/jest'],
};
