const { format } = require('node:util');
const { format: size } = require('bytes');
const { rate: passedOn } = require('./index.cjs');
const rates = require('./rates.cjs');
const { rate } = require('./rates.cjs');
const picked = require('./rates.cjs').rate;

exports.allRates = () => [rate(), picked(), rates.rate(), passedOn(), rates.gross(100) - 100];
exports.title = () => format('%s!', 'real');
exports.attachment = () => size(1024);
