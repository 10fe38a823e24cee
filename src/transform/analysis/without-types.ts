import type { Node, Program } from '@babel/types';
import { nameAt, referencesTo } from './references';
import { isOnlyTypes } from './imports';
import { declaredBy, unexported } from './scopes';
import { parseOriginal, staticName, walk } from './syntax';

// For a host that compiles TypeScript itself, after us. The tree is that of the JavaScript which the file stands for,
// but its positions are those of the TypeScript, so that edits leave the types where they are.

const ANNOTATIONS = ['typeAnnotation', 'returnType', 'typeParameters', 'typeArguments', 'superTypeParameters'];
const CAST = /^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/;
const DECLARES_TYPE = /^TS(InterfaceDeclaration|TypeAliasDeclaration|Declare(Function|Method)|IndexSignature)$/;

type Fields = Record<string, unknown>;

/** Whether the compiler leaves nothing of this. */
function isErased(node: Node): boolean {
    const inner = unexported(node);
    if (inner !== node) return isErased(inner);
    if (DECLARES_TYPE.test(node.type) || node.type === 'TSExpressionWithTypeArguments') return true;
    if (isOnlyTypes(node) || ('declare' in node && node.declare === true)) return true;
    if (node.type !== 'TSModuleDeclaration') return false;
    const { body } = node;
    return !body || (body.type === 'TSModuleBlock' ? body.body.every(isErased) : isErased(body));
}

/** An enum or a namespace is a variable. What it holds is kept, for the imports that it uses. */
function asJavaScript(node: Node): Node {
    if (CAST.test(node.type)) return asJavaScript((node as { expression: Node }).expression);
    if (node.type === 'TSParameterProperty') return { ...node.parameter, decorators: node.decorators } as Node;
    if (node.type !== 'TSEnumDeclaration' && node.type !== 'TSModuleDeclaration') return node;
    const { start, end, loc, id } = node;
    const elements = node.type === 'TSEnumDeclaration' ? node.members.map(one => one.initializer) : [node.body];
    const init = { type: 'ArrayExpression', start, end, loc, elements };
    const declarations = [{ type: 'VariableDeclarator', start, end, loc, id, init }];
    return { type: 'VariableDeclaration', kind: 'var', start, end, loc, declarations } as Node;
}

function eraseInside(node: Node): void {
    const isNode = (value: unknown): value is Node => typeof (value as Partial<Node> | null)?.type === 'string';
    const fields = node as unknown as Fields;
    for (const [key, value] of Object.entries(fields)) {
        if (ANNOTATIONS.includes(key)) fields[key] = undefined;
        else if (isNode(value)) fields[key] = asJavaScript(value);
        else if (Array.isArray(value))
            fields[key] = value.flatMap((one: unknown) =>
                !isNode(one) ? [one] : isErased(one) ? [] : asJavaScript(one),
            );
    }
}

/** The name that `export { name }` or `export default name` exports. */
function localNameOf(node: Node): string | undefined {
    if (node.type === 'ExportDefaultDeclaration')
        return node.declaration.type === 'Identifier' ? node.declaration.name : undefined;
    return node.type === 'ExportSpecifier' ? node.local.name : undefined;
}

function dropExportedTypes(program: Program, types: ReadonlySet<string | undefined>): void {
    const isValue = (node: Node): boolean => localNameOf(node) === undefined || !types.has(localNameOf(node));
    program.body = program.body.filter(isValue);
    for (const node of program.body)
        if (node.type === 'ExportNamedDeclaration' && !node.source) node.specifiers = node.specifiers.filter(isValue);
}

/** An import that no value uses loads nothing. Its declaration stays, since a decorator's metadata may use it. */
function markUnusedImports(program: Program): void {
    const imports = program.body.filter(node => node.type === 'ImportDeclaration');
    const names = new Set(imports.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)));
    const used = new Set<string | undefined>(referencesTo(program, names).map(nameAt));
    walk(program, ({ node }) => void used.add(node.type === 'JSXIdentifier' ? node.name : localNameOf(node)));
    for (const node of imports) {
        // A macro runs while the file is compiled.
        const isMacro = node.attributes?.some(
            ({ key, value }) => staticName(key) === 'type' && value.value === 'macro',
        );
        const values = node.specifiers.filter(({ local }) => used.has(local.name) && !isMacro);
        if (values.length === 0 && node.specifiers.length > 0) node.importKind = 'type';
        node.specifiers = values;
    }
}

/** `undefined` where it doesn't parse, and for `export =`, which only a compiler makes CommonJS of. */
export function parseWithoutTypes(source: string, file: string): Program | undefined {
    const program = parseOriginal(source, file);
    if (program === undefined || program.body.some(node => node.type === 'TSExportAssignment')) return undefined;
    const types = new Set<string | undefined>();
    for (const node of program.body) {
        const parts = node.type === 'ImportDeclaration' ? node.specifiers : [];
        for (const part of parts) if (isOnlyTypes(node) || isOnlyTypes(part)) types.add(part.local.name);
        if (parts.length > 0 && parts.every(isOnlyTypes)) Object.assign(node, { importKind: 'type' });
        if (isErased(node)) types.add((unexported(node) as { id?: { name?: string } }).id?.name);
    }
    walk(program, ({ node }) => eraseInside(node));
    for (const node of program.body) for (const name of declaredBy(unexported(node))) types.delete(name);
    dropExportedTypes(program, types);
    markUnusedImports(program);
    const hasModuleSyntax = program.body.some(node => /^(Import|Export)/.test(node.type) && !isOnlyTypes(node));
    if (!hasModuleSyntax && /\bmodule\.exports\b|\bexports\./.test(source)) program.sourceType = 'script';
    return program;
}
