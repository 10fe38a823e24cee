import type { Node } from '@babel/types';
import { topImportsOf } from '../../transform/analysis/imports';
import { shadowTest } from '../../transform/analysis/scopes';
import { parseOriginal, type Path, rangeOf, walk } from '../../transform/analysis/syntax';
import { Edits } from '../../transform/rewrite/edits';

/** Whether this name of a tag is a variable: `<div>` is none, and `<motion.div>` starts with one. */
function isVariable({ node, parent }: Path, name: string): boolean {
    const outer = parent?.node;
    if (outer?.type === 'JSXMemberExpression') return outer.object === node;
    return /^JSX(Opening|Closing)Element$/.test(outer?.type ?? '') && !/^[a-z]/.test(name);
}

/**
 * Bun compiles JSX after the transform, which can't put a call into a tag. So `<Link>` becomes `<tags.Link>`, whose
 * getter reads the import as any other code does. `isRewritten` tells the imports whose uses the transform changes.
 */
export function withTagsAsReads(source: string, file: string, isRewritten: (specifier: string) => boolean): string {
    const program = parseOriginal(source, file);
    if (program === undefined) return source;
    const imports = topImportsOf(program).filter(({ specifier }) => isRewritten(specifier));
    const names = new Set(imports.flatMap(({ declared }) => declared));
    const [edits, isShadowed, found] = [new Edits(source), shadowTest(), new Set<string>()];
    const tags = edits.name('tags');
    walk(program, path => {
        const { node } = path;
        if (node.type !== 'JSXIdentifier' || !names.has(node.name)) return;
        if (!isVariable(path, node.name) || isShadowed(node.name, path)) return;
        found.add(node.name);
        edits.wrap(...rangeOf(node), `${tags}.`, '');
    });
    if (found.size === 0) return source;
    const getters = [...found].map(name => `get ${name}() { return ${name}; }`);
    edits.insert(rangeOf(program.body[0] as Node)[0], `;var ${tags} = { ${getters.join(', ')} };`);
    return edits.code();
}
