import type { Node } from '@babel/types';
import { contains, endOf, isDynamicImport, specifierOf, startOf } from '../source/nodes';
import type { Draft } from './draft';
import type { ModuleCall } from './runner-calls';

/** A statement that keeps the real module for a factory, and the variable that it declares. */
export interface SavedReal {
    readonly statement: Node;
    readonly name: string;
}

/**
 * `unstable_mockModule` has no `requireActual`, so tests import the module above the call. If only the factory uses
 * that variable, it can be the parameter.
 */
export function savedRealOf({ file, resolve }: Draft, call: ModuleCall): SavedReal | undefined {
    const factory = call.node.arguments[1];
    if (call.method !== 'unstable_mockModule' || factory === undefined) return undefined;
    for (const { name } of file.referencesIn(factory)) {
        const entry = file.importOf(name);
        const statement = entry?.statement ?? file.declarations.get(name);
        if (statement === undefined || endOf(statement) > startOf(call.node)) continue;
        const isWhole = entry?.names.size === 1 && entry.names.get(name) === '*' && !entry.isRequire;
        const specifier = isWhole ? entry.specifier : awaitedIn(statement);
        const isOnlyForFactory = file
            .referencesTo(name)
            .every(({ node }) => contains(factory, node) || contains(statement, node));
        if (specifier !== undefined && resolve(specifier).id === call.target.id && isOnlyForFactory)
            return { statement, name };
    }
    return undefined;
}

/** `./db`, for `const real = await import('./db')`. */
function awaitedIn(statement: Node): string | undefined {
    const [only, other] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
    const load =
        only?.id.type === 'Identifier' && only.init?.type === 'AwaitExpression' ? only.init.argument : undefined;
    return load && !other && isDynamicImport(load) ? specifierOf(load) : undefined;
}
