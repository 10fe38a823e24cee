import type { Node } from '@babel/types';
import { isFunctionNode, type Path } from '../../transform/analysis/syntax';
import type { Target } from '../project/resolver';
import { ancestry, contains, isDynamicImport, isRequire, rootOf, specifierOf, startOf } from '../source/nodes';
import type { Import } from '../source/source-file';
import type { Draft } from './draft';
import { waits } from './effects';
import { Obstacle } from './obstacle';
import { MOCKS, type ModuleCall } from './runner-calls';

/** An assignment to a global or to `process`, which a module may read as it loads. */
const CHANGES_GLOBALS = /\b(process|global|globalThis|window)\b[\w.'"[\]]*\s*=[^=>]|\bstub(Env|Global)\(/;

function isOfTests(statement: Node): boolean {
    const root = statement.type === 'ExpressionStatement' ? rootOf(statement.expression) : statement;
    return root.type === 'Identifier' && /^(describe|it|test|(before|after)(All|Each))$/.test(root.name);
}

/** The modules that the file loads before it changes a global, and those that it loads afterwards. */
function loadsAroundChange(draft: Draft): { early: Target[]; late: Target[] } {
    const { file, calls, settings, resolve } = draft;
    const startsAfresh = settings.resetsModules || calls.some(({ method }) => /^(reset|isolate)Modules/.test(method));
    if (!CHANGES_GLOBALS.test(file.text) || startsAfresh) return { early: [], late: [] };
    // TypeScript leaves an import where it stands, and Vite hoists it.
    const keepsOrder = file.isTypeScript && calls.some(({ runner }) => runner === 'jest');
    // Tests and hooks run after the whole top level.
    const change = file.program.body.find(
        statement => CHANGES_GLOBALS.test(file.textOf(statement)) && !isOfTests(statement),
    );
    const isLate = (node: Node): boolean => change !== undefined && startOf(node) > startOf(change);
    const imports = file.imports.filter(waits);
    const lateImports = imports.filter(({ statement, isRequire }) => (isRequire || keepsOrder) && isLate(statement));
    const loads = file.calls
        .filter(({ node }) => isRequire(node) || isDynamicImport(node))
        .filter(({ node }) => !imports.some(({ statement }) => contains(statement, node)))
        .filter(({ node }) => !calls.some(call => MOCKS.test(call.method) && contains(call.node, node)));
    const lateLoads = loads.filter(
        path => isLate(path.node) || ancestry(path).some(({ node }) => isFunctionNode(node)),
    );
    const targetsOf = (entries: readonly Import[], paths: readonly Path[]): Target[] =>
        [...entries.map(({ specifier }) => specifier), ...paths.flatMap(({ node }) => specifierOf(node) ?? [])].map(
            resolve,
        );
    const early = targetsOf(
        imports.filter(entry => !lateImports.includes(entry)),
        loads.filter(path => !lateLoads.includes(path)),
    );
    return { early, late: targetsOf(lateImports, lateLoads) };
}

/**
 * For an automatic mock, Jest loads the real module and its imports apart from all others. This says whether the test
 * may count on that, since it goes on to change what those imports would see.
 */
export function needsIsolation(draft: Draft, { runner, target }: ModuleCall): boolean {
    if (runner !== 'jest' || target.kind === 'builtin') return false;
    if (draft.calls.some(({ method }) => method === 'doMock' || method === 'setMock')) return true;
    return target.kind === 'file' && loadsAroundChange(draft).late.some(({ kind }) => kind === 'file');
}

/** `Mock.module` loads a real module with the file's imports, and a runner only when the mock is first needed. */
export function checkRealCanLoadEarly(draft: Draft, { target }: ModuleCall): void {
    if (target.kind !== 'file') return;
    const { early, late } = loadsAroundChange(draft);
    const needsIt = (from: Target): boolean => draft.project.leadsTo(from, new Set([target.id]), draft.mocked);
    if (!late.some(needsIt) || early.some(needsIt)) return;
    throw new Obstacle(
        'The file changes a global before it loads the real module, which Mock.module would load sooner.',
        'If the module reads no such global as it loads, import it at the top of the file, and run this command again.',
    );
}
