import { hour } from './clock.js';

export function welcome(mailer, address) {
    mailer.send(address, { subject: hour() < 12 ? 'Good morning' : 'Good day' });
}
