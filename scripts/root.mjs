import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Holds tarballs, locks, the browser and throw-away projects. Safe to delete. */
export const scratch = join(root, '.tmp');
