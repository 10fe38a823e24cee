import type { Node, Program } from '@babel/types';
import type { Site } from '../../values/live-module';
import { type CallSite, callSitesOf } from '../analysis/call-sites';
import { isMember, tipOf } from '../analysis/callees';
import type { Requires } from '../analysis/requires';
import { parseOriginal, type Path, rangeOf, staticName, walk } from '../analysis/syntax';
import { libraries } from '../libraries';
import type { Original } from '../source-maps';
import type { Edits } from './edits';

type Position = { line: number; column: number };

interface Found {
    readonly sites: readonly CallSite[];
    /** The site that a name in the code came from. */
    siteAt(tip: Node): CallSite | undefined;
}

function keyOf(position: Partial<Record<keyof Position, number | null>> | undefined): string {
    return `${position?.line}:${position?.column}`;
}

function foundInCode(sites: CallSite[]): Found {
    const byTip = new Map(sites.map(site => [site.tip, site]));
    return { sites: [...byTip.values()], siteAt: tip => byTip.get(tip) };
}

function foundThroughMap(original: Original): Found | undefined {
    const written = parseOriginal(original.source, original.file);
    if (written === undefined) return undefined;
    const sites = callSitesOf(written);
    const byPosition = new Map(sites.map(site => [keyOf(site.tip.loc?.start), site]));
    const { TraceMap, originalPositionFor } = libraries.traceMapping();
    const map = new TraceMap(original.map as ConstructorParameters<typeof TraceMap>[0]);
    // A renamed variable gains an underscore or a number.
    const stem = (name: string | undefined): string | undefined => name?.replace(/^_+|[_$]?\d+$/g, '');
    return {
        sites,
        siteAt(tip): CallSite | undefined {
            const site = byPosition.get(keyOf(originalPositionFor(map, tip.loc?.start as Position)));
            // A compiler's own helper calls have no position, and would take that of the code before them.
            return site?.spellings.some(name => stem(name) === stem(staticName(tip))) ? site : undefined;
        },
    };
}

/** Where a callee stands, before or after a compiler has made `_a = f`, `f.apply(…)` or `_construct(F, …)` of it. */
const READ_AT = ['callee', 'tag', 'arguments', 'expressions', 'right', 'init', 'object', 'consequent', 'alternate'];

function isRead({ node, parent }: Path): boolean {
    const outer = parent?.node as Record<string, unknown> | undefined;
    return READ_AT.some(key => outer?.[key] === node || Array.isArray(outer?.[key]));
}

/** The part of a callee to pass through the hook, and how many reads and calls follow it. `?.` must still skip them. */
function splitCallee(callee: Node): [base: Node, steps: number] | undefined {
    if (!isMember(callee)) return [callee, 0];
    for (let node: Node = callee, steps = 1; ; steps++) {
        if (isMember(node) && (node.property.type === 'PrivateName' || node.object.type === 'Super')) return undefined;
        const inner: Node = isMember(node) ? node.object : (node as { callee: Node }).callee;
        const isSkippable = node.type.startsWith('Optional') && !(node as { optional?: boolean }).optional;
        // Between a method and its call, the hook would take `this` away.
        if (!isSkippable && (isMember(node) || !isMember(inner))) return [inner, steps];
        node = inner;
    }
}

/** `super.save()` and `this.#save()` have no object that could be passed on. */
function hookOwnMethod({ node, parent }: Path, edits: Edits, call: string): boolean {
    const isCalled = parent?.node.type === 'CallExpression' && parent.node.callee === node;
    if (node.type !== 'MemberExpression' || !isCalled) return false;
    const { object } = node;
    if (!['Super', 'ThisExpression', 'Identifier'].includes(object.type)) return false;
    const receiver = object.type === 'Identifier' ? object.name : 'this';
    edits.wrap(...rangeOf(node), call, `.bind(${receiver}), 0, ${receiver})`);
    return true;
}

function hookCallee(path: Path, edits: Edits, call: string): boolean {
    const split = splitCallee(path.node);
    if (split === undefined) return hookOwnMethod(path, edits, call);
    const [base, steps] = split;
    if (path.parent?.node.type === 'NewExpression') edits.wrap(...rangeOf(path.node), '(', ')');
    const [open, close] = base.type === 'SequenceExpression' ? '()' : ['', ''];
    edits.wrap(...rangeOf(base), call + open, `${close}, ${steps})`);
    return true;
}

export interface HookedSites {
    readonly sites: Site[];
    /** The function that each callee passes through. Its own properties are the hooks. */
    readonly hook: string;
    /** The names were read from a compiler's output. */
    readonly lacksMap: boolean;
}

/** Passes what each call site calls through one function, and lists the sites by their numbers. */
export function hookCallSites(
    program: Program,
    requires: Requires,
    edits: Edits,
    { original, isCompiled }: { original: Original | undefined; isCompiled: boolean },
): HookedSites {
    const mapped = original && foundThroughMap(original);
    const found = mapped ?? foundInCode(callSitesOf(program, isCompiled ? requires : undefined));
    const nameOf = ({ owner, callee }: CallSite): string => JSON.stringify([owner, callee]);
    const named = new Map(found.sites.map(site => [nameOf(site), site]));
    const numbers = new Map([...named.keys()].map((name, at) => [name, at]));
    const missed = new Set(found.sites);
    const hook = edits.name('site');
    walk(program, path => {
        const tip = tipOf(path.node);
        const site = tip !== undefined && isRead(path) ? found.siteAt(tip) : undefined;
        if (site !== undefined && hookCallee(path, edits, `${hook}(${numbers.get(nameOf(site))}, `))
            missed.delete(site);
    });
    // A declaration, so that it is there before the module has run.
    edits.append(`function ${hook}(n, v, s, t) { return ${hook}[n] ? ${hook}[n](v, s, t) : v; }`);
    const incomplete = new Set([...missed].map(nameOf));
    const sites = [...named].map(([name, { owner, callee }]): Site => [owner, callee, !incomplete.has(name)]);
    return { sites, hook, lacksMap: isCompiled && mapped === undefined };
}
