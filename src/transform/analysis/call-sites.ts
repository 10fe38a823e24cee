import type { Node, Program } from '@babel/types';
import type { Requires } from './requires';
import { isFunctionNode, type Path, staticName, walk } from './syntax';

/** One call, named as its author wrote it. */
export interface CallSite {
    /** The top-level function, or `Class.method`. */
    readonly owner: string;
    readonly callee: string;
    /** The last name of the callee. A source map leads from compiled code to its position. */
    readonly tip: Node;
    /** What a compiler may call the tip: its own name or, for an import, the export's. */
    readonly spellings: readonly string[];
}

/** Hosts find these by their spelling, so they must stay as they are. */
const UNTOUCHABLE = /^(eval|require|module|jest|vi|import\.meta)(\.|$)/;

export function isMember(
    node: Node | undefined,
): node is Extract<Node, { type: 'MemberExpression' | 'OptionalMemberExpression' }> {
    return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
}

export function isCall(
    node: Node | undefined,
): node is Extract<Node, { type: 'CallExpression' | 'OptionalCallExpression' | 'NewExpression' }> {
    return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression' || node?.type === 'NewExpression';
}

/** Without what only types or `this` care about: `f!`, `f as F`, `(0, f)`. */
function bare(node: Node): Node {
    if (node.type === 'SequenceExpression') return bare(node.expressions.at(-1) as Node);
    return /^(TS\w+|TypeCastExpression)$/.test(node.type) && 'expression' in node
        ? bare(node.expression as Node)
        : node;
}

export function tipOf(callee: Node): Node | undefined {
    if (isMember(callee))
        return staticName(callee.property, callee.computed) === undefined ? undefined : callee.property;
    return callee.type === 'Identifier' ? callee : undefined;
}

function spell(given: Node, requires: Requires | undefined): string {
    const node = bare(given);
    if (node.type === 'Identifier') return node.name;
    if (node.type === 'ThisExpression') return 'this';
    if (node.type === 'Super') return 'super';
    if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
    if (isCall(node)) return `${node.type === 'NewExpression' ? 'new ' : ''}${spell(node.callee, requires)}()`;
    if (!isMember(node)) return node.type === 'NumericLiteral' ? String(node.value) : '(...)';
    const name = staticName(node.property, node.computed);
    if (name === undefined) return `${spell(node.object, requires)}[${spell(node.property, requires)}]`;
    // With no source map, tsc's `clock_1.hour` is all that is left of the import `hour`.
    const isCompiledImport =
        node.object.type === 'Identifier' && /_\d+$/.test(node.object.name) && requires?.imports.has(node.object.name);
    return isCompiledImport ? name : `${spell(node.object, requires)}.${name}`;
}

/** The name that this node gives to what is inside it. */
function labelOf(node: Node): string | undefined {
    switch (node.type) {
        case 'FunctionDeclaration':
        case 'ClassDeclaration':
            return node.id?.name;
        case 'VariableDeclarator':
            return staticName(node.id);
        case 'ExportDefaultDeclaration':
            return 'id' in node.declaration && node.declaration.id ? undefined : 'default';
        case 'AssignmentExpression':
            return (
                spell(node.left, undefined).replace(/^(module\.)?exports(\.|$)|\.prototype(?=\.|$)/, '') || undefined
            );
        default:
            return 'key' in node ? staticName(node.key, 'computed' in node && node.computed) : undefined;
    }
}

/** The name of the outermost function: from its declaration, and the class or the object that holds it. */
function ownerOf(outermost: Path): string {
    const labels: string[] = [];
    for (let path: Path | undefined = outermost; path !== undefined; path = path.parent) {
        const label = labelOf(path.node);
        // `let A = class A {}` and `const a = exports.a = …` say it twice.
        if (label !== undefined && label !== labels[0]) labels.unshift(label);
    }
    const { node } = outermost;
    return labels.join('.') || (node.type === 'FunctionExpression' && node.id?.name) || 'default';
}

function mentionsImportMeta(node: Node): boolean {
    return isMember(node)
        ? node.object.type === 'MetaProperty'
        : node.type === 'NewExpression' && node.arguments.some(mentionsImportMeta);
}

/** Every call inside a function. `requires` is given where `program` is a compiler's output and not the original. */
export function callSitesOf(program: Program, requires?: Requires): CallSite[] {
    const exportedAs = new Map<string, string>();
    for (const node of program.body) {
        for (const part of node.type === 'ImportDeclaration' ? node.specifiers : []) {
            exportedAs.set(
                part.local.name,
                part.type === 'ImportSpecifier' ? (staticName(part.imported) as string) : 'default',
            );
        }
    }
    const sites: CallSite[] = [];
    walk(program, outermost => {
        if (!isFunctionNode(outermost.node)) return true;
        const owner = ownerOf(outermost);
        walk(outermost.node, ({ node }) => {
            const tip = isCall(node) && !mentionsImportMeta(node) ? tipOf(bare(node.callee)) : undefined;
            if (tip === undefined || !isCall(node)) return;
            const [name, callee] = [staticName(tip) as string, spell(node.callee, requires)];
            if (!UNTOUCHABLE.test(callee))
                sites.push({ owner, callee, tip, spellings: [name, exportedAs.get(callee) ?? name] });
        });
        return false;
    });
    return sites;
}
