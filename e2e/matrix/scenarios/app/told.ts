import { secret } from '@app/left-out';

export const told = (): string => secret();
