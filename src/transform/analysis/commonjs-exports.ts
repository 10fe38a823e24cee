import type { Node, ObjectExpression, Program } from '@babel/types';
import type { Link } from '../../contract/live-module';
import type { Requires } from './requires';
import { isFunctionNode, isNamed, staticName, walk } from './syntax';

export interface Exports {
    readonly links: Link[];
    readonly stars: number[];
}

function isModuleExports(node: Node | undefined): boolean {
    return (
        node?.type === 'MemberExpression' &&
        isNamed(node.object, 'module') &&
        staticName(node.property, node.computed) === 'exports'
    );
}

/** esbuild gathers a file's exports in `name_exports` first. */
export function isExports(node: Node | undefined): boolean {
    return (node?.type === 'Identifier' && /(^|_)exports$/.test(node.name)) || isModuleExports(node);
}

function exportNameOf(node: Node): string | undefined {
    return node.type === 'MemberExpression' && isExports(node.object)
        ? staticName(node.property, node.computed)
        : undefined;
}

/** What a getter that does nothing else returns. */
function returnedBy(node: Node): Node | undefined {
    const { params, body } = node as { params: Node[]; body: Node };
    if (params.length > 0) return undefined;
    if (body.type !== 'BlockStatement') return body;
    const [only] = body.body;
    return (only?.type === 'ReturnStatement' && only.argument) || undefined;
}

/**
 * Which top-level name or import each export seems to come from, in the CommonJS that people and compilers write.
 * These are guesses: the run-time follows a link only while both ends hold the same value.
 */
export function commonJsExports(program: Program, requires: Requires): Exports {
    const links: Link[] = [];
    const stars = new Set<number>();
    const link = (name: string | undefined, value: Node | null | undefined): void => {
        if (name === undefined) return;
        if (value?.type === 'AssignmentExpression')
            return link(name, value.left.type === 'Identifier' ? value.left : value.right);
        const reference = requires.referenceOf(value);
        if (reference !== undefined && reference[1] !== '*') links.push([name, reference]);
        else links.push([name, value?.type === 'Identifier' ? value.name : name]);
    };
    const star = (node: Node): void => {
        const reference = requires.referenceOf(node);
        if (reference?.[1] === '*') stars.add(reference[0]);
    };
    const linkAll = ({ properties }: ObjectExpression): void => {
        for (const part of properties) {
            if (part.type === 'SpreadElement') continue;
            const value = part.type === 'ObjectProperty' ? part.value : part;
            link(staticName(part.key, part.computed), isFunctionNode(value) ? returnedBy(value) : value);
        }
    };
    const linkDescriptor = (name: string, { properties }: ObjectExpression): void => {
        for (const part of properties) {
            if (part.type === 'SpreadElement' || !/^(get|value)$/.test(staticName(part.key) ?? '')) continue;
            const value = part.type === 'ObjectProperty' ? part.value : part;
            link(name, isFunctionNode(value) ? returnedBy(value) : value);
        }
    };
    walk(program, ({ node }) => {
        if (node.type === 'SpreadElement') star(node.argument);
        if (node.type === 'ForInStatement') star(node.right);
        if (node.type === 'VariableDeclarator') {
            // Babel: `const a = exports.a = 1`.
            for (let value = node.init; value?.type === 'AssignmentExpression'; value = value.right)
                link(exportNameOf(value.left), node.id);
        }
        if (node.type === 'AssignmentExpression') {
            link(exportNameOf(node.left), node.right);
            const value = node.right.type === 'CallExpression' ? node.right.arguments[0] : node.right;
            if (isModuleExports(node.left) && value?.type === 'ObjectExpression') linkAll(value);
        }
        if (node.type === 'CallExpression') {
            const onlyImports = requires.referenceOf(node) !== undefined && !node.arguments.some(isExports);
            if (!onlyImports) node.arguments.forEach(star);
            const [target, second, third] = node.arguments;
            if (isExports(target) && second?.type === 'ObjectExpression') linkAll(second);
            if (isExports(target) && second?.type === 'StringLiteral' && third?.type === 'ObjectExpression') {
                linkDescriptor(second.value, third);
            }
        }
        return !isFunctionNode(node);
    });
    return { links, stars: [...stars] };
}
