import type { Node, Program } from '@babel/types';
import { RELOADABLE_KEY } from '../../contract/live-module';
import { functionsAround } from '../analysis/references';
import { assignmentsTo, declaredBy } from '../analysis/scopes';
import { rangeOf } from '../analysis/syntax';
import type { Edits } from './edits';
import { declarationCode, hasSource, type Link } from './links';
import { literal, MARK } from './registration';

/**
 * After a `reload`, importers still read the first instance's variables. This makes each assignment to an exported
 * variable known, so that those can follow. It returns the code for `onAssignment`.
 */
export function reportAssignments(program: Program, exported: ReadonlySet<string>, edits: Edits): string | undefined {
    const assignments = assignmentsTo(program, exported).filter(
        ({ path }) => path.node.type.endsWith('Expression') && functionsAround(path).length > 0,
    );
    if (assignments.length === 0) return undefined;
    const hook = edits.name('set');
    for (const node of new Set(assignments.map(({ path }) => path.node))) edits.wrap(...rangeOf(node), `${hook}(`, ')');
    edits.append(`function ${hook}(v) { if (${hook}.listener) ${hook}.listener(); return v; }`);
    return `f => { ${hook}.listener = f; }`;
}

/** Leaves only what can stand inside a function. The imports are appended, and the exports are gone. */
export function dropModuleSyntax(program: Program, links: readonly Link[] | undefined, edits: Edits): void {
    if (program.interpreter) edits.replace(0, 2, '//');
    for (const node of program.body) {
        if (node.type === 'ImportDeclaration') edits.append(declarationCode(node, edits.source, links));
        const { declaration } = node as { declaration?: Node | null };
        if (hasSource(node) || (node.type === 'ExportNamedDeclaration' && !declaration))
            edits.replace(...rangeOf(node), ';');
        else if (node.type.startsWith('Export') && declaredBy(declaration).length > 0)
            edits.replace(rangeOf(node)[0], rangeOf(declaration as Node)[0], ';');
    }
}

/** The file as a module that runs none of its code, and keeps it as a function for `reload`. */
export function asReloadable(key: string, isModule: boolean, global: string, edits: Edits): string {
    const table = `${global}[${global}.Symbol.for(${literal(RELOADABLE_KEY)})]`;
    const opening = isModule
        ? 'async function () {'
        : 'function () { var module = { exports: {} }; (function (exports) {';
    const closing = isModule ? '}' : '}).call(module.exports, module.exports); }';
    edits.insert(0, `(${table} = ${table} || new ${global}.Map()).set(${literal(key)}, ${opening} `);
    const imports = edits.appended.filter(code => code.startsWith('import '));
    const inside = edits.appended.filter(code => !/^(import|export) /.test(code));
    return `${edits.code()}\n${MARK};${inside.join(' ')} ${closing}); ${imports.join(' ')}\n`;
}
