module.exports = { ...require('./rates.cjs') };
