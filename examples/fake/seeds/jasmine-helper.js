require('mockswap/jasmine');
