import type { Node, Program } from '@babel/types';
import { bare, isMember } from './callees';
import type { FoundRead, Start } from './reads';
import { declaredBy, unexported } from './scopes';
import { isFunctionNode, staticName, walk } from './syntax';

// Uses of an export that go through no variable of the module and no property, so that no swap can change them.

/** A call at the top level that builds an object: what a `namespace` or an `enum` compiles to, or a UMD wrapper. */
interface Wrapper {
    readonly functions: readonly Node[];
    /** Where the object may end up. The run-time sees which it is. */
    readonly starts: readonly Start[];
}

function wrappersIn(statement: Node, own: ReadonlySet<string>): Wrapper[] {
    const isDeclaration = statement.type === 'VariableDeclaration';
    if (!isDeclaration && statement.type !== 'ExpressionStatement') return [];
    const found: Wrapper[] = [];
    walk(statement, ({ node }) => {
        if (node.type !== 'CallExpression' || !isFunctionNode(bare(node.callee))) return !isFunctionNode(node);
        const holders = new Set(declaredBy(statement));
        for (const argument of node.arguments)
            walk(argument, ({ node: part }) =>
                part.type === 'Identifier' ? void holders.add(part.name) : !isFunctionNode(part),
            );
        const variables = [...holders].filter(name => own.has(name));
        found.push({
            functions: [bare(node.callee), ...node.arguments].filter(isFunctionNode),
            starts:
                variables.length > 0 ? variables.map(variable => ({ kind: 'own', variable })) : [{ kind: 'exports' }],
        });
        return false;
    });
    return found;
}

/** The members that a function gives its object, each with its value. `E[E["a"] = 0] = "a"` has one too. */
function membersGivenBy(fn: Node): Map<string, Node> {
    const members = new Map<string, Node>();
    const add = (name: string | undefined, value: Node): unknown =>
        name !== undefined && members.set(name, bare(value));
    walk(fn, ({ node }) => {
        if (node.type === 'AssignmentExpression' && isMember(node.left))
            add(staticName(node.left.property, node.left.computed), node.right);
        if (node.type === 'ObjectProperty') add(staticName(node.key, node.computed), node.value);
        return node === fn || !isFunctionNode(node);
    });
    return members;
}

/** The first call of each function that this one declares, from inside another. */
function innerCallsIn(fn: Node): Map<string, Node> {
    const { body } = fn as { body: Node };
    const declared = new Set(body.type === 'BlockStatement' ? body.body.flatMap(declaredBy) : []);
    const calls = new Map<string, Node>();
    walk(body, ({ node: inner }) => {
        if (!isFunctionNode(inner)) return true;
        walk(inner, ({ node }) => {
            const name = node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name;
            if (name && declared.has(name) && !calls.has(name)) calls.set(name, node);
        });
        return false;
    });
    return calls;
}

/** The first line of a text on which each `a.b` stands. */
function memberLinesIn(text: string): Map<string, number> {
    const lines = new Map<string, number>();
    for (const [at, line] of text.split('\n').entries())
        for (const [member] of line.matchAll(/[\w$]+\.[\w$]+/g)) if (!lines.has(member)) lines.set(member, at + 1);
    return lines;
}

/** `written` gives the file as it was before its compiler, which leaves no sign of a value that it has inlined. */
export function unreachableUsesOf(
    program: Program,
    source: string,
    own: ReadonlySet<string>,
    written: (() => string | undefined) | undefined,
): FoundRead[] {
    let inlined: Map<string, number> | undefined;
    const inlinedAt = (start: Start, member: string): number | undefined => {
        if (start.kind !== 'own' || source.includes(`${start.variable}.${member}`)) return undefined;
        return (inlined ??= memberLinesIn(written?.() ?? '')).get(`${start.variable}.${member}`);
    };
    const usesIn = (fn: Node, start: Start): FoundRead[] => {
        const calls = innerCallsIn(fn);
        return [...membersGivenBy(fn)].flatMap(([member, value]): FoundRead[] => {
            const read = { start, members: [member], isAtLoad: true, copy: undefined };
            const call = value.type === 'Identifier' ? calls.get(value.name) : undefined;
            if (call !== undefined) return [{ ...read, node: call, obstacle: 'inner' }];
            const line = value.type.endsWith('Literal') ? inlinedAt(start, member) : undefined;
            return line === undefined ? [] : [{ ...read, node: value, line, obstacle: 'inlined' }];
        });
    };
    return program.body
        .flatMap(statement => wrappersIn(unexported(statement), own))
        .flatMap(({ functions, starts }) => functions.flatMap(fn => starts.flatMap(start => usesIn(fn, start))));
}
