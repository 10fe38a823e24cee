import os, { hostname } from 'node:os';
import log from './log';
import { region } from './settings';

export const where = () => region;
export const names = () => [hostname(), os.hostname()];
export const open = () => log('open');
