const { promisify } = require('node:util');
const library = require('./required-library.cjs');
const { followed, inTable } = require('./required-library.cjs');

exports.fork = promisify(require('node:child_process').fork); // required in place
exports.table = { inTable }; // required by name
exports.list = [library.inList]; // required whole
exports.followed = followed;
