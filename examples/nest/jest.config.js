const { withMockswap } = require('mockswap/config');

module.exports = withMockswap({
    rootDir: 'src',
    transform: { '^.+\\.(t|j)s$': 'ts-jest' },
    coverageDirectory: '../coverage',
});
