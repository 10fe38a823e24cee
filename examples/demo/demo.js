const { Mock, swap, VerificationError, verifyThat } = require('mockswap');
const clock = require('./src/clock');
const { welcome } = require('./src/welcome');

console.log('\n1. welcome.js imports clock.js. Replace its hour():\n');
console.log('    swap(clock, { hour: () => 9 });');
const swapped = swap(clock, { hour: () => 9 });
const mailer = Mock.create();
mailer.setupFunction('send');
welcome(mailer.mock, 'ada@example.org');
welcome(mailer.mock, 'bob@example.org');
swapped.restore();

console.log('\n2. A check that passes, at any time of day:\n');
console.log("    verifyThat(mailer.mock.send).wasCalledWith('ada@example.org', { subject: 'Good morning' });");
verifyThat(mailer.mock.send).wasCalledWith('ada@example.org', { subject: 'Good morning' });

console.log('\n3. A check that fails on purpose, to show how a failure reads:\n');
try {
    verifyThat(mailer.mock.send).wasCalledWith('ada@example.org', { subject: 'Good evening' });
} catch (error) {
    if (!(error instanceof VerificationError)) throw error;
    console.log(`${error.message.replace(/^/gm, '    ')}\n`);
}
