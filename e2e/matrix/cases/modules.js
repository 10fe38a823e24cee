/** The modules that every case may import. Each case has a copy of its own. */
export const MODULES = {
    'db.js': `
        import './driver.js';
        export const LIMIT = 20;
        export async function query() {}
        export function close() {}
        export class Table { rows() {} }`,
    'driver.js': `throw new Error('The driver has loaded.');`,
    'users.js': `
        import { LIMIT, query } from './db.js';
        export const limitAtLoad = LIMIT;
        export const listUsers = () => query('users');`,
    'rates.js': `
        export const CURRENCY = 'EUR';
        export const TABLE = { low: 7 };
        export const rate = () => 20;
        export class Tax { amount() { return 5; } }`,
    'price.js': `
        import { CURRENCY, rate } from './rates.js';
        export const rateAtLoad = rate();
        export const price = () => rate() + ' ' + CURRENCY;`,
    'rows.js': `export const ROWS = ['ada'];`,
    'log.js': `export const log = [];`,
    'settings.js': `
        import { log } from './log.js';
        log.push('settings');
        if (process.env.CASE_REGION === 'nowhere') throw new RangeError('No such region.');
        export const region = process.env.CASE_REGION ?? 'us';
        export let visits = 0;
        export const visit = () => ++visits;`,
    'client.js': `
        import { region } from './settings.js';
        export const url = 'https://' + region;
        export const regionNow = () => region;`,
};
