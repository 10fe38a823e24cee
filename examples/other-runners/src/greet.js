import { hour } from './clock.js';

export function greet() {
    return hour() < 12 ? 'Good morning' : 'Good day';
}
