import type { Node } from '@babel/types';
import { isCalled, isWritten, startsConstructor } from '../analysis/references';
import { type Path, rangeOf, staticName } from '../analysis/syntax';
import type { Edits } from './edits';
import { literal } from './registration';

/** How one use of an imported variable is rewritten. Each part starts with a name, so that no line runs on into it. */
export interface UseRewrite {
    /** Code that takes the place of the variable. */
    readonly value?: string | undefined;
    /** Code for a function that the value passes through. */
    readonly guard?: string | undefined;
    /** Set where the variable holds an export of a dependency, or with `*` the whole of it. */
    readonly dependency?: { readonly hook: string; readonly id: string; readonly name: string } | undefined;
}

/** Whether the value goes on to other code, which may hand it to `swap`. */
function isHandedOn({ node, parent }: Path): boolean {
    const { object, callee } = (parent?.node ?? {}) as { object?: Node; callee?: Node };
    return object !== node && callee !== node;
}

/** The read of one export from a whole module, unless it is a call that needs the module for its `this`. */
function memberRead({ node, parent }: Path): [path: Path, name: string] | undefined {
    if (parent?.node.type !== 'MemberExpression' || parent.node.object !== node || isWritten(parent)) return undefined;
    const name = staticName(parent.node.property, parent.node.computed);
    // webpack works out a CommonJS module's `default` only where it sees that very read.
    return name !== undefined && (name === 'default' || !isCalled(parent)) ? [parent, name] : undefined;
}

/** Under `intercept`, a call site's hook may stand between a module and its member, so that the two can't be wrapped as one. */
export function rewriteUse(
    use: Path,
    { value, guard, dependency }: UseRewrite,
    edits: Edits,
    hasSiteHooks: boolean,
): void {
    const [start, end] = rangeOf(use.node);
    const outer = use.parent?.node;
    if (outer?.type === 'ObjectProperty' && outer.shorthand)
        edits.wrap(start, end, `${edits.source.slice(start, end)}: `, '');
    const member = dependency?.name === '*' ? memberRead(use) : undefined;
    const [read, name] = member !== undefined && !hasSiteHooks ? member : [use, dependency?.name];
    if (startsConstructor(read)) edits.wrap(...rangeOf(read.node), '(', ')');
    if (dependency !== undefined) {
        const { hook, id } = dependency;
        const opening = `${hook}(${literal(id)}, ${literal(name)}, `;
        edits.wrap(...rangeOf(read.node), opening, isHandedOn(read) ? ', 1)' : ')');
    }
    if (guard !== undefined) edits.wrap(start, end, `${guard}(`, ')');
    if (value !== undefined) edits.replace(start, end, value);
}
