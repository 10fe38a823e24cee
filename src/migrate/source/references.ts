import type { Node } from '@babel/types';
import { declaredBy } from '../../transform/analysis/scopes';
import { isFunctionNode, namesIn, type Path } from '../../transform/analysis/syntax';
import { ancestry, contains, isCast, methodOf } from './nodes';

/** Whether an identifier names a variable, and not a property, a label or an HTML tag. */
export function isReference({ node, parent }: Path): boolean {
    const holder = parent?.node as (Node & Record<string, unknown>) | undefined;
    if (holder === undefined || holder.type.startsWith('Import') || holder.type === 'JSXAttribute') return false;
    if (!holder.computed && (holder.key === node || holder.property === node)) return false;
    if (holder.type === 'TSQualifiedName') return holder.left === node;
    const isTag = node.type === 'JSXIdentifier' && holder.type !== 'JSXMemberExpression' && /^[a-z]/.test(node.name);
    return !isTag && holder.label !== node && holder.exported !== node;
}

const MAY_DECLARE = new Set(['BlockStatement', 'CatchClause', 'ForStatement', 'ForOfStatement', 'ForInStatement']);
const scopes = new WeakMap<Node, ReadonlySet<string>>();

function namesDeclaredIn(node: Node): string[] {
    if (isFunctionNode(node)) {
        const own = node.type === 'FunctionExpression' ? namesIn(node.id) : [];
        return [...(node as { params: Node[] }).params.flatMap(namesIn), ...own];
    }
    if (node.type === 'BlockStatement') return node.body.flatMap(declaredBy);
    if (node.type === 'CatchClause') return namesIn(node.param);
    if (node.type === 'ForStatement') return declaredBy(node.init);
    return node.type === 'ForOfStatement' || node.type === 'ForInStatement' ? declaredBy(node.left) : [];
}

/** The function or block that declares the name, as seen from here. None does for a top-level name or a global. */
export function scopeOf(name: string, from: Path): Node | undefined {
    for (let at = from.parent; at !== undefined; at = at.parent) {
        if (!MAY_DECLARE.has(at.node.type) && !isFunctionNode(at.node)) continue;
        if (!scopes.has(at.node)) scopes.set(at.node, new Set(namesDeclaredIn(at.node)));
        if (scopes.get(at.node)?.has(name)) return at.node;
    }
    return undefined;
}

export function isInType(path: Path): boolean {
    return ancestry(path).some(
        ({ node }) =>
            /^(TS|TypeAnnotation|TypeAlias)/.test(node.type) &&
            !isCast(node) &&
            !/^TS(Enum|Module|ParameterProperty|Instantiation)/.test(node.type),
    );
}

/** These keep a function for later. Any other call may run its callback at once, as `map` does. */
const KEEPS_CALLBACK = /^(fn|mock[A-Z]\w*|forwardRef|memo)$/;

function isDeferred({ node, parent }: Path): boolean {
    if (node.type === 'ClassProperty') return !node.static;
    if (!isFunctionNode(node)) return false;
    const isInCall = parent?.node.type === 'CallExpression' || parent?.node.type === 'NewExpression';
    return !isInCall || KEEPS_CALLBACK.test(methodOf(parent.node) ?? '');
}

/** Whether running `root`, a statement or a function, may evaluate this node at once. */
export function runsWith(root: Node, path: Path): boolean {
    if (!contains(root, path.node) || isInType(path)) return false;
    const paths = ancestry(path);
    const end = paths.findIndex(({ node }) => node === root);
    return !paths.slice(1, end < 0 ? undefined : end).some(isDeferred);
}

/** Whether this mention calls the variable or one of its methods, or constructs it. */
export function isCalled(path: Path): boolean {
    const holder = path.parent?.node;
    if (holder?.type === 'MemberExpression' && holder.object === path.node) return isCalled(path.parent as Path);
    return (holder?.type === 'CallExpression' || holder?.type === 'NewExpression') && holder.callee === path.node;
}

/** Whether this mention gives the variable a new value. */
export function isAssigned(path: Path): boolean {
    const holder = path.parent?.node;
    if (holder === undefined) return false;
    if (isCast(holder)) return isAssigned(path.parent as Path);
    return holder.type === 'UpdateExpression' || (holder.type === 'AssignmentExpression' && holder.left === path.node);
}
