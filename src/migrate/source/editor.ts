import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import { endOf, startOf } from './nodes';
import type { SourceFile } from './source-file';
import { Style } from './style';

/** Comments that tools read from the top of a file, and that must stay there. */
const HEADER =
    /@(jest|vitest|flow|format|license|file|ts-check|ts-nocheck|jsx)|eslint-(env|disable(?!-))|^\/\/\/|copyright/i;

/** Edits a file's text in place. What no method touches stays, byte for byte. */
export class Editor {
    readonly style: Style;
    private readonly text: string;
    private readonly output: MagicString;
    private readonly removed: [start: number, end: number][] = [];
    private readonly cuts: [start: number, end: number][] = [];
    /** Lines go in last, so that removing their neighbour doesn't take them along. */
    private readonly newLines: [at: number, text: string][] = [];

    constructor(private readonly file: SourceFile) {
        this.text = file.text;
        this.style = new Style(file);
        this.output = new MagicString(file.text);
    }

    replace(node: Node, text: string): void {
        this.replaceRange(startOf(node), endOf(node), text);
    }

    replaceRange(start: number, end: number, text: string): void {
        if (text === '') this.remove(start, end);
        else this.output.update(start, end, text);
    }

    /** Replaces an expression, with the brackets around it, by a name that needs none. */
    replaceByName(node: Node, name: string): void {
        const open = node.extra?.parenStart as number | undefined;
        const close = /^\s*\)/.exec(this.text.slice(endOf(node), endOf(node) + 200));
        const isBare = open !== undefined && close !== null && this.text.slice(open + 1, startOf(node)).trim() === '';
        if (isBare && !/\w/.test(this.text[open - 1] ?? ''))
            this.replaceRange(open, endOf(node) + close[0].length, name);
        else this.replace(node, name);
    }

    /** A later call wraps what an earlier one has added. */
    wrap(node: Node, before: string, after: string): void {
        this.output.prependRight(startOf(node), before).appendLeft(endOf(node), after);
    }

    insert(at: number, text: string): void {
        this.output.appendLeft(at, text);
    }

    remove(start: number, end: number): void {
        if (start === end) return;
        this.output.remove(start, end);
        this.removed.push([start, end]);
    }

    isRemoved(node: Node): boolean {
        return this.removed.some(([start, end]) => start <= startOf(node) && endOf(node) <= end);
    }

    /** Removes a statement, with its line if it is alone there. Comments stay. */
    removeStatement(node: Node): void {
        const [start, end] = this.wholeLines(startOf(node), endOf(node));
        const followsBlank = /(^|[{\r\n])[ \t]*(\r\n|\n)$|^$/.test(this.text.slice(Math.max(0, start - 80), start));
        const blank = followsBlank ? /^[ \t]*\r?\n/.exec(this.text.slice(end, end + 80)) : null;
        this.remove(start, end + (blank?.[0].length ?? 0));
    }

    /** Removes one of a list's items, with its comma. Comments stay. */
    removeItem(node: Node, list: readonly Node[]): void {
        const comma = /^\s*,[ \t]*/.exec(this.text.slice(endOf(node)));
        const [start, end] = this.wholeLines(startOf(node), endOf(node) + (comma?.[0].length ?? 0));
        this.remove(start, end);
        const kept = list.filter(item => !this.isRemoved(item)).at(-1);
        const last = list.at(-1) as Node;
        if (kept === undefined || kept === last || /^\s*,/.test(this.text.slice(endOf(last)))) return;
        // The list had no trailing comma, and gets none.
        const trailing = /^\s*,[ \t]*/.exec(this.text.slice(endOf(kept)));
        if (trailing) this.remove(endOf(kept), endOf(kept) + trailing[0].length);
    }

    /** Takes a statement out, edits and comments included, and returns its lines without their indentation. */
    cut(node: Node): string {
        const { eol } = this.style;
        const [first, last] = [this.startWithComments(node), this.endWithComments(node)];
        const [start, end] = this.wholeLines(first, last);
        const code = this.dedent(this.output.slice(first, last), this.indentAt(first));
        this.output.remove(start, end);
        this.cuts.push([start, end]);
        return (this.blankLineBefore(start) && eol) + code + eol;
    }

    /** Whether a blank line stands above the statement and its comments. */
    isSetApart(node: Node): boolean {
        return (
            this.blankLineBefore(this.wholeLines(this.startWithComments(node), this.endWithComments(node))[0]) !== ''
        );
    }

    /** The edited text of a range, with one level of indentation less. */
    outdented(start: number, end: number): string {
        return this.dedent(this.output.slice(start, end), this.indentAt(start));
    }

    /** `lines` ends with a line break. */
    addLinesAfter(node: Node, lines: string): void {
        const end = this.endWithComments(node);
        const rest = /^[ \t]*(\r\n|\n|\r)/.exec(this.text.slice(end, end + 200));
        this.newLines.push(rest ? [end + rest[0].length, lines] : [end, this.style.eol + lines]);
    }

    addLinesBefore(node: Node, lines: string): void {
        this.newLines.push([this.startWithComments(node), lines]);
    }

    /** Of the lines for one place, those that `add` adds come first. */
    addingFirst(add: () => void): void {
        const others = this.newLines.splice(0);
        add();
        this.newLines.push(...others);
    }

    toString(): string {
        const output = this.output.clone();
        // Lines that stood apart leave one blank line behind, and not two.
        for (const [start, firstEnd] of this.cuts) {
            const ends = new Map(this.cuts);
            let end = firstEnd;
            while (ends.has(end)) end = ends.get(end) as number;
            const blank = this.blankLineBefore(start);
            const isBlankNext = /^[ \t]*(\r?\n|$)/.test(this.text.slice(end, end + 80));
            if (blank && isBlankNext) output.remove(start - blank.length, start);
        }
        for (const [at, lines] of this.newLines) output.appendLeft(at, lines);
        return output.toString();
    }

    private blankLineBefore(at: number): string {
        return /\n([ \t]*\r?\n)$/.exec(this.text.slice(Math.max(0, at - 80), at))?.[1] ?? '';
    }

    private indentAt(at: number): string {
        return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', at - 1) + 1, at))?.[0] ?? '';
    }

    /** The lines of a template literal are its value, so code that has one keeps its indentation. */
    private dedent(code: string, indent: string): string {
        const hasTemplate = code.split('\n').some(line => line.split('`').length % 2 === 0);
        return hasTemplate ? code : code.replaceAll(`\n${indent}`, '\n');
    }

    private wholeLines(start: number, end: number): [number, number] {
        const lineStart = start === 0 ? 0 : this.text.lastIndexOf('\n', start - 1) + 1;
        const rest = /^[ \t]*(\r?\n|$)/.exec(this.text.slice(end, end + 200));
        const isAlone = rest !== null && this.text.slice(lineStart, start).trim() === '';
        return isAlone ? [lineStart, end + rest[0].length] : [start, end];
    }

    /** Where the comments directly above a statement begin. */
    private startWithComments(node: Node): number {
        let start = startOf(node);
        const isFirst = node === this.file.program.body[0];
        for (const comment of this.file.comments.filter(next => endOf(next) <= startOf(node)).reverse()) {
            const before = this.text.slice(this.text.lastIndexOf('\n', startOf(comment)) + 1, startOf(comment));
            const isAttached = /^[ \t]*(\r?\n)?[ \t]*$/.test(this.text.slice(endOf(comment), start));
            if (!isAttached || before.trim() !== '' || (isFirst && HEADER.test(this.file.textOf(comment)))) break;
            start = startOf(comment);
        }
        return start;
    }

    private endWithComments(node: Node): number {
        const next = this.file.comments.find(comment => startOf(comment) >= endOf(node));
        return next && /^[ \t]*$/.test(this.text.slice(endOf(node), startOf(next))) ? endOf(next) : endOf(node);
    }
}
