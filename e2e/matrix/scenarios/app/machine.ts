import { format } from 'node:util';

export const label = (): string => format('%s!', 'real');
