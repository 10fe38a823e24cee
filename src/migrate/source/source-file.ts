import type { Node, Program, Statement } from '@babel/types';
import { declaredBy, unexported } from '../../transform/analysis/scopes';
import { importedName } from '../../transform/analysis/module-exports';
import { namesIn, type Path, walk } from '../../transform/analysis/syntax';
import { contains, endOf, isRequire, keyOf, specifierOf, startOf, withoutCasts } from './nodes';
import { isTypeScript, parseFile } from './parse';
import { isReference, scopeOf } from './references';

/** An `import`, or a top-level variable that holds a `require`. */
export interface Import {
    readonly statement: Statement;
    readonly specifier: string;
    readonly isRequire: boolean;
    readonly isTypeOnly: boolean;
    /** From each local name to the export that it stands for. `*` is the whole module. */
    readonly names: ReadonlyMap<string, string>;
}

/** A mention of a variable. */
export interface Reference extends Path {
    readonly name: string;
}

function importIn(statement: Statement): Import | undefined {
    if (statement.type === 'ImportDeclaration') {
        const values = statement.specifiers.filter(part => !('importKind' in part) || part.importKind !== 'type');
        return {
            statement,
            specifier: statement.source.value,
            isRequire: false,
            isTypeOnly: statement.importKind === 'type' || (values.length === 0 && statement.specifiers.length > 0),
            names: new Map(values.map(part => [part.local.name, importedName(part)])),
        };
    }
    if (statement.type !== 'VariableDeclaration' || statement.declarations.length !== 1) return undefined;
    const { id, init } = statement.declarations[0] as (typeof statement.declarations)[0];
    const call = init && withoutCasts(init);
    const specifier = call && isRequire(call) ? specifierOf(call) : undefined;
    if (specifier === undefined) return undefined;
    const names =
        id.type === 'ObjectPattern'
            ? id.properties.flatMap(part =>
                  part.type === 'RestElement'
                      ? []
                      : namesIn(part.value).map(name => [name, keyOf(part) ?? ''] as const),
              )
            : namesIn(id).map(name => [name, '*'] as const);
    return { statement, specifier, isRequire: true, isTypeOnly: false, names: new Map(names) };
}

/** A parsed file, with what one walk through it finds. */
export class SourceFile {
    readonly program: Program;
    readonly comments: readonly Node[];
    readonly imports: readonly Import[];
    /** The top-level statement that declares each name, imports aside. */
    readonly declarations = new Map<string, Statement>();
    /** Every call, in source order. */
    readonly calls: Path[] = [];
    /** Every mention of a variable, in source order. */
    readonly references: Reference[] = [];
    /** The names of all variables and types, in any scope. */
    readonly names = new Set<string>();
    /** The names that are read from some object, as in `object.name` or `const { name } = object`. */
    readonly propertiesRead = new Set<string>();
    readonly isTypeScript: boolean;
    private readonly importsByName = new Map<string, Import>();

    constructor(
        readonly path: string,
        readonly text: string,
    ) {
        const parsed = parseFile(text, path);
        this.program = parsed.program;
        this.comments = (parsed.comments ?? []) as unknown as Node[];
        this.isTypeScript = isTypeScript(path);
        this.imports = this.program.body.flatMap(statement => importIn(statement) ?? []);
        for (const entry of this.imports) for (const name of entry.names.keys()) this.importsByName.set(name, entry);
        for (const statement of this.program.body) {
            const declaration = unexported(statement);
            const names = declaration.type === 'TSEnumDeclaration' ? [declaration.id.name] : declaredBy(declaration);
            for (const name of names) if (!this.importsByName.has(name)) this.declarations.set(name, statement);
        }
        walk(this.program, path => this.visit(path));
        this.references.sort((a, b) => startOf(a.node) - startOf(b.node));
    }

    /** Whether a compiler checks its types. */
    get isTyped(): boolean {
        return this.isTypeScript || this.comments.some(comment => this.textOf(comment).includes('@ts-check'));
    }

    textOf(node: Node): string {
        return this.text.slice(startOf(node), endOf(node));
    }

    importOf(name: string): Import | undefined {
        return this.importsByName.get(name);
    }

    /** The mentions of top-level names and globals inside a node. */
    referencesIn(node: Node): Reference[] {
        let [low, high] = [0, this.references.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if (startOf((this.references[middle] as Reference).node) < startOf(node)) low = middle + 1;
            else high = middle;
        }
        const found: Reference[] = [];
        for (let next; (next = this.references[low++]) && startOf(next.node) < endOf(node);) {
            if (scopeOf(next.name, next) === undefined) found.push(next);
        }
        return found;
    }

    /** The mentions of one top-level name or global. */
    referencesTo(name: string): Reference[] {
        return this.references.filter(next => next.name === name && scopeOf(name, next) === undefined);
    }

    callsIn(node: Node): Path[] {
        return this.calls.filter(call => contains(node, call.node));
    }

    hasCommentIn(start: number, end: number): boolean {
        return this.comments.some(comment => start <= startOf(comment) && endOf(comment) <= end);
    }

    private visit(path: Path): void {
        const { node, parent } = path;
        if (node.type === 'CallExpression') this.calls.push(path);
        if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
        const holder = parent?.node as Node & { local?: Node };
        if (isReference(path)) {
            this.references.push({ node, parent, name: node.name });
            this.names.add(node.name);
        } else if (holder.local === node) {
            this.names.add(node.name);
        } else if (!/^Object(Property|Method)$/.test(holder.type) || parent?.parent?.node.type === 'ObjectPattern') {
            this.propertiesRead.add(node.name);
        }
    }
}
