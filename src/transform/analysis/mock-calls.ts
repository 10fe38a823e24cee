import type { CallExpression, Node, Program } from '@babel/types';
import { bare } from './callees';
import { isRelative, type TopImport } from './imports';
import { unexported } from './scopes';
import { isFunctionNode, staticName, walk } from './syntax';

/** A call of `Mock.module` that runs whenever the file loads. */
export interface MockCall {
    readonly statement: Node;
    readonly node: CallExpression;
    /** The import that `Mock` comes from. */
    readonly library: TopImport;
    /** Missing where its first argument is neither a whole module that the file imports nor a string. */
    readonly specifier: string | undefined;
    /** Its second argument is a function, written in place, that takes a parameter. */
    readonly needsReal: boolean;
}

const MAY_NOT_RUN = /^(Logical|Conditional|Class)Expression$|^AssignmentPattern$/;

/** A cheap test, for whether a file is worth parsing for such calls. */
export function mayCallMockModule(source: string): boolean {
    return /\.\s*module\s*[(<]/.test(source) && source.includes('Mock');
}

/** The import that gives this export of a package, by name or as a member of the whole. */
export function importOfExport(given: Node, name: string, imports: readonly TopImport[]): TopImport | undefined {
    const node = bare(given);
    const isMember = node.type === 'MemberExpression' && staticName(node.property, node.computed) === name;
    const variable = isMember ? node.object : node;
    if (variable.type !== 'Identifier') return undefined;
    const wanted = isMember ? ['*', 'default'] : [name];
    return imports.find(
        ({ bindings, specifier }) => !isRelative(specifier) && wanted.includes(bindings.get(variable.name) ?? ''),
    );
}

function specifierNamedBy(given: Node | undefined, imports: readonly TopImport[]): string | undefined {
    const node = given && bare(given);
    if (node?.type !== 'Identifier') return node && staticName(node, true);
    return imports.find(({ bindings }) => bindings.get(node.name) === '*')?.specifier;
}

export function mockCallsOf(program: Program, imports: readonly TopImport[]): MockCall[] {
    const calls: MockCall[] = [];
    for (const statement of program.body) {
        if (!/^(ExpressionStatement|VariableDeclaration)$/.test(unexported(statement).type)) continue;
        walk(statement, ({ node }) => {
            const callee = node.type === 'CallExpression' ? bare(node.callee) : undefined;
            const isModule =
                callee?.type === 'MemberExpression' && staticName(callee.property, callee.computed) === 'module';
            const library = isModule ? importOfExport(callee.object, 'Mock', imports) : undefined;
            if (library === undefined) return !isFunctionNode(node) && !MAY_NOT_RUN.test(node.type);
            const [module, members] = (node as CallExpression).arguments;
            const { params = [] } = (members && isFunctionNode(bare(members)) ? bare(members) : {}) as {
                params?: Node[];
            };
            const specifier = specifierNamedBy(module, imports);
            calls.push({ statement, node: node as CallExpression, library, specifier, needsReal: params.length > 0 });
            return false;
        });
    }
    return calls;
}
