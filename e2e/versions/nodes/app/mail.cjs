const { hostname } = require('node:os');

exports.send = () => 'sent';
exports.sender = () => hostname();
