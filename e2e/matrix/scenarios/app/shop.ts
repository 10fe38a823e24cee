import { hour, price } from '@app/index';

export const sign = (): string => `${price(100)} at ${hour()}`;
