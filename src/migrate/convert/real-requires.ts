import { isCast, isRequire, lineOf, specifierOf } from '../source/nodes';
import type { Draft } from './draft';
import { waits } from './effects';
import { Obstacle } from './obstacle';
import type { ModuleCall } from './runner-calls';

/** Under `vi.mock`, `require` still gives the real module, and under `Mock.module` it gives the mock. */
export function keepRequiresReal(draft: Draft, call: ModuleCall): void {
    const { file, project, editor, mocked, resolve } = draft;
    const { target, specifier } = call;
    if (call.runner !== 'vitest' || !project.isUsed(target.id, 'require')) return;
    const refuse = (who: string): never => {
        throw new Obstacle(
            `${who} gets the real module by require, which Mock.module would give the mock.`,
            'If that is harmless, write the call as Mock.module yourself.',
        );
    };
    const loaded = [
        ...file.imports.filter(waits).map(entry => entry.specifier),
        ...file.calls.flatMap(({ node }) => (/^(import|require)\(/.test(file.textOf(node)) && specifierOf(node)) || []),
    ].map(resolve);
    const manual = call.node.arguments.length === 1 && project.manualMockOf(target, specifier, file.path, 'vitest');
    const other = project.requirerOf(target.id, manual ? [...loaded, { kind: 'file', id: manual }] : loaded, mocked);
    if (other !== undefined) refuse(project.nameOf(other));
    for (const { node, parent } of file.calls) {
        const name = isRequire(node) ? specifierOf(node) : undefined;
        if (name === undefined || resolve(name).id !== target.id) continue;
        if (target.kind !== 'builtin') refuse(`Line ${lineOf(node)}`);
        const callee = (node as ModuleCall['node']).callee;
        editor.replace(callee, 'process.getBuiltinModule');
        // The result of `require` had no type to fail a check.
        if (file.isTypeScript && parent && !isCast(parent.node)) editor.wrap(node, '(', ' as any)');
    }
}
