import type { ParserPlugin } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import { libraries } from '../libraries';

export type Format = 'module' | 'commonjs';

/** What a compiler may leave in its output for a later step. */
const PROPOSALS: ParserPlugin[] = [
    'decorators',
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'deprecatedImportAssert',
    'sourcePhaseImports',
];

function attempt(source: string, format: Format | undefined, plugins: ParserPlugin[]): Program | undefined {
    try {
        return libraries.parser().parse(source, {
            sourceType: format === undefined ? 'unambiguous' : format === 'module' ? 'module' : 'script',
            allowReturnOutsideFunction: format !== 'module',
            allowNewTargetOutsideFunction: format !== 'module',
            attachComment: false,
            plugins,
        }).program;
    } catch (error) {
        // The host will report it, in its own words. A RangeError is nesting deeper than the parser's stack.
        if (['SyntaxError', 'RangeError'].includes((error as Error).name)) return undefined;
        throw error;
    }
}

/** `undefined` where it doesn't parse. */
export function parseJavaScript(source: string, format: Format | undefined): Program | undefined {
    return attempt(source, format, [...PROPOSALS, 'jsx']);
}

/** A file as its author wrote it. Only its names and positions are read. */
export function parseOriginal(source: string, file: string): Program | undefined {
    const language: ParserPlugin[] = /\.[cm]?ts$/.test(file)
        ? ['typescript']
        : [file.endsWith('.tsx') ? 'typescript' : 'flow', 'jsx'];
    const legacy: ParserPlugin[] = ['decorators-legacy', ...PROPOSALS.slice(1)];
    return (
        attempt(source, undefined, [...language, ...PROPOSALS]) ?? attempt(source, undefined, [...language, ...legacy])
    );
}

/** A node and the way to it. */
export interface Path {
    readonly node: Node;
    readonly parent: Path | undefined;
}

/** Visits in source order, parents first, with no recursion. Where `visit` returns false, the inside is skipped. */
export function walk(root: Node, visit: (path: Path) => boolean | void): void {
    const todo: Path[] = [{ node: root, parent: undefined }];
    for (let path = todo.pop(); path !== undefined; path = todo.pop()) {
        if (visit(path) === false) continue;
        // `flat` would take several times as long.
        const inside: unknown[] = [];
        for (const value of Object.values(path.node)) {
            if (!Array.isArray(value)) inside.push(value);
            else for (const item of value) inside.push(item);
        }
        for (let at = inside.length - 1; at >= 0; at--) {
            const node = inside[at] as Partial<Node> | null | undefined;
            if (typeof node?.type === 'string') todo.push({ node: node as Node, parent: path });
        }
    }
}

export function isFunctionNode(node: Node): boolean {
    return 'params' in node && 'body' in node;
}

/** The name in `a.name`, `a['name']`, `{ name: 1 }` or `export { a as 'name' }`. */
export function staticName(key: Node, isComputed = false): string | undefined {
    if (key.type === 'StringLiteral') return key.value;
    if (key.type === 'TemplateLiteral' && key.quasis.length === 1) return key.quasis[0]?.value.cooked ?? undefined;
    if (key.type === 'PrivateName') return `#${key.id.name}`;
    return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

export function isNamed(node: Node | null | undefined, name: string): boolean {
    return node?.type === 'Identifier' && node.name === name;
}

/** The names that a declaration's or an assignment's left side gives values to. */
export function namesIn(pattern: Node | null | undefined): string[] {
    switch (pattern?.type) {
        case 'Identifier':
            return [pattern.name];
        case 'ObjectPattern':
            return pattern.properties.flatMap(part => namesIn(part.type === 'RestElement' ? part : part.value));
        case 'ArrayPattern':
            return pattern.elements.flatMap(namesIn);
        case 'RestElement':
            return namesIn(pattern.argument);
        case 'AssignmentPattern':
            return namesIn(pattern.left);
        default:
            return [];
    }
}

/** The statements of this kind in a body, short of the functions in it. */
export function statementsIn<T extends Node['type']>(body: Node, type: T): Extract<Node, { type: T }>[] {
    const found: Extract<Node, { type: T }>[] = [];
    walk(body, ({ node }) => {
        if (node.type === type) found.push(node as Extract<Node, { type: T }>);
        return node === body || /(Statement|^SwitchCase|^CatchClause|^ExportNamedDeclaration)$/.test(node.type);
    });
    return found;
}

/** Every node that the parser makes has both. */
export function rangeOf(node: Node): [start: number, end: number] {
    return [node.start as number, node.end as number];
}
