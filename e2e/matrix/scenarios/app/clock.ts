export type Hour = number;

export const NOON: Hour = 12;

export function hour(): Hour {
    return 15;
}

export function isMorning(): boolean {
    return hour() < NOON;
}

export class Alarm {
    ring(): string {
        return 'ring';
    }
}
