import { Mock, swap, VerificationError, verifyThat } from 'mockswap';
import * as clock from './src/clock.js';
import { welcome } from './src/welcome.js';

function step(title, ...lines) {
    console.log(`\n${title}\n\n${lines.join('\n').replace(/^/gm, '    ')}`);
}

const mailer = Mock.auto({}, { name: 'mailer' }).mock;
const realHour = clock.hour;
const swapped = swap(clock, { hour: () => 9 });
welcome(mailer, 'ada@example.org');
welcome(mailer, 'bob@example.org');
step(
    "1. welcome.js is an ES module with `import { hour } from './clock.js'`, and is loaded already. Replace hour:",
    'const swapped = swap(clock, { hour: () => 9 });',
    "welcome(mailer, 'ada@example.org');",
    "welcome(mailer, 'bob@example.org');",
);

verifyThat(mailer.send).wasCalledWith('ada@example.org', { subject: 'Good morning' });
step(
    '2. This check passes, at any time of day:',
    "verifyThat(mailer.send).wasCalledWith('ada@example.org', { subject: 'Good morning' });",
);

try {
    verifyThat(mailer.send).wasCalledWith('ada@example.org', { subject: 'Good evening' });
} catch (error) {
    if (!(error instanceof VerificationError)) throw error;
    step('3. This one fails on purpose, to show how a failure reads:', error.message);
}

swapped.restore();
step('4. Undo it:', `swapped.restore(); // The real hour is back: ${clock.hour === realHour}\n`);
