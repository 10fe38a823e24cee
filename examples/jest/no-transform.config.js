module.exports = {
    preset: 'ts-jest',
    setupFilesAfterEnv: ['mockswap/jest'],
    testPathIgnorePatterns: ['/node_modules/', 'inside.spec.ts'],
};
