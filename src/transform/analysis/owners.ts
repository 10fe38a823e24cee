import type { Node } from '@babel/types';
import { bare, spell } from './callees';
import { isNamed, type Path, staticName } from './syntax';

/** `(function () { … })()`, as around a UMD module or an ES5 class. The functions in it count as top-level ones. */
export function isWrapper({ node, parent }: Path): boolean {
    const outer = parent?.node;
    const isThroughCall = outer?.type === 'MemberExpression' && /^(call|apply)$/.test(staticName(outer.property) ?? '');
    const [callee, call] = isThroughCall ? [outer, parent?.parent?.node] : [node, outer];
    return call?.type === 'CallExpression' && call.callee === callee && !('async' in node && node.async);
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
            return spell(node.left).replace(/^(module\.)?exports(\.|$)|\.prototype(?=\.|$)/, '') || undefined;
        default:
            return 'key' in node ? staticName(node.key, 'computed' in node && node.computed) : undefined;
    }
}

/** The label as it was before a compiler made ES5 of a class or of an async function. */
function writtenLabelOf({ node, parent }: Path): string | undefined {
    const label = labelOf(node);
    if (node.type === 'ObjectProperty' && parent?.node.type === 'ObjectExpression') {
        // `{ key: 'total', value: function () {} }`
        const [first] = parent.node.properties;
        const isMethod = first?.type === 'ObjectProperty' && isNamed(first.key, 'key') && first !== node;
        return isMethod && first.value.type === 'StringLiteral' ? first.value.value : label;
    }
    if (node.type !== 'FunctionDeclaration' && node.type !== 'VariableDeclarator') return label;
    const block = node.type === 'FunctionDeclaration' ? parent : parent?.parent;
    if (block?.parent !== undefined && isWrapper(block.parent)) {
        if (label?.startsWith('_')) return undefined;
        return node.type === 'FunctionDeclaration' && /^[A-Z]/.test(label ?? '') ? 'constructor' : label;
    }
    // `function _pay() { _pay = _asyncToGenerator(…) }` holds the body of `pay`.
    const [statement] = node.type === 'FunctionDeclaration' ? node.body.body : [];
    const first = statement?.type === 'ExpressionStatement' ? bare(statement.expression) : undefined;
    return first?.type === 'AssignmentExpression' && labelOf(first) === label ? label?.replace(/^_/, '') : label;
}

/** The name of a top-level function: from its declaration, and the class or the object that holds it. */
export function ownerOf(outermost: Path, isCompiled: boolean): string {
    const names: string[] = [];
    for (let path: Path | undefined = outermost; path !== undefined; path = path.parent)
        names.unshift(...((isCompiled ? writtenLabelOf(path) : labelOf(path.node))?.split('.') ?? []));
    const { node } = outermost;
    // `let A = class A {}` and `const a = exports.a = …` say it twice.
    const owner = names.filter((name, at) => name !== names[at - 1]).join('.');
    return owner || (node.type === 'FunctionExpression' && node.id?.name) || 'default';
}
