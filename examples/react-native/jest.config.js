const { withMockswap } = require('mockswap/config');

module.exports = withMockswap({ preset: 'react-native' });
