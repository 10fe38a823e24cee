import type { Node } from '@babel/types';
import { isFunctionNode, isNamed, type Path, staticName, walk } from '../../transform/analysis/syntax';

export const startOf = (node: Node): number => node.start as number;
export const endOf = (node: Node): number => node.end as number;
export const lineOf = (node: Node): number => node.loc?.start.line as number;

export function contains(outer: Node, inner: Node): boolean {
    return startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);
}

export function isCast(node: Node): boolean {
    return /^(TSAsExpression|TSSatisfiesExpression|TSNonNullExpression|TSTypeAssertion|TypeCastExpression)$/.test(
        node.type,
    );
}

export function withoutCasts(node: Node): Node {
    return isCast(node) ? withoutCasts((node as { expression: Node }).expression) : node;
}

/** The outermost cast around an expression, or the expression itself. */
export function withCasts(path: Path): Path {
    return path.parent !== undefined && isCast(path.parent.node) ? withCasts(path.parent) : path;
}

/** The text of a string literal, or of a template with no placeholder. */
export function stringIn(node: Node | null | undefined): string | undefined {
    return node ? staticName(node, true) : undefined;
}

export function keyOf(property: Node): string | undefined {
    const hasKey = property.type === 'ObjectProperty' || property.type === 'ObjectMethod';
    return hasKey ? staticName(property.key, property.computed) : undefined;
}

/** `name`, for a call of `object.name(…)`. */
export function methodOf(node: Node): string | undefined {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
    return staticName(node.callee.property, node.callee.computed);
}

/** `a`, for `a.b().c`. */
export function rootOf(node: Node): Node {
    const bare = withoutCasts(node);
    if (bare.type === 'MemberExpression' || bare.type === 'OptionalMemberExpression') return rootOf(bare.object);
    return bare.type === 'CallExpression' ? rootOf(bare.callee) : bare;
}

export function isRequire(node: Node): boolean {
    return node.type === 'CallExpression' && isNamed(node.callee, 'require');
}

export function isDynamicImport(node: Node): boolean {
    return node.type === 'CallExpression' && node.callee.type === 'Import';
}

/** The string that a call has for its first argument. */
export function specifierOf(call: Node): string | undefined {
    return call.type === 'CallExpression' ? stringIn(call.arguments[0]) : undefined;
}

/** From the node itself up to the root. */
export function ancestry(path: Path): Path[] {
    const paths = [];
    for (let at: Path | undefined = path; at !== undefined; at = at.parent) paths.push(at);
    return paths;
}

/** The nodes in `root` that pass the test, short of the functions inside it. */
export function ownNodes(root: Node, test: (node: Node) => boolean): Path[] {
    const found: Path[] = [];
    walk(root, path => {
        if (test(path.node)) found.push(path);
        return path.node === root || !isFunctionNode(path.node);
    });
    return found;
}

/** The expressions that a function returns. */
export function resultsOf(fn: Node & { body: Node }): Node[] {
    if (fn.body.type !== 'BlockStatement') return [fn.body];
    const returns = ownNodes(fn, node => node.type === 'ReturnStatement');
    return returns.flatMap(({ node }) => (node as { argument?: Node | null }).argument ?? []);
}

/** `undefined` where the function's source doesn't show it. */
export function returnsPromise(fn: Node & { body: Node; async?: boolean }): boolean | undefined {
    if (fn.async) return true;
    return resultsOf(fn).every(result => withoutCasts(result).type === 'ObjectExpression') ? false : undefined;
}
