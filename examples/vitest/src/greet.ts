import { hour } from './clock.js';

export interface Mailer {
    send(to: string, message: { subject: string }): void;
}

export function greet(): string {
    return hour() < 12 ? 'Good morning' : 'Good day';
}

export function welcome(mailer: Mailer, address: string): void {
    mailer.send(address, { subject: greet() });
}
