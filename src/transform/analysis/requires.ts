import type { CallExpression, Node, Program } from '@babel/types';
import type { Reference } from '../../contract/live-module';
import { bare } from './callees';
import { unexported } from './scopes';
import { isFunctionNode, isNamed, namesIn, statementsIn, staticName, walk } from './syntax';

/** What tsc, Babel, SWC and esbuild wrap a `require` in. */
const INTEROP = /^_*(importStar|importDefault|interop_?require_?(default|wildcard)|export_star|toESM)\d*$/i;

/** What may not run, or may run later. */
const NOT_FOR_SURE = /^(Logical|Conditional|Class|Optional\w+)Expression$|^AssignmentPattern$/;

/** A module that is required, or an export of one that names are taken from: `require('fs').promises`. */
export type Required = { readonly call: CallExpression; readonly specifier: string } | { readonly member: Reference };

/** The `require` calls that run while the module loads, and the top-level names that hold what they gave. */
export class Requires {
    /** A `Reference` counts to a place in this list. */
    readonly list: Required[] = [];
    /** `*` stands for the whole module. */
    readonly imports = new Map<string, Reference>();
    private readonly places = new Map<Node, number>();
    /** Some of the calls stand in an `if` or a `try`, and may not have run. */
    isConditional = false;

    constructor(program: Program) {
        for (const statement of program.body.map(unexported)) {
            if (statement.type !== 'IfStatement' && statement.type !== 'TryStatement') this.add(statement);
            else for (const inner of copyingStatementsIn(statement)) this.addConditional(inner);
        }
    }

    private add(statement: Node): void {
        if (statement.type === 'VariableDeclaration') {
            this.findCalls(statement);
            for (const { id, init } of statement.declarations) this.declare(id, this.follow(init));
        } else if (statement.type === 'ExpressionStatement' && specifierOf(statement.expression) === undefined) {
            const { expression } = statement;
            this.findCalls(expression);
            if (expression.type === 'AssignmentExpression')
                this.declare(expression.left, this.follow(expression.right));
        }
    }

    private addConditional(statement: Node): void {
        const before = this.list.length;
        this.add(statement);
        this.isConditional ||= this.list.length > before;
    }

    /** As `referenceOf`, and on to a member of an export: `require('fs').promises.readFile`. */
    private follow(given: Node | null | undefined): Reference | undefined {
        const node = given && bare(given);
        if (node?.type !== 'MemberExpression') return this.referenceOf(node);
        const [holder, name] = [this.follow(node.object), staticName(node.property, node.computed)];
        return holder && name !== undefined ? [this.placeOf(holder), name] : undefined;
    }

    private placeOf(reference: Reference): number {
        return reference[1] === '*' ? reference[0] : this.list.push({ member: reference }) - 1;
    }

    /** The module, or the export of one, that an expression gives. */
    referenceOf(given: Node | null | undefined): Reference | undefined {
        // A coverage tool puts its counter first: `(counter++, require('./a'))`.
        const node = given && bare(given);
        if (node?.type === 'Identifier') return this.imports.get(node.name);
        if (node?.type === 'MemberExpression')
            return exportOf(this.referenceOf(node.object), staticName(node.property, node.computed));
        if (node?.type !== 'CallExpression') return undefined;
        const place = this.places.get(node);
        if (place !== undefined) return [place, '*'];
        return isInterop(node.callee) ? this.referenceOf(node.arguments[0]) : undefined;
    }

    private findCalls(root: Node): void {
        walk(root, ({ node }) => {
            const specifier = specifierOf(node);
            if (specifier !== undefined)
                this.places.set(node, this.list.push({ call: node as CallExpression, specifier }) - 1);
            const mayAssign = node.type === 'AssignmentExpression' && node.operator !== '=';
            return !isFunctionNode(node) && !NOT_FOR_SURE.test(node.type) && !mayAssign;
        });
    }

    private declare(pattern: Node, reference: Reference | undefined): void {
        if (reference === undefined) return;
        if (pattern.type === 'Identifier') this.imports.set(pattern.name, reference);
        if (pattern.type === 'AssignmentPattern') this.declare(pattern.left, reference);
        if (pattern.type !== 'ObjectPattern') return;
        const place = this.placeOf(reference);
        for (const part of pattern.properties) {
            if (part.type === 'ObjectProperty')
                this.declare(part.value, exportOf([place, '*'], staticName(part.key, part.computed)));
        }
    }
}

/** The statements in a block that can give a top-level variable its value. */
function copyingStatementsIn(block: Node): Node[] {
    return [
        ...statementsIn(block, 'VariableDeclaration').filter(({ kind }) => kind === 'var'),
        ...statementsIn(block, 'ExpressionStatement').filter(
            ({ expression }) => expression.type === 'AssignmentExpression' && namesIn(expression.left).length > 0,
        ),
    ];
}

function exportOf(module: Reference | undefined, name: string | undefined): Reference | undefined {
    return module?.[1] === '*' && name !== undefined ? [module[0], name] : undefined;
}

/** What a `require` call names, if it is fixed. */
export function specifierOf(node: Node): string | undefined {
    const isRequire = node.type === 'CallExpression' && isNamed(node.callee, 'require') && node.arguments.length === 1;
    return isRequire ? staticName(node.arguments[0] as Node, true) : undefined;
}

/** With `importHelpers` and its kin, the helper is itself an import: `tslib_1.__importStar`, `(0, _interop._)`. */
export function isInterop(callee: Node | undefined): boolean {
    if (callee?.type === 'SequenceExpression') return isInterop(callee.expressions.at(-1));
    if (callee?.type === 'MemberExpression') return isInterop(callee.property) || isInterop(callee.object);
    return callee?.type === 'Identifier' && INTEROP.test(callee.name);
}
