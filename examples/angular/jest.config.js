const { withMockswap } = require('mockswap/config');

module.exports = withMockswap({
    preset: 'jest-preset-angular',
    setupFilesAfterEnv: ['<rootDir>/setup-jest.ts'],
});
