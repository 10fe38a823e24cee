import type { Node } from '@babel/types';
import { unexported } from '../../transform/analysis/scopes';
import { isFunctionNode, isNamed } from '../../transform/analysis/syntax';
import { isDynamicImport, isRequire, methodOf, ownNodes, rootOf } from '../source/nodes';
import { isCalled, runsWith } from '../source/references';
import type { Import, Reference } from '../source/source-file';
import type { Draft } from './draft';
import { OLD_PACKAGE } from './old-package';
import { LOADS_ACTUAL, LOADS_MOCK, RUNNER_PACKAGE } from './runner-calls';

const PURE_GLOBALS =
    /^(Array|BigInt|Buffer|Date|Error|JSON|Map|Math|Number|Object|Promise|RegExp|Set|String|Symbol|URL|WeakMap|WeakSet|Uint8Array)$/;
const PURE_BUILTINS = /^(path|url|os|util|events|stream|buffer)$/;

/** Imports of the runner and of mockswap don't wait for `Mock.module`. */
export function waits({ specifier, isTypeOnly }: Import): boolean {
    return (
        !isTypeOnly &&
        !RUNNER_PACKAGE.test(specifier) &&
        !/^mockswap(\/|$)/.test(specifier) &&
        specifier !== OLD_PACKAGE
    );
}

/** The variables that running a statement or a function reads at once, also through the file's functions that it calls. */
export function readBy({ file, editor }: Draft, root: Node): Reference[] {
    const found = new Set(file.referencesIn(root).filter(next => runsWith(root, next) && !editor.isRemoved(next.node)));
    for (const next of found) {
        const declaration = file.declarations.get(next.name);
        const isPassed =
            next.parent?.node.type === 'CallExpression' &&
            !/^(fn|mock[A-Z]\w*)$/.test(methodOf(next.parent.node) ?? '');
        if (
            declaration === undefined ||
            !(isCalled(next) || isPassed) ||
            /^mock[A-Z]/.test(methodOf(next.parent?.parent?.node ?? root) ?? '')
        )
            continue;
        for (const inner of file.referencesIn(declaration)) found.add(inner);
    }
    return [...found];
}

/** The calls by which a statement loads modules as it runs. */
export function loadsIn(draft: Draft, statement: Node): Node[] {
    const isLoad = (node: Node): boolean => {
        const method = methodOf(node) ?? '';
        return isRequire(node) || isDynamicImport(node) || LOADS_ACTUAL.test(method) || LOADS_MOCK.test(method);
    };
    return draft.file
        .callsIn(statement)
        .filter(path => isLoad(path.node) && runsWith(statement, path))
        .map(({ node }) => node);
}

/** Whether a statement does the same before the file's imports have loaded as after, and they the same after it. */
export function isInert(draft: Draft, statement: Node): boolean {
    const { file, mocked } = draft;
    const { type } = unexported(statement);
    if (/^(FunctionDeclaration|EmptyStatement|TS(Interface|TypeAlias|Module)Declaration|TSDeclareFunction)$/.test(type))
        return true;
    if (!/^((Variable|Class|TSEnum)Declaration|ExpressionStatement)$/.test(type)) return false;
    const isPureImport = (entry: Import): boolean => {
        const { kind, id } = draft.resolve(entry.specifier);
        const followsEffect = file.imports
            .slice(0, file.imports.indexOf(entry))
            .some(({ names, isTypeOnly }) => names.size === 0 && !isTypeOnly);
        return !waits(entry) || (kind === 'builtin' && PURE_BUILTINS.test(id) && !mocked.has(id) && !followsEffect);
    };
    const isOwn = (node: Node): boolean => node.type === 'Identifier' && file.declarations.has(node.name);
    const isPure = (node: Node): boolean => {
        if (node.type === 'AssignmentExpression') return isOwn(rootOf(node.left));
        if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
        const ofRunner = draft.calls.find(call => call.node === node);
        if (ofRunner !== undefined) return ofRunner.method === 'fn';
        const root = rootOf(node.callee);
        if (isNamed(root, 'Object') && /^(assign|define|setPrototypeOf)/.test(methodOf(node) ?? '')) {
            const target = rootOf(node.arguments[0] ?? node);
            return target.type !== 'Identifier' || isOwn(target) || /^(jest|vi)$/.test(target.name);
        }
        if (root.type !== 'Identifier') return !isFunctionNode(root) && root.type !== 'Import';
        const isOfMock = /^mock[A-Z]/.test(methodOf(node) ?? '');
        return isOfMock || PURE_GLOBALS.test(root.name) || isOwn(root) || file.importOf(root.name) !== undefined;
    };
    const acts = /^(Call|New|Assignment|Update|Await|TaggedTemplate)Expression$|^(JSXElement|JSXFragment|Decorator)$/;
    const mentions = type === 'ClassDeclaration' ? file.referencesIn(statement) : readBy(draft, statement);
    const isOfTests = (name: string): boolean => /^(describe|it|test|suite|(before|after)(All|Each)|swap)$/.test(name);
    return (
        ownNodes(
            statement,
            node => acts.test(node.type) || (node.type === 'UnaryExpression' && node.operator === 'delete'),
        ).every(({ node }) => isPure(node)) &&
        mentions.every(({ name }) => {
            const entry = file.importOf(name);
            return !isOfTests(name) && (entry === undefined ? name !== 'require' : isPureImport(entry));
        })
    );
}
