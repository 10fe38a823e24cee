import type { Node } from '@babel/types';
import { bare, calleeOf, isMember, spell } from './callees';
import type { Requires } from './requires';
import { isNamed, staticName, walk } from './syntax';

/** What compilers call a module that they require: `clock_1`, `_clock`, `import_clock`. */
const MODULE_VARIABLE = /_\d+$|^_|^import_/;

/** Reads the calls of one compiled function as they were written, as far as that can be done with no source map. */
export class CompiledCalls {
    /** For each use of a temporary variable, what it was last given. */
    private readonly values = new Map<Node, Node>();

    constructor(
        outermost: Node,
        private readonly requires: Requires,
    ) {
        const temporaries = new Map<string, Node | undefined>();
        const assignments: Extract<Node, { type: 'AssignmentExpression' }>[] = [];
        walk(outermost, ({ node }) => {
            if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.id.name.startsWith('_')) {
                if (!node.init || node.init.type === 'ThisExpression')
                    temporaries.set(node.id.name, node.init ?? undefined);
            }
        });
        walk(outermost, ({ node }) => {
            // An assignment counts from its end, since its right side may read the variable.
            while ((assignments.at(-1)?.end ?? Infinity) <= (node.start as number)) {
                const { left, right } = assignments.pop()!;
                if (left.type === 'Identifier' && temporaries.has(left.name)) temporaries.set(left.name, right);
            }
            if (node.type === 'AssignmentExpression') assignments.push(node);
            const value = node.type === 'Identifier' ? temporaries.get(node.name) : undefined;
            if (value !== undefined) this.values.set(node, value);
        });
    }

    /** What the call may have called before it was compiled: `f.apply(void 0, args)` was `f(...args)`, or is as it was. */
    calleesOf(call: Node): Node[] {
        const callee = this.valueOf(calleeOf(call) as Node);
        const [first] = 'arguments' in call ? call.arguments : [];
        if (first !== undefined && /^_construct$|\.bind\.apply$/.test(spell(callee))) return [this.valueOf(first)];
        const isIndirect = isMember(callee) && /^(call|apply)$/.test(staticName(callee.property) ?? '');
        return isIndirect ? [callee, this.valueOf(callee.object)] : [callee];
    }

    spell(callee: Node): string {
        return spell(callee, given => {
            const node = this.valueOf(given);
            return isMember(node) && this.isModule(node.object) ? node.property : node;
        });
    }

    private isModule(node: Node): boolean {
        const isImport = node.type === 'Identifier' && this.requires.imports.get(node.name)?.[1] === '*';
        return isNamed(node, 'exports') || (isImport && MODULE_VARIABLE.test(node.name));
    }

    /** Through temporary variables, and the `a == null ? void 0 : a.b` of an optional chain. */
    private valueOf(given: Node): Node {
        const node = bare(given);
        if (node.type === 'AssignmentExpression') return this.valueOf(node.right);
        if (node.type === 'ConditionalExpression' && node.consequent.type === 'UnaryExpression')
            return this.valueOf(node.alternate);
        const value = this.values.get(node);
        return value === undefined ? node : this.valueOf(value);
    }
}
