const { withMockswap } = require('mockswap/config');
const nextJest = require('next/jest');

const createJestConfig = nextJest({ dir: __dirname });

module.exports = withMockswap(
    createJestConfig({
        testEnvironment: 'jsdom',
        moduleNameMapper: { '^@/(.*)$': '<rootDir>/$1' },
    }),
);
