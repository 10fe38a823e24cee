import { isOpaque } from '../reflection/marks';
import { isRevoked, tagOf } from '../reflection/properties';

const MOST_DEPTH = 5;
const MOST_KEYS = 30;
const MOST_VALUES = 200;

/**
 * A text that equal values tend to share, and different ones tend not to. It only says which pairs to try first, so it
 * may be wrong either way. It runs no getter.
 */
export function fingerprintOf(value: unknown): string {
    let left = MOST_VALUES;
    const describe = (part: unknown, depth: number): string => {
        if (typeof part === 'function' || left-- <= 0) return '';
        if (typeof part !== 'object' || part === null) return String(part);
        if (depth === MOST_DEPTH || isRevoked(part) || isOpaque(part) || ArrayBuffer.isView(part)) return '';
        if (tagOf(part) === 'Date') return timeOf(part);
        if (Array.isArray(part) && part.length > MOST_KEYS) return String(part.length);
        const keys = Object.keys(part).sort().slice(0, MOST_KEYS);
        return keys.map(key => describe(Object.getOwnPropertyDescriptor(part, key)?.value, depth + 1)).join();
    };
    return describe(value, 0);
}

function timeOf(date: object): string {
    try {
        return String(Date.prototype.getTime.call(date));
    } catch {
        return '';
    }
}
