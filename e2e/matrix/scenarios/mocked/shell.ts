import { exec } from 'node:child_process';
import { promisify } from 'node:util';

export const run = promisify(exec);
