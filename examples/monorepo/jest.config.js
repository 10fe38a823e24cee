const { withMockswap } = require('mockswap/config');

const checkout = { preset: 'ts-jest', roots: ['<rootDir>/packages/checkout'] };

module.exports = withMockswap({
    projects: [
        { ...checkout, displayName: 'built' },
        { ...checkout, displayName: 'source', moduleNameMapper: { '^@shop/(.*)$': '<rootDir>/packages/$1/src' } },
    ],
});
