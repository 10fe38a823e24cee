import type { Node, Program, VariableDeclaration } from '@babel/types';
import { isFunctionNode, namesIn, type Path, statementsIn, walk } from './syntax';

/** A statement without its `export`. */
export function unexported(statement: Node): Node {
    const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
    return (isExport && statement.declaration) || statement;
}

export function declaredBy(statement: Node | null | undefined): string[] {
    if (statement?.type === 'VariableDeclaration') return statement.declarations.flatMap(({ id }) => namesIn(id));
    const isDeclaration = statement?.type === 'FunctionDeclaration' || statement?.type === 'ClassDeclaration';
    return isDeclaration ? namesIn(statement.id) : [];
}

/** The names that `var` declares anywhere in this body, short of the functions in it. */
function hoistedIn(body: Node): string[] {
    return statementsIn(body, 'VariableDeclaration').flatMap(node => (node.kind === 'var' ? declaredBy(node) : []));
}

/** The names that belong to the scope which this node opens, if it opens one. */
function scopeOf({ node, parent }: Path): string[] {
    if (isFunctionNode(node)) {
        const { params } = node as { params: Node[] };
        return [...params.flatMap(namesIn), ...(node.type === 'FunctionExpression' ? namesIn(node.id) : [])];
    }
    switch (node.type) {
        case 'StaticBlock':
            return [...node.body.flatMap(declaredBy), ...hoistedIn(node)];
        case 'BlockStatement':
            return [
                ...node.body.flatMap(declaredBy),
                ...(parent && isFunctionNode(parent.node) ? hoistedIn(node) : []),
            ];
        case 'SwitchStatement':
            return node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredBy));
        case 'ForStatement':
            return declaredBy(node.init);
        case 'ForInStatement':
        case 'ForOfStatement':
            return declaredBy(node.left);
        case 'CatchClause':
            return namesIn(node.param);
        case 'ClassExpression':
            return namesIn(node.id);
        default:
            return [];
    }
}

function assignedBy(node: Node): string[] {
    if (node.type === 'UpdateExpression') return namesIn(node.argument);
    return /^(AssignmentExpression|ForInStatement|ForOfStatement)$/.test(node.type)
        ? namesIn((node as { left: Node }).left)
        : [];
}

/** Makes a test for whether an inner scope declares a name. It remembers the scopes that it has looked at. */
export function shadowTest(): (name: string, from: Path) => boolean {
    const scopes = new Map<Node, Set<string>>();
    return (name, from) => {
        for (let inner = from, path: Path | undefined = from; path !== undefined; inner = path, path = path.parent) {
            const { key, discriminant } = path.node as { key?: Node; discriminant?: Node };
            // These two are evaluated outside the scope of the node that holds them.
            if (inner.node === key || inner.node === discriminant) continue;
            if (!scopes.has(path.node)) scopes.set(path.node, new Set(scopeOf(path)));
            if (scopes.get(path.node)?.has(name)) return true;
        }
        return false;
    };
}

/** The module's assignments to these top-level names, outer ones first. */
export function assignmentsTo(program: Program, names: ReadonlySet<string>): { name: string; path: Path }[] {
    const found: { name: string; path: Path }[] = [];
    if (names.size === 0) return found;
    const isShadowed = shadowTest();
    walk(program, path => {
        for (const name of assignedBy(path.node))
            if (names.has(name) && !isShadowed(name, path)) found.push({ name, path });
    });
    return found;
}

/** Those of the top-level `names` that the module assigns to. */
export function assignedAmong(program: Program, names: ReadonlySet<string>): Set<string> {
    return new Set(assignmentsTo(program, names).map(({ name }) => name));
}

export interface TopLevel {
    /** Each declared name, and whether it will be assignable. */
    readonly names: Map<string, boolean>;
    /** The `const` declarations that become `let`. */
    readonly constants: VariableDeclaration[];
    readonly imported: ReadonlySet<string>;
}

export function topLevelOf(program: Program): TopLevel {
    const statements = program.body.map(unexported);
    const variables = statements.filter(node => node.type === 'VariableDeclaration');
    const allConstants = variables.filter(({ kind }) => kind === 'const');
    // Assigning to a constant throws, and must go on throwing.
    const assigned = assignedAmong(program, new Set(allConstants.flatMap(declaredBy)));
    const isAssigned = (node: Node): boolean => declaredBy(node).some(name => assigned.has(name));
    const fixed = new Set(
        variables.filter(node => node.kind.endsWith('using') || isAssigned(node)).flatMap(declaredBy),
    );
    const declared = [...statements.flatMap(declaredBy), ...hoistedIn(program)];
    return {
        names: new Map(declared.map(name => [name, !fixed.has(name)])),
        constants: allConstants.filter(node => !isAssigned(node)),
        imported: new Set(
            program.body.flatMap(node =>
                node.type === 'ImportDeclaration' ? node.specifiers.map(({ local }) => local.name) : [],
            ),
        ),
    };
}
