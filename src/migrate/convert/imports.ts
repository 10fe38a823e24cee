import { isBuiltin } from 'node:module';
import { dirname, relative, sep } from 'node:path';
import type { ImportDeclaration, Node } from '@babel/types';
import { isRelative, type Target } from '../project/resolver';
import type { Editor } from '../source/editor';
import { endOf, startOf } from '../source/nodes';
import { isTypeScript } from '../source/parse';
import type { Import, SourceFile } from '../source/source-file';
import { OLD_PACKAGE } from './old-package';

/** Words that can't be a variable's name, and globals that a test file may count on without mentioning them. */
const RESERVED = new RegExp(
    '^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|' +
        'false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|' +
        'protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield|' +
        'module|exports|require|process|console|global|window|document|React|jest|vi)$',
);

/** `userService` for `./user.service.js`, and `fsPromises` for `node:fs/promises`. */
export function nameFor(specifier: string): string {
    const parts = specifier.replace(/^node:|\?.*|\.[cm]?[jt]sx?$/g, '').split('/');
    const last = parts.filter(part => !/^(index|dist|src|__mocks__|\.*)$/.test(part)).at(-1) ?? 'index';
    const words = (isBuiltin(specifier) ? parts.join('-') : last).split(/[^A-Za-z\d]+/).filter(Boolean);
    const name = words.map((word, at) => (at === 0 ? word : word.replace(/^./, first => first.toUpperCase()))).join('');
    return name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, first => first.toLowerCase()).replace(/^(?=\d|$)/, 'module');
}

/** Finds the imports that converted code can use, and adds those that it lacks. */
export class Imports {
    private readonly taken: Set<string>;
    private readonly added: { specifier: string; line: string }[] = [];
    private readonly addedNames = new Map<string, { id: string; name: string }>();
    /** The file's own imports that new code mentions. */
    private readonly reused = new Set<string>();
    private mockName: string | undefined = undefined;
    private importMock: ((firstCall: Node) => void) | undefined = undefined;

    constructor(
        private readonly file: SourceFile,
        private readonly editor: Editor,
        private readonly resolve: (specifier: string) => Target,
        /** Whether the file is written with `import`, and not `require`. */
        readonly areStatements: boolean,
    ) {
        this.taken = new Set(file.names);
    }

    /** How the file refers to our `Mock`. */
    get mock(): string {
        return (this.mockName ??= this.findMock());
    }

    /** For a name of the file's own that new code mentions. */
    keep(name: string): string {
        this.reused.add(name);
        return name;
    }

    /** The first of the names that is free, or else the last with a number. */
    newName(...wishes: string[]): string {
        const isFree = (name: string): boolean => !this.taken.has(name) && !RESERVED.test(name);
        let name = wishes.find(isFree);
        for (let count = 2; name === undefined; count++) name = [`${wishes.at(-1)}${count}`].find(isFree);
        this.taken.add(name);
        return name;
    }

    /** The file's own imports of a module. */
    of({ id }: Target): Import[] {
        return this.file.imports.filter(({ specifier }) => this.resolve(specifier).id === id);
    }

    /** The name under which the file already has the whole module, in time for the code at `position`. */
    existingNamespace(target: Target, position: number): string | undefined {
        for (const { names, isRequire, isTypeOnly, statement } of this.of(target)) {
            if (isTypeOnly || (isRequire && startOf(statement) > position)) continue;
            if (statement.type === 'VariableDeclaration' && statement.kind !== 'const') continue;
            const name = [...names].find(([, imported]) => imported === '*')?.[0];
            if (name === undefined) continue;
            this.reused.add(name);
            return name;
        }
        return [...this.addedNames].find(([, { id, name }]) => id === target.id && name === '*')?.[0];
    }

    addNamespace(specifier: string, { suffix = '', comment = '' } = {}): string {
        const wish = nameFor(specifier) + suffix;
        const local = this.newName(wish, `${wish}Module`);
        this.addNames(specifier, [{ local, name: '*' }], comment);
        return local;
    }

    /** Imports exports under names that are free. `*` is the whole module, and comes alone. */
    addNames(specifier: string, names: readonly { local: string; name: string }[], comment = ''): void {
        const { style } = this.editor;
        if (names.length === 0) return;
        for (const { local, name } of names) {
            this.addedNames.set(local, { id: this.resolve(specifier).id, name });
            this.taken.add(local);
        }
        const parts = names.map(({ local, name }) =>
            local === name ? name : `${name === '*' ? name : style.key(name)} as ${local}`,
        );
        const clause = names[0]?.name === '*' ? parts[0] : style.braces(...parts);
        const line = `import ${clause} from ${style.string(specifier)}${style.semicolon}${style.eol}`;
        this.added.push({ specifier, line: (comment && comment + style.eol) + line });
    }

    has(target: Target, name: string, local: string): boolean {
        const added = this.addedNames.get(local);
        return added
            ? added.id === target.id && added.name === name
            : this.of(target).some(({ names }) => names.get(local) === name);
    }

