import { Alarm, hour, NOON } from '@app/clock';

export const greet = (): string => `It is ${hour()}`;
export const lunch = (): string => `Lunch is at ${NOON}`;
export const wake = (): string => new Alarm().ring();
