import {
    accessSync,
    chmodSync,
    chownSync,
    constants,
    readFileSync,
    realpathSync,
    renameSync,
    rmSync,
    statSync,
    writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

export function isInside(folder: string, path: string): boolean {
    const way = relative(folder, path);
    return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export function realPathOf(path: string): string | undefined {
    try {
        return realpathSync.native(path);
    } catch {
        return undefined;
    }
}

/** For files that are only consulted. One that can't be read says nothing. */
export function textOrNothing(path: string): string {
    try {
        return new TextDecoder().decode(readFileSync(path));
    } catch {
        return '';
    }
}

/** The text with its byte-order mark, or `undefined` if it is not UTF-8. */
export function decode(bytes: Buffer): string | undefined {
    // UTF-16 with no mark is valid UTF-8, and has a zero in the first character or two.
    if (bytes.subarray(0, 4).includes(0)) return undefined;
    try {
        return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    } catch {
        return undefined;
    }
}

/** Writes beside the file and then renames, so that the file is never half written. */
export function replaceFile(path: string, text: string): void {
    const { mode, uid, gid } = statSync(path);
    // A rename would replace a read-only file too.
    if ((mode & 0o222) === 0) throw new Error('it is read-only');
    accessSync(path, constants.W_OK);
    const draft = join(dirname(path), `.${basename(path).slice(0, 60)}.${process.pid}.tmp`);
    try {
        writeFileSync(draft, text, { flag: 'wx', mode: 0o600 });
        if (process.getuid?.() === 0) keepOwner(draft, uid, gid);
        chmodSync(draft, mode);
        renameSync(draft, path);
    } catch (error) {
        rmSync(draft, { force: true });
        throw error;
    }
}

function keepOwner(path: string, uid: number, gid: number): void {
    try {
        chownSync(path, uid, gid);
    } catch {
        // Some containers and mounted disks have no owners to give.
    }
}
