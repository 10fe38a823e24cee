import type { Node, ObjectExpression } from '@babel/types';
import { declaredBy } from '../../transform/analysis/scopes';
import { isFunctionNode, isNamed } from '../../transform/analysis/syntax';
import { isRequire, keyOf, methodOf, ownNodes, rootOf, withoutCasts } from '../source/nodes';
import type { Draft } from './draft';
import { LOADS_ACTUAL, type ModuleCall } from './runner-calls';

/**
 * Under Jest, a factory's result is `module.exports`, and a default import gets all of it unless it has `__esModule`.
 * `Mock.module` does the same for a package. For one of the project's ES modules, `default` has to be given.
 */
export function wholeAsDefault(draft: Draft, call: ModuleCall): boolean {
    const { project } = draft;
    const { runner, method, target } = call;
    if (runner !== 'jest' || method === 'unstable_mockModule') return false;
    const { isEsm, byName } = project.exportsOf(target);
    if (isEsm && importsDefault(draft, call)) return true;
    return (target.id.endsWith('.json') || (isEsm && byName.has('default'))) && project.isUsed(target.id, 'default');
}

/** A test may reach its mock through a default import, whatever the real module exports. */
export function importsDefault({ imports }: Draft, { target }: ModuleCall): boolean {
    return imports.of(target).some(({ names, isRequire }) => !isRequire && [...names.values()].includes('default'));
}

/** The expression that a variable was given, where the factory or the file declares it in plain sight. */
export function valueOf(draft: Draft, factory: Node, written: Node): Node {
    const node = withoutCasts(written);
    if (node.type !== 'Identifier') return node;
    const declarations = [
        ...ownNodes(factory, inner => declaredBy(inner).includes(node.name)).map(path => path.node),
        draft.file.declarations.get(node.name),
    ];
    const [declaration] = declarations;
    if (declaration?.type !== 'VariableDeclaration') return declaration ?? node;
    const init = declaration.declarations.find(({ id }) => isNamed(id, node.name))?.init;
    return init ? withoutCasts(init) : declaration;
}

/** `module`: the exports of another module, which say themselves what their default is. */
export function kindOfResult(node: Node): 'function' | 'value' | 'object' | 'module' | 'unknown' {
    if (node.type === 'ObjectExpression') return 'object';
    if (isFunctionNode(node) || node.type.startsWith('Class')) return 'function';
    if (/(Literal|^ArrayExpression|^JSXElement)$/.test(node.type)) return 'value';
    const method = methodOf(node) ?? '';
    if (isRequire(node) || LOADS_ACTUAL.test(method) || /MockFromModule$/.test(method)) return 'module';
    return isNamed(rootOf(node), 'jest') && /^(fn|mock[A-Z]\w*)$/.test(method) ? 'function' : 'unknown';
}

export function hasKey({ properties }: ObjectExpression, key: string): boolean {
    return properties.some(part => keyOf(part) === key);
}
