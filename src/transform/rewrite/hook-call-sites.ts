import type { Node, Program } from '@babel/types';
import { type CallSite, callSitesOf, isCall, isMember, tipOf } from '../analysis/call-sites';
import type { Requires } from '../analysis/requires';
import { parseOriginal, type Path, rangeOf, staticName, walk } from '../analysis/syntax';
import { libraries } from '../libraries';
import type { SourceMap } from '../source-maps';
import type { Edits } from './edits';

/** The user's own file, and the compiler's map back to it. */
export interface Original {
    readonly file: string;
    readonly source: string;
    readonly map: SourceMap;
}

type Position = { line: number; column: number };

function keyOf(position: Partial<Record<keyof Position, number | null>> | undefined): string {
    return `${position?.line}:${position?.column}`;
}

/** Finds the site that a name in the compiled code came from. */
function siteFinder(
    program: Program,
    requires: Requires,
    original: Original | undefined,
): (tip: Node) => CallSite | undefined {
    const written = original && parseOriginal(original.source, original.file);
    const sites = written ? callSitesOf(written) : callSitesOf(program, requires);
    const byPosition = new Map(sites.map(site => [keyOf(site.tip.loc?.start), site]));
    if (!written) return tip => byPosition.get(keyOf(tip.loc?.start));
    const { TraceMap, originalPositionFor } = libraries.traceMapping();
    const map = new TraceMap(original.map as ConstructorParameters<typeof TraceMap>[0]);
    // A renamed variable gains an underscore or a number.
    const stem = (name: string | undefined): string | undefined => name?.replace(/^_+|[_$]?\d+$/g, '');
    return tip => {
        const site = byPosition.get(keyOf(originalPositionFor(map, tip.loc?.start as Position)));
        // A compiler's own helper calls have no position, and would take that of the code before them.
        return site?.spellings.some(name => stem(name) === stem(staticName(tip))) ? site : undefined;
    };
}

/** Whether the value is called, or is kept for the call that a compiler has made of it: `_a = f`, `f.apply(…)`. */
function isCallee({ node, parent }: Path): boolean {
    const outer = parent?.node;
    if (isCall(outer)) return outer.callee === node;
    if (outer?.type === 'SequenceExpression') return outer.expressions.at(-1) === node && isCallee(parent as Path);
    if (outer?.type === 'AssignmentExpression') return outer.right === node;
    return isMember(outer) && outer.object === node && /^(call|apply|bind)$/.test(staticName(outer.property) ?? '');
}

/** The part of a callee to pass through the hook, and the names from there on. `?.` must still skip what it did. */
function splitCallee(callee: Node): [base: Node, path: string[]] | undefined {
    const path: string[] = [];
    for (let node = callee; isMember(node); node = node.object) {
        const name = staticName(node.property, node.computed);
        if (name === undefined || name.startsWith('#') || name.includes('.') || node.object.type === 'Super')
            return undefined;
        path.unshift(name);
        if (node.type === 'MemberExpression' || node.optional) return [node.object, path];
    }
    return callee.type === 'Identifier' ? [callee, path] : undefined;
}

/** `super.save()` and `this.#save()` have no object that could be passed on. */
function hookOwnMethod({ node, parent }: Path, edits: Edits, call: string): boolean {
    if (node.type !== 'MemberExpression' || parent?.node.type !== 'CallExpression') return false;
    const { object } = node;
    if (!['Super', 'ThisExpression', 'Identifier'].includes(object.type)) return false;
    const receiver = object.type === 'Identifier' ? object.name : 'this';
    edits.wrap(...rangeOf(node), call, `.bind(${receiver}), "", ${receiver})`);
    return true;
}

function hookCallee(path: Path, edits: Edits, call: string): boolean {
    const split = splitCallee(path.node);
    if (split === undefined) return hookOwnMethod(path, edits, call);
    const [base, names] = split;
    if (path.parent?.node.type === 'NewExpression') edits.wrap(...rangeOf(path.node), '(', ')');
    const [open, close] = base.type === 'SequenceExpression' ? '()' : ['', ''];
    edits.wrap(...rangeOf(base), call + open, `${close}, ${JSON.stringify(names.join('.'))})`);
    return true;
}

/** Passes what each call site calls through `hook`, and lists the sites by their numbers. */
export function hookCallSites(
    program: Program,
    requires: Requires,
    edits: Edits,
    hook: string,
    original: Original | undefined,
): [owner: string, callee: string][] {
    const findSite = siteFinder(program, requires, original);
    const numbers = new Map<string, number>();
    walk(program, path => {
        const tip = tipOf(path.node);
        const site = tip !== undefined && isCallee(path) ? findSite(tip) : undefined;
        if (site === undefined) return;
        const name = JSON.stringify([site.owner, site.callee]);
        const number = numbers.get(name) ?? numbers.size;
        if (hookCallee(path, edits, `${hook}(${number}, `)) numbers.set(name, number);
    });
    return [...numbers.keys()].map(name => JSON.parse(name) as [string, string]);
}
