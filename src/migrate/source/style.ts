import { startOf } from './nodes';
import type { SourceFile } from './source-file';

/** Writes new code in the manner of a file's own. */
export class Style {
    readonly eol: string;
    readonly semicolon: string;
    readonly indent: string;
    private readonly quote: string;
    private readonly padding: string;
    private readonly bracketsOneParameter: boolean;

    constructor(file: SourceFile) {
        const { text, imports, program } = file;
        const samples = [
            ...imports.map(({ statement }) => statement),
            ...program.body.filter(({ type }) => type === 'ExpressionStatement'),
        ].map(statement => file.textOf(statement));
        const code = text.slice(program.body[0] ? startOf(program.body[0]) : 0);
        this.eol = /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
        this.semicolon = samples[0]?.endsWith(';') === false ? '' : ';';
        this.quote = /['"]/.exec(samples.join(''))?.[0] ?? "'";
        this.padding = /(?<!\$)\{( ?)[\w.]/.exec(code)?.[1] ?? ' ';
        this.indent = /\{[\r\n]+([ \t]+)/.exec(code)?.[1] ?? '    ';
        this.bracketsOneParameter = /\(\w+\) =>/.test(code) && !/[(,=] ?\w+ =>/.test(code);
    }

    string(text: string): string {
        const escaped = JSON.stringify(text).slice(1, -1);
        return this.quote === '"' ? `"${escaped}"` : `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
    }

    key(name: string): string {
        return /^[A-Za-z_$][\w$]*$/.test(name) ? name : this.string(name);
    }

    braces(...items: string[]): string {
        return `{${this.padding}${items.join(', ')}${this.padding}}`;
    }

    /** An object for a top-level call. A long one gets a line for each member. */
    list(...items: string[]): string {
        const { eol, indent } = this;
        const line = this.braces(...items);
        return line.length <= 60 ? line : `{${eol}${items.map(item => `${indent}${item},${eol}`).join('')}}`;
    }

    /** What stands before the arrow of a function with one parameter. */
    parameter(name: string, type?: string): string {
        if (type !== undefined) return `(${name}: ${type})`;
        return this.bracketsOneParameter ? `(${name})` : name;
    }
}
