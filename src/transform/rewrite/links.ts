import type {
    ExportAllDeclaration,
    ExportNamedDeclaration,
    ImportDeclaration,
    Node,
    Program,
    StringLiteral,
} from '@babel/types';
import { dynamicImportOf } from '../analysis/imports';
import { specifierOf } from '../analysis/requires';
import { rangeOf, staticName, walk } from '../analysis/syntax';
import type { Edits } from './edits';
import { literal } from './registration';

/** Sends one of a file's imports to another module: a mock, or a test file's own instance of a module. */
export interface Link {
    readonly kind: 'import' | 'require';
    readonly specifier: string;
    /** Another specifier or, for a `require`, code that takes the place of the call. */
    readonly to: { readonly specifier: string } | { readonly code: string };
    /** Code that takes the place of an `import()` of it. */
    readonly dynamic?: string | undefined;
}

export type WithSource = ImportDeclaration | ExportAllDeclaration | ExportNamedDeclaration;

export function hasSource(node: Node): node is WithSource & { source: StringLiteral } {
    return /^(Import|Export(All|Named))Declaration$/.test(node.type) && Boolean((node as WithSource).source);
}

function findLink(links: readonly Link[], kind: Link['kind'], specifier: string | undefined): Link['to'] | undefined {
    return links.find(link => link.kind === kind && link.specifier === specifier)?.to;
}

/** Code for the import attributes of a declaration, as an object, if it has any. */
export function attributesOf({ attributes }: WithSource): string | undefined {
    const pairs = attributes?.map(({ key, value }) => `${literal(staticName(key))}: ${literal(value.value)}`);
    return pairs?.length ? `{ ${pairs.join(', ')} }` : undefined;
}

/** Where an `import` leads instead, if it is linked. */
export function linkedSpecifier(links: readonly Link[] = [], specifier: string | undefined): string | undefined {
    const to = findLink(links, 'import', specifier);
    return to !== undefined && 'specifier' in to ? to.specifier : undefined;
}

/** What follows `from` in a declaration, once it is linked. */
export function sourceCode(node: WithSource, code: string, links: readonly Link[] = []): string {
    const linked = linkedSpecifier(links, node.source?.value);
    if (linked !== undefined) return literal(linked);
    return code.slice(node.source?.start as number, rangeOf(node)[1]).replace(/;$/, '');
}

/** An import declaration on one line, to stand somewhere else. */
export function declarationCode(node: ImportDeclaration, code: string, links: readonly Link[] | undefined): string {
    const texts = (type: string): string[] =>
        node.specifiers.filter(part => part.type === type).map(part => code.slice(...rangeOf(part)));
    const named = texts('ImportSpecifier');
    const parts = [
        ...texts('ImportDefaultSpecifier'),
        ...texts('ImportNamespaceSpecifier'),
        ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : []),
    ];
    return `import ${parts.length > 0 ? `${parts.join(', ')} from ` : ''}${sourceCode(node, code, links)};`;
}

/** `movesDeclarations` says that the declarations are written anew somewhere else. */
export function applyLinks(program: Program, links: readonly Link[], edits: Edits, movesDeclarations: boolean): void {
    if (links.length === 0) return;
    walk(program, ({ node }) => {
        if (hasSource(node)) {
            if (movesDeclarations || findLink(links, 'import', node.source?.value) === undefined) return;
            // A mock of JSON is a script, so the attributes go too.
            edits.replace(node.source?.start as number, rangeOf(node)[1], `${sourceCode(node, edits.source, links)};`);
        }
        if (node.type !== 'CallExpression') return;
        const source = dynamicImportOf(node);
        const to = source
            ? findLink(links, 'import', staticName(source, true))
            : findLink(links, 'require', specifierOf(node));
        if (to === undefined) return;
        const dynamic = source && links.find(link => link.to === to)?.dynamic;
        if (dynamic) return edits.replace(...rangeOf(node), dynamic);
        if ('code' in to) return edits.replace(...rangeOf(node), to.code);
        const [first, last] = [node.arguments[0], node.arguments.at(-1)] as [Node, Node];
        edits.replace(rangeOf(first)[0], rangeOf(last)[1], literal(to.specifier));
    });
}

/** Sends each `import()` through a function whose name is as long as that word, so that no character moves. */
export function redirectDynamicImports(program: Program, prefix: string, edits: Edits): void {
    const name = edits.name('im');
    const keywords: Node[] = [];
    walk(program, ({ node }) => void (node.type === 'Import' && keywords.push(node)));
    for (const node of keywords) edits.replace(...rangeOf(node), name);
    if (keywords.length > 0) edits.append(`function ${name}(s, o) { return import(${literal(prefix)} + s, o); }`);
}
