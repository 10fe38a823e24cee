import { hour as hourFromBarrel } from './barrel';
import today, { hour, Timer, ZONE } from './clock';

export const report = () => `${today()} ${hour()} ${ZONE} ${new Timer().elapsed()}`;
export const viaBarrel = () => hourFromBarrel();
