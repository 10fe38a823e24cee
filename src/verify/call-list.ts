import type { Call } from '../calls/call';
import { counted } from '../values/print';

const MOST_LINES = 10;

/**
 * Numbered lines, cut to a screenful with a count of what is left out. The items at `kept` are shown first of all.
 */
export function listLines<T>(
    items: readonly T[],
    printItem: (item: T) => string,
    noun: string,
    kept: readonly number[] = [],
    most = MOST_LINES,
): string {
    const shown = new Set(kept.slice(0, most / 2));
    for (let at = 0; at < items.length && shown.size < most; at++) shown.add(at);
    const lines: string[] = [];
    let next = 0;
    for (const at of [...[...shown].sort((a, b) => a - b), items.length]) {
        if (at > next) lines.push(`  ... ${counted(at - next, `more ${noun}`)}`);
        if (at < items.length) lines.push(`  ${at + 1}. ${printItem(items[at] as T)}`);
        next = at + 1;
    }
    return lines.join('\n');
}

/** A call's text with its remark, and with its call site where one was kept. */
export function annotated(text: string, call: Call, remark?: string): string {
    return `${text}${remark === undefined ? '' : `   <- ${remark}`}${call.callSite ? `\n     at ${call.callSite}` : ''}`;
}
