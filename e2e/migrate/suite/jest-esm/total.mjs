import { price } from './price.mjs';

export const total = count => count * price();
