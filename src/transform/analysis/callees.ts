import type { Node } from '@babel/types';
import { staticName } from './syntax';

export function isMember(
    node: Node | undefined,
): node is Extract<Node, { type: 'MemberExpression' | 'OptionalMemberExpression' }> {
    return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
}

/** What a call, a `new` or a tagged template calls. */
export function calleeOf(node: Node): Node | undefined {
    if (node.type === 'TaggedTemplateExpression') return node.tag;
    return /^(Call|OptionalCall|New)Expression$/.test(node.type) ? (node as { callee: Node }).callee : undefined;
}

/** Without what only types or `this` care about: `f!`, `f as F`, `(0, f)`. */
export function bare(node: Node): Node {
    if (node.type === 'SequenceExpression') return bare(node.expressions.at(-1) as Node);
    return /^(TS\w+|TypeCastExpression)$/.test(node.type) && 'expression' in node
        ? bare(node.expression as Node)
        : node;
}

/** The last name of a callee. A source map leads from compiled code to its position. */
export function tipOf(callee: Node): Node | undefined {
    const tip = isMember(callee) ? callee.property : callee;
    return staticName(tip) !== undefined && (tip !== callee || tip.type === 'Identifier') ? tip : undefined;
}

/** Each call of a chain names all the steps before it, so a limit keeps the time in proportion to the chain. */
const MOST_STEPS = 32;

/** A callee as `intercept` takes it: `db.from().where`. `asWritten` gives what a compiler has made each part from. */
export function spell(given: Node, asWritten: (node: Node) => Node = bare, room = MOST_STEPS): string {
    if (room === 0) return '(...)';
    const node = asWritten(given);
    const callee = calleeOf(node);
    if (callee !== undefined)
        return `${node.type === 'NewExpression' ? 'new ' : ''}${spell(callee, asWritten, room - 1)}()`;
    if (node.type === 'Identifier') return node.name;
    if (node.type === 'ThisExpression') return 'this';
    if (node.type === 'Super') return 'super';
    if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
    if (!isMember(node)) return node.type === 'NumericLiteral' ? String(node.value) : '(...)';
    const [object, name] = [spell(node.object, asWritten, room - 1), staticName(node.property, node.computed)];
    return name === undefined ? `${object}[${spell(node.property, asWritten, room >> 2)}]` : `${object}.${name}`;
}
