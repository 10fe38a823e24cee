import type { Node } from '@babel/types';
import { isFunctionNode } from '../../transform/analysis/syntax';
import { endOf, isCast, isDynamicImport, keyOf, startOf } from '../source/nodes';
import { isScript, isTypeScript } from '../source/parse';
import { convertAutomatic } from './automatic';
import type { Draft, Members } from './draft';
import { convertFactory } from './factory';
import type { Factory } from './factory-loads';
import { Obstacle } from './obstacle';
import { keepRequiresReal } from './real-requires';
import type { ModuleCall } from './runner-calls';

/** Rewrites one call as `Mock.module(…)`, where it stands. */
export function convertCall(draft: Draft, call: ModuleCall): Members {
    const { editor, imports, file } = draft;
    const { node } = call;
    const [first, ...rest] = node.arguments as [Node, ...Node[]];
    const factory = rest[0] && isFunctionNode(rest[0]) ? (rest[0] as Factory) : undefined;
    const options = optionsIn(rest.slice(factory ? 1 : 0));
    keepRequiresReal(draft, call);
    editor.remove(endOf(factory ?? first), endOf(rest.at(-1) ?? first));
    const members = factory ? convertFactory(draft, call, factory) : convertAutomatic(draft, call, options);

    const { object } = node.callee as { object: Node };
    const { eol, semicolon } = editor.style;
    const end = endOf(node.typeParameters ?? node.callee);
    if (object.type === 'CallExpression') {
        const dot = file.text.lastIndexOf('.', endOf(node.callee));
        const between = file.text.slice(endOf(object), dot).trimEnd();
        editor.replaceRange(endOf(object), end, `${semicolon}${between}${eol}${imports.mock}.module`);
    } else {
        const statement = call.path.parent?.node.type === 'AwaitExpression' ? call.path.parent.node : node;
        editor.replaceRange(startOf(statement), end, `${imports.mock}.module`);
    }
    // Vitest has checked the members of `vi.mock(import('./db'), …)`, and they may count on its types.
    const name = nameOf(draft, call, {
        fitsType: members.fitsType || (isDynamicImport(first) && factory !== undefined),
    });
    if (name !== undefined) editor.replace(first, name);
    draft.replaced.add(node);
    return members;
}

function optionsIn(args: readonly Node[]): { isSpy: boolean; isVirtual: boolean } {
    const options = { isSpy: false, isVirtual: false };
    for (const argument of args) {
        if (argument.type === 'NullLiteral' || (argument.type === 'Identifier' && argument.name === 'undefined'))
            continue;
        const parts = argument.type === 'ObjectExpression' ? argument.properties : [undefined];
        for (const part of parts) {
            const value = part?.type === 'ObjectProperty' ? part.value : undefined;
            if (part === undefined || value?.type !== 'BooleanLiteral' || !/^(spy|virtual)$/.test(keyOf(part) ?? '')) {
                throw new Obstacle(
                    'Its factory or its options are not written in the call.',
                    'Write them there, as in () => createMembers(), and run this command again.',
                );
            }
            options[keyOf(part) === 'spy' ? 'isSpy' : 'isVirtual'] = value.value;
        }
    }
    return options;
}

/**
 * A namespace import gives the call the module's types, and a string gives none. So it is a string where types would
 * add nothing, or might fail a check that passed. `undefined` keeps the argument.
 */
function nameOf({ file, imports, editor }: Draft, call: ModuleCall, { fitsType }: Members): string | undefined {
    const { target, specifier, node } = call;
    const namespace = fitsType || !file.isTyped ? imports.existingNamespace(target, startOf(node)) : undefined;
    if (namespace !== undefined) return namespace;
    const hasTypes =
        isDynamicImport(node.arguments[0] as Node) ||
        (target.kind === 'file' && isScript(target.id) && isTypeScript(target.id));
    if (fitsType && file.isTypeScript && hasTypes && imports.areStatements && call.method === 'mock') {
        return imports.addNamespace(imports.specifierFor(specifier, target));
    }
    return node.arguments[0]?.type === 'StringLiteral' ? undefined : editor.style.string(specifier);
}

/** `requireMock` and `importMock` of a module that is mocked for the whole file are plain loads of it. */
export function convertMockLoad({ editor, file, replaced }: Draft, { node, path, runner }: ModuleCall): void {
    const type = node.typeParameters?.params[0];
    editor.replaceRange(
        startOf(node),
        endOf(node.typeParameters ?? node.callee),
        runner === 'jest' ? 'require' : 'import',
    );
    replaced.add(node);
    const holder = path.parent?.node as Node;
    const cast = (inner: Node, outer: Node | undefined, text: string): void => {
        const needsBrackets = outer?.type !== 'VariableDeclarator' && !inner.extra?.parenthesized;
        editor.wrap(inner, needsBrackets ? '(' : '', ` as ${text}${needsBrackets ? ')' : ''}`);
    };
    if (runner === 'jest') {
        if (type !== undefined && !isCast(holder)) cast(node, holder, file.textOf(type));
    } else if (file.isTypeScript) {
        // Its members had the type of mocks, which only Vitest's own types can spell.
        const isAwaited = holder.type === 'AwaitExpression';
        cast(
            isAwaited ? holder : node,
            isAwaited ? path.parent?.parent?.node : holder,
            isAwaited ? 'any' : 'Promise<any>',
        );
    }
}
