import type { Node, Program } from '@babel/types';
import type { Obstacle } from '../../contract/live-module';
import { isMember } from './callees';
import { isExports } from './commonjs-exports';
import { dynamicImportOf, type TopImport } from './imports';
import { loadTimeTest } from './load-time';
import { isCalled, isWritten, nameAt, referencesTo, statementOf } from './references';
import { type Requires, specifierOf } from './requires';
import { isFunctionNode, isNamed, namesIn, type Path, staticName, walk } from './syntax';

/** Where a read starts. `lazy` is a module that a function loads, of which nothing more is known. */
export type Start =
    | { readonly kind: 'import' | 'own'; readonly variable: string }
    | { readonly kind: 'required'; readonly place: number }
    | { readonly kind: 'exports' | 'env' | 'lazy' };

/** One place where a file reads an import, a name of its own or a key of `process.env`. */
export interface FoundRead {
    readonly start: Start;
    readonly members: readonly string[];
    readonly node: Node;
    readonly isAtLoad: boolean;
    /** The top-level variable or the export that it is copied into. */
    readonly copy: string | undefined;
    /** Set where the node's own line is not the one to name. */
    readonly line?: number;
    readonly obstacle?: Obstacle;
}

const MOST_MEMBERS = 3;

/** Past a coverage tool's counter, or the zero of `(0, f)`. */
function outermost(path: Path): Path {
    const outer = path.parent?.node;
    return outer?.type === 'SequenceExpression' && outer.expressions.at(-1) === path.node
        ? outermost(path.parent as Path)
        : path;
}

/** The whole of `a.b.c`, given `a`, and the names after the first. */
function chainFrom(first: Path): [end: Path, members: string[]] {
    const members: string[] = [];
    for (let end = outermost(first); ; end = outermost(end.parent as Path)) {
        const outer = end.parent?.node;
        const name = isMember(outer) && outer.object === end.node && staticName(outer.property, outer.computed);
        if (typeof name !== 'string') return [end, members];
        members.push(name);
    }
}

/** The left side that takes this value. */
function receiverOf({ node, parent }: Path): Node | undefined {
    const outer = parent?.node;
    if (outer?.type === 'VariableDeclarator' && outer.init === node) return outer.id;
    return (outer?.type === 'AssignmentExpression' || outer?.type === 'AssignmentPattern') && outer.right === node
        ? outer.left
        : undefined;
}

/** Each list of members that a pattern takes from a value, with the node that names the last. */
function takenBy(pattern: Node | undefined, members: string[], at: Node): [string[], Node][] {
    if (pattern?.type !== 'ObjectPattern') return [[members, at]];
    return pattern.properties.flatMap(part => {
        const name = part.type === 'ObjectProperty' ? staticName(part.key, part.computed) : undefined;
        return name === undefined ? [] : takenBy((part as { value: Node }).value, [...members, name], part);
    });
}

function isEnvironment(node: Node): boolean {
    if (!isMember(node) || staticName(node.property, node.computed) !== 'env') return false;
    const { object } = node;
    const isGlobals = isMember(object) && isNamed(object.object, 'globalThis') && isNamed(object.property, 'process');
    return isNamed(object, 'process') || isGlobals || object.type === 'MetaProperty';
}

function isExportsOrOneOfThem(node: Node | undefined): boolean {
    return isExports(node) || (isMember(node) && isExports(node.object));
}

/** The name under which CommonJS exports the value here. */
function exportNameOf(end: Path): string | undefined {
    const [receiver, outer] = [receiverOf(end), end.parent?.node];
    if (isMember(receiver) && isExports(receiver.object)) return staticName(receiver.property, receiver.computed);
    if (outer?.type !== 'ObjectProperty' || outer.value !== end.node) return undefined;
    const isExported = isExports(receiverOf(outermost(end.parent?.parent as Path)));
    return isExported ? staticName(outer.key, outer.computed) : undefined;
}

/** Whether it is all that a getter returns, which is how compilers export a name to CommonJS. */
function isInExportGetter({ parent }: Path): boolean {
    const fn = parent?.node.type === 'ReturnStatement' ? parent.parent?.parent : parent;
    if (fn === undefined || !isFunctionNode(fn.node)) return false;
    const call = (fn.node.type === 'ObjectMethod' ? fn.parent : fn.parent?.parent)?.parent?.node ?? fn.parent?.node;
    return [call, fn.parent?.node].some(node => node?.type === 'CallExpression' && isExports(node.arguments[0]));
}

/** Whether a name of the file's own is kept somewhere. Much else that mentions one only finishes its definition. */
function isKept(end: Path, name: string): boolean {
    for (let path: Path | undefined = end; path !== undefined; path = path.parent)
        if (path.node.type === 'AssignmentExpression' && isNamed(path.node.left, name)) return false;
    const statement = statementOf(end);
    if (statement.type !== 'ExpressionStatement') return statement.type.endsWith('Declaration');
    const { expression } = statement;
    if (expression.type === 'AssignmentExpression' && isExportsOrOneOfThem(expression.left)) return true;
    const outer = end.parent?.node;
    if (outer?.type === 'CallExpression') return outer.arguments.indexOf(end.node as never) > 0;
    return outer?.type === 'ObjectProperty' || outer?.type === 'ArrayExpression';
}