    /** An inner scope may have such a name, but the top level neither declares nor mentions it. */
    isFreeAtTop(name: string): boolean {
        const { file } = this;
        return (
            !this.addedNames.has(name) &&
            name !== this.mockName &&
            !file.importOf(name) &&
            file.referencesTo(name).length === 0
        );
    }

    /** A specifier that an `import` in this file may have. A runner's mock is less strict of extensions than a compiler. */
    specifierFor(written: string, target: Target): string {
        const own = this.of(target)[0]?.specifier;
        return own ?? (isRelative(written) && target.kind === 'file' ? this.pathTo(target.id) : written);
    }

    /** A relative specifier, with an extension if the file's others have one. */
    pathTo(file: string, hasExtension = false): string {
        const path = relative(dirname(this.file.path), file)
            .replaceAll(sep, '/')
            .replace(/^(?!\.\.\/)/, './');
        const samples = [...this.file.text.matchAll(/\b(?:from|import)\s*\(?\s*['"](\.[^'"]*)/g)];
        const extension = samples.map(([, sample]) => /\.[cm]?([jt])sx?$/.exec(sample as string)?.[1]).find(Boolean);
        if (extension === 't') return path;
        if (extension === 'j' || hasExtension || /\.[cm][jt]s$/.test(path))
            return isTypeScript(path) ? path.replace(/tsx?$/, 'js') : path;
        return path.replace(/(\/index)?\.[jt]sx?$/, '');
    }

    /** Writes the new imports, above `firstCall`, and takes out those that the conversion has left unused. */
    write(firstCall: Node, isStillUsed: (name: string) => boolean): void {
        const { editor, file } = this;
        for (const entry of file.imports) this.removeUnused(entry, name => this.reused.has(name) || isStillUsed(name));
        this.importMock?.(firstCall);
        for (const { specifier, line } of this.added) {
            const { id } = this.resolve(specifier);
            const above = this.above(firstCall).filter(entry => !entry.isRequire);
            const anchor =
                above.find(entry => this.resolve(entry.specifier).id === id) ??
                (isRelative(specifier) ? undefined : above.filter(entry => !isRelative(entry.specifier)).at(-1)) ??
                above.at(-1);
            if (anchor) editor.addLinesAfter(anchor.statement, line);
            else editor.addLinesBefore(file.program.body[0] as Node, line);
        }
        const first = file.program.body[0] as Node;
        const opensFile = this.above(firstCall).length === 0 && (this.importMock ?? this.added[0]) !== undefined;
        if (opensFile) editor.addLinesBefore(first, editor.style.eol);
    }

    private above(node: Node): Import[] {
        return this.file.imports.filter(({ statement }) => startOf(statement) < startOf(node));
    }

    private findMock(): string {
        const { file, editor } = this;
        const { style } = editor;
        const ours = file.imports.filter(
            ({ specifier, isTypeOnly }) => !isTypeOnly && (specifier === 'mockswap' || specifier === OLD_PACKAGE),
        );
        for (const [local, imported] of ours.flatMap(({ names }) => [...names])) {
            if (imported === 'Mock' || imported === '*') this.reused.add(local);
            if (imported === 'Mock') return local;
            if (imported === '*') return `${local}.Mock`;
        }
        // Vitest has a type of that name.
        const name = this.newName('Mock', 'Mockswap');
        const part = name === 'Mock' ? name : `Mock${this.areStatements ? ' as' : ':'} ${name}`;
        const listed = ours.flatMap(({ statement }) =>
            statement.type === 'ImportDeclaration' ? statement.specifiers : [],
        );
        const first = listed.find(({ type }) => type === 'ImportSpecifier');
        const from = style.string('mockswap');
        const code = this.areStatements
            ? `import ${style.braces(part)} from ${from}`
            : `const ${style.braces(part)} = require(${from})`;
        this.importMock = (firstCall): void => {
            if (first !== undefined) {
                const gap = /\r?\n[ \t]*$/.exec(file.text.slice(0, startOf(first)))?.[0] ?? ' ';
                return editor.wrap(first, `${part},${gap}`, '');
            }
            const above = this.above(firstCall);
            const packages = above.filter(
                ({ specifier }) => !isRelative(specifier) && this.resolve(specifier).kind !== 'file',
            );
            const line = code + style.semicolon + style.eol;
            if (packages.length > 0) editor.addLinesAfter((packages.at(-1) as Import).statement, line);
            else editor.addLinesBefore(above[0]?.statement ?? (file.program.body[0] as Node), line);
        };
        return name;
    }

    private removeUnused({ statement, names }: Import, isStillUsed: (name: string) => boolean): void {
        if (statement.type !== 'ImportDeclaration' || this.editor.isRemoved(statement)) return;
        const { specifiers } = statement as ImportDeclaration;
        const unused = specifiers.filter(({ local }) => names.has(local.name) && !isStillUsed(local.name));
        if (unused.length === 0) return;
        if (unused.length === specifiers.length) return this.editor.removeStatement(statement);
        for (const part of unused) {
            if (part.type === 'ImportSpecifier') this.editor.removeItem(part, specifiers);
            else if (part === specifiers[0]) this.editor.removeItem(part, [part]);
            else this.editor.remove(endOf(specifiers[0] as Node), endOf(part));
        }
    }
}
