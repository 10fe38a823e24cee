import type { Node } from '@babel/types';
import type { Read } from '../../contract/live-module';
import type { FoundRead, Start } from '../analysis/reads';
import { literal } from './registration';

export interface ReadFacts {
    lineOf(node: Node): number;
    /** The export that an imported variable holds, and code for its value as the file's own uses get it. */
    importOf(variable: string): [name: string, code: string];
    /** The variable that holds the default export. */
    readonly defaultBinding: string | undefined;
}

/** Code for the first two items of a `Reads`. */
function startCode(start: Start, facts: ReadFacts): string {
    if (start.kind === 'required') return `${start.place}, "*"`;
    if (!('variable' in start)) return `${literal(start.kind)}, "*"`;
    if (start.kind === 'own') return `"own", ${literal(start.variable)}`;
    const [name, code] = facts.importOf(start.variable);
    return `() => ${code}, ${literal(name)}`;
}

/** Code for a module's `reads`. Of those that are alike, it lists the first. */
export function readsCode(reads: readonly FoundRead[], facts: ReadFacts): string | undefined {
    const byStart = new Map<string, Map<string, Read>>();
    for (const { start, members, node, isAtLoad, copy, obstacle, line: given } of reads) {
        const code = startCode(start, facts);
        const listed = byStart.get(code) ?? new Map<string, Read>();
        const variable = copy === 'default' ? (facts.defaultBinding ?? copy) : copy;
        const key = JSON.stringify([isAtLoad, members, variable]);
        if (listed.has(key)) continue;
        const line = isAtLoad ? (given ?? facts.lineOf(node)) : 0;
        const read: Read = variable === undefined ? [line, members] : [line, members, variable];
        byStart.set(code, listed.set(key, obstacle === undefined ? read : [line, members, null, obstacle]));
    }
    const items = [...byStart].map(([code, listed]) => `[${code}, ${literal([...listed.values()])}]`);
    return items.length === 0 ? undefined : `() => [${items.join(', ')}]`;
}