function copyOf(end: Path): string | undefined {
    if (end.parent?.node.type === 'ExportDefaultDeclaration') return 'default';
    const receiver = receiverOf(end);
    const isTopLevel = /^(Program|ExportNamedDeclaration)$/.test(end.parent?.parent?.parent?.node.type ?? '');
    return isTopLevel && receiver?.type === 'Identifier' ? receiver.name : exportNameOf(end);
}

/** The `await` of a module that a function loads, past the `then` that a compiler makes of `import()`. */
function awaitOf(call: Path): Path {
    for (let path = call.parent; path !== undefined && !path.node.type.endsWith('Statement'); path = path.parent)
        if (/^(Await|Yield)Expression$/.test(path.node.type)) return path;
    return call;
}

/** The reads that don't start at a top-level name. */
function otherStarts(program: Program, requires: Requires): [Path, Start][] {
    const found: [Path, Start][] = [];
    /** Variables in any scope that were given `process.env`, or a module that a function loads. */
    const aliases = new Map<string, Start>();
    const add = (path: Path, start: Start): void => {
        found.push([path, start]);
        const receiver = receiverOf(outermost(path));
        if (receiver?.type === 'Identifier' && /env|lazy/.test(start.kind)) aliases.set(receiver.name, start);
    };
    const names: Path[] = [];
    walk(program, path => {
        const { node, parent } = path;
        if (isEnvironment(node)) add(path, { kind: 'env' });
        else if (program.sourceType !== 'module' && isExports(node)) add(path, { kind: 'exports' });
        else if (node.type === 'Identifier' && isMember(parent?.node) && parent.node.object === node) names.push(path);
        else if (specifierOf(node) !== undefined || dynamicImportOf(node) !== undefined) {
            const place = requires.referenceOf(node)?.[0];
            if (place !== undefined) add(path, { kind: 'required', place });
            else for (const one of new Set([path, awaitOf(path)])) add(one, { kind: 'lazy' });
        }
    });
    const ofAliases = names.flatMap((path): [Path, Start][] => {
        const start = aliases.get(nameAt(path));
        return start === undefined ? [] : [[path, start]];
    });
    return [...found, ...ofAliases];
}

/** What a file reads, and whether it does so while it loads. `own` are the top-level names that it declares. */
export function readsOf(
    program: Program,
    own: Iterable<string>,
    imports: readonly TopImport[],
    requires: Requires,
): FoundRead[] {
    const imported = new Map([
        ...imports.flatMap(({ bindings }) => [...bindings]),
        ...[...requires.imports].map(([local, [, name]]): [string, string] => [local, name]),
    ]);
    const ofProcess = new Map(
        imports.flatMap(({ specifier, bindings }) => (/^(node:)?process$/.test(specifier) ? [...bindings] : [])),
    );
    const uses = referencesTo(program, new Set([...own, ...imported.keys()]));
    const runsAtLoad = loadTimeTest(program, uses);
    const ofVariables = uses.map((use): [Path, Start] => {
        const variable = nameAt(use);
        if (ofProcess.get(variable) === 'env') return [use, { kind: 'env' }];
        return [use, { kind: imported.has(variable) ? 'import' : 'own', variable }];
    });

    return [...ofVariables, ...otherStarts(program, requires)].flatMap(([path, start]): FoundRead[] => {
        const [end, chain] = chainFrom(path);
        const isAtLoad = runsAtLoad(path);
        const receiver = receiverOf(end);
        if (isWritten(end) || isInExportGetter(end)) return [];
        if (isAtLoad && start.kind !== 'env') {
            const followed = namesIn(receiver);
            if (start.kind === 'lazy' || isExports(receiver)) return [];
            if (followed.length > 0 && followed.every(name => requires.imports.has(name))) return [];
            if (start.kind === 'own' && !isKept(end, start.variable)) return [];
            if (start.kind === 'exports' && !isKept(end, chain[0] ?? '')) return [];
            // A method that was called once, as in `log.info(…)`, is not kept.
            const isModule = start.kind !== 'own' && (start.kind !== 'import' || isWhole(imported.get(start.variable)));
            if (isCalled(end) && chain.length > (isModule ? 1 : 0) + Number(chain[0] === 'default')) chain.pop();
        }
        return takenBy(receiver, chain, end.node).flatMap(([members, node]) => {
            if (members.length === 0 && !('variable' in start) && start.kind !== 'required') return [];
            const most = start.kind === 'env' ? 1 : MOST_MEMBERS;
            return { start, members: members.slice(0, most), node, isAtLoad, copy: copyOf(end) };
        });
    });
}

function isWhole(importedName: string | undefined): boolean {
    return importedName === '*' || importedName === 'default';
}
