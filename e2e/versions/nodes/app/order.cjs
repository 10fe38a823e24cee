const { send } = require('./mail.cjs');

exports.place = () => send();
