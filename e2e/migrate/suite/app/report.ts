import { readFileSync } from 'node:fs';
import now from './clock';
import { LIMIT, query } from './db';
import { send } from './mail';
import { Store } from './store';
import { greet, shout } from './text';

export const rows = () => query(`select ${LIMIT}`);
export const stamp = () => `at ${now()}`;
export const welcome = (name: string) => shout(greet(name));
export const notify = (to: string) => send(to);
export const stored = (key: string) => new Store().load(key);
export const notes = () => readFileSync('/notes.txt', 'utf8');
