import type { Node, VariableDeclaration } from '@babel/types';
import { declaredBy } from '../../transform/analysis/scopes';
import { isFunctionNode } from '../../transform/analysis/syntax';
import { ancestry, endOf, isDynamicImport, keyOf, ownNodes, startOf } from '../source/nodes';
import type { Draft } from './draft';
import type { Factory } from './factory-loads';
import type { RunnerCall } from './runner-calls';

/** The top-level statement of a `vi.hoisted` call, if the call can be replaced by its function's code. */
export function hoistedStatementOf({ file }: Draft, { node, path }: RunnerCall): Node | undefined {
    const paths = ancestry(path);
    const [fn] = node.arguments;
    const isAtTop = !paths.some(next => isFunctionNode(next.node) || next.node.type === 'BlockStatement');
    if (!isAtTop || fn === undefined || !isFunctionNode(fn)) return undefined;
    // What it imports could lead to a module whose members have not been given yet.
    const imports = file.callsIn(fn).filter(call => isDynamicImport(call.node));
    return imports.every(call => /^import\(['"]node:/.test(file.textOf(call.node))) ? paths.at(-2)?.node : undefined;
}

/** Replaces the call by what its function does. The caller keeps the statement above the last `Mock.module`. */
export function unhoist(draft: Draft, { node, path }: RunnerCall, statement: Node): void {
    const { file, editor } = draft;
    const fn = node.arguments[0] as Factory;
    const { body } = fn;
    draft.replaced.add(node);
    const isPlain =
        !fn.async &&
        !fn.returnType &&
        !node.typeParameters &&
        !file.hasCommentIn(startOf(node), startOf(body)) &&
        !file.hasCommentIn(endOf(body), endOf(node));
    const holder = path.parent?.node as Node;
    if (
        isPlain &&
        body.type !== 'BlockStatement' &&
        (holder.type === 'VariableDeclarator' || body.type !== 'ObjectExpression')
    ) {
        if (splitDeclaration(draft, statement, body)) return;
        const needsBrackets = holder.type !== 'VariableDeclarator' && holder !== statement;
        editor.replaceRange(
            startOf(node),
            startOf(body),
            needsBrackets || body.type === 'SequenceExpression' ? '(' : '',
        );
        editor.replaceRange(endOf(body), endOf(node), needsBrackets || body.type === 'SequenceExpression' ? ')' : '');
    } else if (isPlain && holder === statement && body.type === 'BlockStatement' && canLoseItsScope(fn, body.body)) {
        const inside = /^\s*([^]*?)\s*$/d.exec(file.text.slice(startOf(body) + 1, endOf(body) - 1))?.indices?.[1] as [
            number,
            number,
        ];
        editor.replace(statement, editor.outdented(startOf(body) + 1 + inside[0], startOf(body) + 1 + inside[1]));
    } else {
        const guard = holder === statement && editor.style.semicolon === '' ? ';' : '';
        const type = node.typeParameters?.params[0];
        editor.replaceRange(startOf(node), startOf(fn), `${guard}(`);
        editor.replaceRange(
            endOf(fn),
            endOf(node),
            `)()${type && holder.type === 'VariableDeclarator' ? ` as ${file.textOf(type)}` : ''}`,
        );
    }
}

function canLoseItsScope(fn: Factory, statements: readonly Node[]): boolean {
    const declares = ownNodes(fn, node => node.type === 'ReturnStatement' || declaredBy(node).length > 0);
    return statements.length > 0 && declares.length === 0;
}

/** `const { a, b } = vi.hoisted(() => ({ a: 1, b: 2 }))` becomes a declaration for each. */
function splitDeclaration({ file, editor }: Draft, statement: Node, value: Node): boolean {
    if (statement.type !== 'VariableDeclaration' || statement.declarations.length !== 1) return false;
    const { id } = statement.declarations[0] as VariableDeclaration['declarations'][number];
    if (id.type !== 'ObjectPattern' || id.typeAnnotation || value.type !== 'ObjectExpression') return false;
    const names = id.properties.map(part =>
        part.type === 'ObjectProperty' && part.value.type === 'Identifier' && part.shorthand
            ? part.value.name
            : undefined,
    );
    const values = value.properties.flatMap(part =>
        part.type === 'ObjectProperty' && !part.shorthand && names.includes(keyOf(part) ?? '') ? [part] : [],
    );
    const isOneToOne = values.length === names.length && values.length === value.properties.length && values.length > 0;
    // A constant that holds a literal has a narrower type than a property does.
    if (
        !isOneToOne ||
        file.hasCommentIn(startOf(statement), endOf(statement)) ||
        values.some(part => /Literal$/.test(part.value.type) && file.isTyped)
    )
        return false;
    const { eol, semicolon } = editor.style;
    const lines = values.map(
        part =>
            `${statement.kind} ${keyOf(part)} = ${editor.outdented(startOf(part.value), endOf(part.value))}${semicolon}`,
    );
    editor.replace(statement, lines.join(eol));
    return true;
}
