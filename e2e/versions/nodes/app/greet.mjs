import { hour } from './clock.mjs';
import { send } from './mail.cjs';

export const greet = () => `${hour()}, ${send()}`;
