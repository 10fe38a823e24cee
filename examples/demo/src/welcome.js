const clock = require('./clock');

exports.welcome = (mailer, address) => {
    mailer.send(address, { subject: clock.hour() < 12 ? 'Good morning' : 'Good day' });
};
