export const ZONE = 'UTC';

export function hour(): number {
    return 15;
}

export class Timer {
    elapsed(): number {
        return 100;
    }
}

export default function today(): string {
    return 'Monday';
}
