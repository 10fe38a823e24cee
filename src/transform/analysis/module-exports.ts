import type { ExportAllDeclaration, ExportNamedDeclaration, ImportDeclaration, Program } from '@babel/types';
import type { Link, Reference } from '../../contract/live-module';
import type { Exports } from './commonjs-exports';
import { declaredBy } from './scopes';
import { staticName } from './syntax';

type WithSource = ImportDeclaration | ExportAllDeclaration | ExportNamedDeclaration;

export interface ModuleExports extends Exports {
    /** What follows `from` for each module that it re-exports, with any import attributes. `undefined` is left out. */
    readonly sources: (string | undefined)[];
}

/** The export that an import names. `*` is the whole module. */
export function importedName(part: ImportDeclaration['specifiers'][number]): string {
    if (part.type === 'ImportSpecifier') return staticName(part.imported) as string;
    return part.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

/** An ES module's exports, but for a default that has no name. Re-exported modules are numbered from `first`. */
export function moduleExports(
    program: Program,
    sourceOf: (node: WithSource) => string | undefined,
    first: number,
): ModuleExports {
    const links: Link[] = [];
    const stars: number[] = [];
    const sources = new Map<string | undefined, number>();
    const numberOf = (node: WithSource): number => {
        const text = sourceOf(node);
        if (!sources.has(text)) sources.set(text, first + sources.size);
        return sources.get(text) as number;
    };
    // A whole module is never swapped, so it is not imported: it may be a deferred one.
    const referTo = (node: WithSource, name: string): Reference => [name === '*' ? -1 : numberOf(node), name];
    const imports = new Map<string, () => Reference>();
    for (const node of program.body) {
        if (node.type !== 'ImportDeclaration') continue;
        for (const part of node.specifiers) imports.set(part.local.name, () => referTo(node, importedName(part)));
    }
    for (const node of program.body) {
        if (node.type === 'ExportAllDeclaration') stars.push(numberOf(node));
        if (node.type === 'ExportDefaultDeclaration')
            for (const name of declaredBy(node.declaration)) links.push(['default', name]);
        if (node.type !== 'ExportNamedDeclaration') continue;
        for (const name of declaredBy(node.declaration)) links.push([name, name]);
        for (const part of node.specifiers) {
            const local = part.type === 'ExportSpecifier' ? (staticName(part.local) as string) : '*';
            const to: Link[1] = node.source ? referTo(node, local) : (imports.get(local)?.() ?? local);
            links.push([staticName(part.exported) as string, to]);
        }
    }
    return { links, stars, sources: [...sources.keys()] };
}
