import type MagicString from 'magic-string';
import { libraries } from '../libraries';
import type { SourceMap } from '../source-maps';

/** Each character at which JavaScript starts a new line. magic-string knows only the first. */
const LINE_END = /\n|\r(?!\n)|[\u2028\u2029]/g;

/**
 * The changes to one file. Most keep every character where it was, so that columns in stack traces and V8's
 * coverage offsets hold with no source map.
 */
export class Edits {
    /** Whether any character has left its place. Lines never do. */
    hasMoved = false;
    /** What goes on the line after the file's last. */
    readonly appended: string[] = [];
    /** With every line end as `\n`. */
    private readonly text: MagicString;
    private readonly prefix: string;

    constructor(readonly source: string) {
        this.text = new (libraries.magicString())(source.replace(LINE_END, '\n'));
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
        const [first = '', ...others] = this.text.original.slice(start, end).split(/(?=[\r\n])/);
        const padded = text.padEnd(first.length) + others.join('').replace(/[^\r\n]/g, ' ');
        this.hasMoved ||= padded.length !== end - start;
        this.text.update(start, end, padded);
    }

    /** Call it for outer expressions first. */
    wrap(start: number, end: number, before: string, after: string): void {
        const gap = /[\p{ID_Continue}$]/u.test(this.source[start - 1] ?? '') ? ' ' : '';
        this.text.appendRight(start, gap + before).prependLeft(end, after);
        this.hasMoved = true;
    }

    /** Puts statements between two others. They come before anything that wraps what follows. */
    insert(at: number, code: string): void {
        this.text.appendLeft(at, code);
        this.hasMoved = true;
    }

    /** The edited file, without the appended line. */
    code(): string {
        const lineEnds = this.source.match(LINE_END) ?? [];
        let at = 0;
        return this.text.toString().replace(/\n/g, () => lineEnds[at++] as string);
    }

    /** It has no place for the appended line, so that coverage tools don't count that. */
    map(name: string): SourceMap {
        return { ...this.text.generateMap({ hires: 'boundary', source: name }), sourcesContent: [this.source] };
    }
}
