import type { Node, Program } from '@babel/types';
import { calleeOf } from './callees';
import { shadowTest } from './scopes';
import { isFunctionNode, type Path, walk } from './syntax';

/** Whether an identifier here stands for a variable, and not for a property, a label or an export. */
function namesVariable({ node, parent }: Path): boolean {
    const outer = parent?.node as Node & Record<string, unknown>;
    if (/Specifier$|^(MetaProperty|PrivateName|ImportAttribute)$/.test(outer.type) || outer.label === node)
        return false;
    return (outer.property !== node && outer.key !== node) || outer.computed === true;
}

/** Each use of these top-level names, in the order of the file. Their own declarations are left out. */
export function referencesTo(program: Program, names: ReadonlySet<string>): Path[] {
    const found: Path[] = [];
    if (names.size === 0) return found;
    const isShadowed = shadowTest();
    walk(program, path => {
        const { node, parent } = path;
        const isDeclared = (parent?.node as { id?: Node } | undefined)?.id === node;
        if (node.type !== 'Identifier') return !isDeclared;
        if (names.has(node.name) && !isDeclared && namesVariable(path) && !isShadowed(node.name, path))
            found.push(path);
        return false;
    });
    return found;
}

export function nameAt({ node }: Path): string {
    return (node as { name: string }).name;
}

/** The functions around a node, the innermost first. */
export function functionsAround({ parent }: Path): Path[] {
    const found: Path[] = [];
    for (let path = parent; path !== undefined; path = path.parent) if (isFunctionNode(path.node)) found.push(path);
    return found;
}

/** The top-level statement that holds a node. */
export function statementOf(path: Path): Node {
    let inner = path;
    while (inner.parent?.parent !== undefined) inner = inner.parent;
    return inner.node;
}

export function isCalled({ node, parent }: Path): boolean {
    return parent !== undefined && parent.node.type !== 'NewExpression' && calleeOf(parent.node) === node;
}

/** Whether it starts what a `new` constructs, where a call would be taken for the constructor's arguments. */
export function startsConstructor({ node, parent }: Path): boolean {
    const outer = parent?.node;
    if (outer?.type === 'NewExpression') return outer.callee === node;
    const isBase =
        (outer as { object?: Node; tag?: Node } | undefined)?.object === node ||
        (outer as { tag?: Node })?.tag === node;
    return isBase && startsConstructor(parent as Path);
}

/** Whether it is assigned to or deleted. */
export function isWritten({ node, parent }: Path): boolean {
    const outer = parent?.node;
    switch (outer?.type) {
        case 'AssignmentExpression':
        case 'AssignmentPattern':
        case 'ForInStatement':
        case 'ForOfStatement':
            return outer.left === node;
        case 'UnaryExpression':
            return outer.operator === 'delete';
        case 'ObjectProperty':
            return outer.value === node && parent?.parent?.node.type === 'ObjectPattern';
        default:
            return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(outer?.type ?? '');
    }
}
