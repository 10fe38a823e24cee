import type MagicString from 'magic-string';
import { libraries } from '../libraries';

/**
 * The changes to one file. Most keep every character where it was, so that columns in stack traces and V8's
 * coverage offsets hold with no source map.
 */
export class Edits {
    readonly text: MagicString;
    /** Whether any character has left its place. Lines never do. */
    hasMoved = false;
    /** What goes on the line after the file's last. */
    readonly appended: string[] = [];
    private readonly prefix: string;

    constructor(readonly source: string) {
        this.text = new (libraries.magicString())(source);
        const taken = new Set(source.match(/\$ms\d*_/g));
        let count = 0;
        while (taken.has(`$ms${count || ''}_`)) count++;
        this.prefix = `$ms${count || ''}_`;
    }

    /** A name that the file doesn't use. */
    name(suffix: string): string {
        return this.prefix + suffix;
    }

    append(statement: string): void {
        this.appended.push(/^(import|export) /.test(statement) ? statement : `/* istanbul ignore next */ ${statement}`);
    }

    /** Pads `text` to the length of what it replaces, and keeps the line breaks. */
    replace(start: number, end: number, text: string): void {
        const [first = '', ...others] = this.source.slice(start, end).split(/(?=[\r\n\u2028\u2029])/);
        const padded = text.padEnd(first.length) + others.join('').replace(/[^\r\n\u2028\u2029]/g, ' ');
        this.hasMoved ||= padded.length !== end - start;
        this.text.update(start, end, padded);
    }

    /** Call it for outer expressions first. */
    wrap(start: number, end: number, before: string, after: string): void {
        const gap = /[\p{ID_Continue}$]/u.test(this.source[start - 1] ?? '') ? ' ' : '';
        this.text.appendRight(start, gap + before).prependLeft(end, after);
        this.hasMoved = true;
    }
}
