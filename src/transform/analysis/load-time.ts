import type { Node, Program } from '@babel/types';
import { bare } from './callees';
import { isCalled, nameAt } from './references';
import { isFunctionNode, type Path } from './syntax';

const FIELD = /^Class(Private|Accessor)?Property$/;

/** The nearest function around a node, or the instance field whose value it is in. Decorators and keys run outside. */
function deferrerOf(path: Path): Path | undefined {
    for (let inner = path, outer = path.parent; outer !== undefined; inner = outer, outer = outer.parent) {
        const node = outer.node as Node & { key?: Node; static?: boolean };
        const defers = isFunctionNode(node) || (FIELD.test(node.type) && !node.static);
        if (defers && inner.node !== node.key && inner.node.type !== 'Decorator') return outer;
    }
    return undefined;
}

/** The name by which the rest of the file knows a function at its top level. */
function topLevelNameOf({ node, parent }: Path): string | undefined {
    if (node.type === 'FunctionDeclaration') return parent?.node.type === 'Program' ? node.id?.name : undefined;
    const holder = parent?.node.type === 'SequenceExpression' ? parent.parent : parent;
    const declarator = holder?.node;
    const isHeld = declarator?.type === 'VariableDeclarator' && declarator.init && bare(declarator.init) === node;
    if (!isHeld || holder?.parent?.parent?.node.type !== 'Program') return undefined;
    return declarator.id.type === 'Identifier' ? declarator.id.name : undefined;
}

/** esbuild keeps a function's name so: `__name(read, "read")`. */
function isGivenItsName(use: Path): boolean {
    const [first, second] = use.parent?.node.type === 'CallExpression' ? use.parent.node.arguments : [];
    return first === use.node && second?.type === 'StringLiteral' && second.value === nameAt(use);
}

/**
 * Makes a test for whether code runs only while its module loads: outside any function, in one that is called where it
 * stands, or in a private one that only such code calls. `uses` are those of the file's top-level names.
 */
export function loadTimeTest(program: Program, uses: readonly Path[]): (path: Path) => boolean {
    const usesByName = new Map<string, Path[]>();
    for (const use of uses) {
        const others = usesByName.get(nameAt(use));
        if (others === undefined) usesByName.set(nameAt(use), [use]);
        else others.push(use);
    }
    const listed = program.body.flatMap(node => (node.type === 'ExportNamedDeclaration' ? node.specifiers : []));
    const exported = new Set(listed.flatMap(part => (part.type === 'ExportSpecifier' ? part.local.name : [])));
    const known = new Map<Node, boolean>();

    function runsAtLoad(fn: Path): boolean {
        if (!isFunctionNode(fn.node) || (fn.node as { generator?: boolean }).generator) return false;
        if (isCalled(fn)) return isAtLoad(fn);
        const name = topLevelNameOf(fn);
        const calls = name === undefined || exported.has(name) ? undefined : usesByName.get(name);
        return calls !== undefined && calls.every(use => (isCalled(use) || isGivenItsName(use)) && isAtLoad(use));
    }

    function isAtLoad(path: Path): boolean {
        const fn = deferrerOf(path);
        if (fn === undefined) return true;
        // The first answer stands for a function that calls itself.
        if (!known.has(fn.node)) known.set(fn.node, false).set(fn.node, runsAtLoad(fn));
        return known.get(fn.node) as boolean;
    }

    return isAtLoad;
}
