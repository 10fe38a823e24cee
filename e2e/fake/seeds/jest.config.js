module.exports = { transform: {}, setupFilesAfterEnv: ['mockswap/jest'] };
