import type { Node, Program } from '@babel/types';
import type { Site } from '../../contract/live-module';
import { type CallSite, callSitesOf } from '../analysis/call-sites';
import { calleeOf, isMember, spell, tipOf } from '../analysis/callees';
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

function leadsToEverySite(found: Found, program: Program): boolean {
    const missed = new Set<CallSite | undefined>(found.sites);
    walk(program, ({ node }) => {
        const tip = tipOf(node);
        if (tip !== undefined) missed.delete(found.siteAt(tip));
    });
    return missed.size === 0;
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

/** The names of two functions that the rewritten code calls. */
interface Helpers {
    readonly hook: string;
    /** Under `new`, it gives back the object that it is given. */
    readonly same: string;
}

/**
 * The code around a hooked expression. An engine's TypeError quotes the code that failed, but not what stands in a
 * `new`. So the hook's result is put under the names that the user wrote, and read from there.
 */
function underItsNames(node: Node, { same }: Helpers): [before: string, after: string] {
    const names = spell(node)
        .split('.')
        .map(name => name.replace(/^#|\(\)$/g, ''));
    const isName = (name: string): boolean =>
        /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) && name !== '__proto__';
    const path = names.every(isName) ? names.slice(-MOST_NAMES) : ['value'];
    return [
        `new ${same}(${path.map(name => `{ ${name}: `).join('')}`,
        `${' }'.repeat(path.length)}).${path.join('.')}`,
    ];
}

const MOST_NAMES = 4;

/** Whether a call or a tagged template would take its `this` from the way in which this is written. */
function isCalled({ node, parent }: Path): boolean {
    return parent !== undefined && parent.node.type !== 'NewExpression' && calleeOf(parent.node) === node;
}

/** `super.save()` and `this.#save()` have no object that could be passed on, so the hook is told their `this`. */
function receiverOfOwnMethod(path: Path): string | undefined {
    const { node, parent } = path;
    if (node.type !== 'MemberExpression' || parent?.node.type !== 'CallExpression' || !isCalled(path)) return undefined;
    if (node.object.type === 'Identifier') return node.object.name;
    return node.object.type === 'Super' || node.object.type === 'ThisExpression' ? 'this' : undefined;
}

function hookCallee(path: Path, edits: Edits, helpers: Helpers, number: number | undefined): boolean {
    const split = splitCallee(path.node);
    const receiver = split === undefined ? receiverOfOwnMethod(path) : undefined;
    if (split === undefined && receiver === undefined) return false;
    const [base, steps] = split ?? [path.node, 0];
    if (path.parent?.node.type === 'NewExpression') edits.wrap(...rangeOf(path.node), '(', ')');
    const [before, after] = underItsNames(base, helpers);
    const [open, close] = base.type === 'SequenceExpression' ? '()' : ['', ''];
    // Read from our object, a function that is called at once would get that for its `this`.
    const bound = steps === 0 && isCalled(path) ? `, [${receiver ?? ''}]` : '';
    edits.wrap(...rangeOf(base), `${before}${helpers.hook}(${number}, ${open}`, `${close}, ${steps}${bound})${after}`);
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
    const throughMap = original && foundThroughMap(original);
    // Plain JavaScript keeps its names, so it can do without a map that is wrong, as Vitest's is under Istanbul.
    const mapped = throughMap && (isCompiled || leadsToEverySite(throughMap, program)) ? throughMap : undefined;
    const found = mapped ?? foundInCode(callSitesOf(program, isCompiled ? requires : undefined));
    const nameOf = ({ owner, callee }: CallSite): string => JSON.stringify([owner, callee]);
    const named = new Map(found.sites.map(site => [nameOf(site), site]));
    const numbers = new Map([...named.keys()].map((name, at) => [name, at]));
    const missed = new Set(found.sites);
    const hook = edits.name('site');
    // V8 does name the constructor in one error, so it is `Object` unless the file may have a variable of that name.
    const same = /\bObject\b(?![.(])|function\W+Object\b/.test(edits.source) ? edits.name('same') : 'Object';
    walk(program, path => {
        const tip = tipOf(path.node);
        const site = tip !== undefined && isRead(path) ? found.siteAt(tip) : undefined;
        if (site !== undefined && hookCallee(path, edits, { hook, same }, numbers.get(nameOf(site))))
            missed.delete(site);
    });
    // Declarations, so that they are there before the module has run. Binding `call` reads nothing of the callee.
    edits.append(
        `function ${hook}(n, v, s, t) { if (${hook}[n]) v = ${hook}[n](v, s); ` +
            `return t && typeof v === "function" ? ${hook}.call.bind(v, t[0]) : v; }`,
    );
    if (same !== 'Object') edits.append(`function ${same}(v) { return v; }`);
    const incomplete = new Set([...missed].map(nameOf));
    const sites = [...named].map(([name, { owner, callee }]): Site => [owner, callee, !incomplete.has(name)]);
    return { sites, hook, lacksMap: isCompiled && mapped === undefined };
}
