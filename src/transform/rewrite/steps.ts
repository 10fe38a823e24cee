import type { Node } from '@babel/types';
import { declaredBy } from '../analysis/scopes';
import { isFunctionNode, rangeOf, statementsIn, walk } from '../analysis/syntax';
import type { Edits } from './edits';
import { literal } from './registration';

// A bundle can't await an import, and an ES module's own lines run after all of its imports. But its functions can be
// called sooner, from a module that it imports and that imports it back. So code can run between two declarations.

export interface StepFacts {
    /** The specifier by which a generated module imports this one. */
    readonly importer: string;
    /** With URL-encoded code after it, the specifier of a module that has that code. */
    readonly codePrefix: string;
}

/** Code to run, or an import declaration. */
export type Operation = string | { readonly import: string };

/** As safe in a query as `encodeURIComponent`, and without the `!` that webpack puts between loaders. */
export function encodeForQuery(text: string): string {
    return encodeURIComponent(text).replace(/[!.]/g, character => `%${character.charCodeAt(0).toString(16)}`);
}

/** Appends the declarations in this order, and between them the modules that run the code. */
export function runInSteps(operations: readonly Operation[], { importer, codePrefix }: StepFacts, edits: Edits): void {
    const name = edits.name('step');
    const steps: string[] = [];
    for (const [at, operation] of operations.entries()) {
        if (typeof operation !== 'string') edits.append(operation.import);
        else if (typeof operations[at - 1] === 'string') steps.push(`${steps.pop()} ${operation}`);
        else {
            const code = `import { ${name} } from ${literal(importer)}; ${name}(${steps.push(operation) - 1});`;
            edits.append(`import ${literal(codePrefix + encodeForQuery(code))};`);
        }
    }
    const branches = steps.map((code, at) => `if (n === ${at}) { ${code} }`);
    edits.append(`function ${name}(n) { ${branches.join(' ')} }`);
    edits.append(`export { ${name} };`);
}

/** What in a top-level statement would mean something else inside a function. */
export function whyNotHoistable(statement: Node): string | undefined {
    if (statement.type === 'VariableDeclaration' && statement.kind.endsWith('using')) return '`using`';
    if (statement.type.startsWith('Export')) {
        const { declaration } = statement as { declaration?: Node | null };
        return declaration && declaration.type !== 'FunctionDeclaration' ? 'an exported value' : undefined;
    }
    if (
        statement.type !== 'VariableDeclaration' &&
        statementsIn(statement, 'VariableDeclaration').some(({ kind }) => kind === 'var')
    )
        return isFunctionNode(statement) ? undefined : 'a `var` inside a block';
    let awaits = false;
    walk(statement, ({ node }) => {
        awaits ||= node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
        return !isFunctionNode(node);
    });
    return awaits ? 'an `await`' : undefined;
}

/**
 * Wraps a top-level statement in a function, in its place, and returns the code that calls it. What it declared is
 * declared at the end of the file instead.
 */
export function hoistAsFunction(statement: Node, name: string, edits: Edits, head = `function ${name}() {`): string[] {
    if (/^(Function|Export\w+)Declaration$|^EmptyStatement$/.test(statement.type)) return [];
    const [start, end] = rangeOf(statement);
    const declared = declaredBy(statement);
    if (declared.length > 0) edits.append(`var ${declared.join(', ')};`);
    edits.wrap(start, end, `;${head} ${statement.type === 'ClassDeclaration' ? `${declared[0]} = ` : ''}`, ' }');
    if (statement.type === 'VariableDeclaration') {
        const last = statement.declarations.at(-1) as Node;
        edits.replace(start, start + statement.kind.length, '(');
        edits.wrap(start, rangeOf(last)[1], '', ')');
    }
    return [`${name}();`];
}
