import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { libraries } from './libraries';

export function hashOf(...parts: string[]): string {
    const text = parts.map(part => `${part.length}:${part}`).join('');
    return libraries.crypto().createHash('sha1').update(text).digest('hex');
}

let ownHash: string | undefined;

/** Stands for our version: the text of the bundle that this code runs from. */
export function ownVersion(): string {
    return (ownHash ??= hashOf(readFileSync(__filename, 'latin1')));
}

/**
 * One file for each `place`, so that edits replace entries and don't add to them. An entry is the hash of its key
 * and its text, a line break, and the text as JSON: one that is stale, cut short or corrupt doesn't match.
 */
export function cached<T>(root: string, place: string, key: string, compute: () => T): T {
    const folder = join(root, 'node_modules', '.cache', 'mockswap');
    const file = join(folder, hashOf(place));
    const seal = (text: string): string => `${hashOf(ownVersion(), key, text)}\n`;
    try {
        const entry = readFileSync(file, 'utf8');
        const text = entry.slice(entry.indexOf('\n') + 1);
        if (entry.startsWith(seal(text))) return (JSON.parse(text) as { value: T }).value;
    } catch {
        // No entry yet.
    }
    const value = compute();
    const text = JSON.stringify({ value });
    write(folder, file, seal(text) + text);
    return value;
}

/** By a rename, so that a process which reads at the same time sees all of it or none. */
function write(folder: string, file: string, entry: string): void {
    const draft = `${file}.${libraries.crypto().randomBytes(6).toString('hex')}`;
    try {
        mkdirSync(folder, { recursive: true });
        writeFileSync(draft, entry);
        try {
            renameSync(draft, file);
        } finally {
            rmSync(draft, { force: true });
        }
    } catch {
        // A cache that can't be written only costs time.
    }
}
