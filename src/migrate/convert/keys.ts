import type { Node, ObjectExpression } from '@babel/types';
import type { Exports } from '../project/exports';
import { contains, keyOf, methodOf, withoutCasts } from '../source/nodes';
import { scopeOf } from '../source/references';
import type { Draft } from './draft';
import type { ModuleCall } from './runner-calls';

type Property = ObjectExpression['properties'][number];

/** Removes `__esModule`, and the keys that the module doesn't export. Returns the properties that stay. */
export function dropStaleKeys(draft: Draft, call: ModuleCall, object: ObjectExpression, exports: Exports): Property[] {
    const { file, editor, imports } = draft;
    const imported = new Set(imports.of(call.target).flatMap(({ names }) => [...names.values()]));
    const isStale = (part: Property): boolean => {
        const key = keyOf(part);
        if (key === '__esModule') return true;
        if (key === undefined || !exports.isComplete || exports.byName.has(key)) return false;
        // A test may give its mock extra members, and use them itself.
        if (imported.has(key) || file.propertiesRead.has(key) || (key === 'default' && !exports.isEsm)) return false;
        return !draft.project.isImportedName(call.target.id, key) && !holdsLastUse(draft, part);
    };
    const stale = object.properties.filter(isStale);
    for (const part of stale) editor.removeItem(part, object.properties);
    return object.properties.filter(part => !stale.includes(part));
}

/** Without it, one of the file's variables would be unused, which TypeScript may refuse. */
export function holdsLastUse({ file }: Draft, part: Node): boolean {
    return file.references.some(next => {
        if (!file.isTyped || !contains(part, next.node)) return false;
        const scope = scopeOf(next.name, next);
        if (scope === undefined ? !file.declarations.has(next.name) : contains(part, scope)) return false;
        const others = file.references.filter(
            other => other.name === next.name && !contains(part, other.node) && scopeOf(other.name, other) === scope,
        );
        return others.length <= 1;
    });
}

/** `jest.fn()` and `vi.fn()`, whatever is chained to them, have a type that fits every function. */
function isUntypedMock(draft: Draft, node: Node): boolean {
    const { calls, file } = draft;
    if (node.type !== 'CallExpression') return false;
    if (/^mock[A-Z]/.test(methodOf(node) ?? '')) return isUntypedMock(draft, (node.callee as { object: Node }).object);
    const call = calls.find(next => next.node === node);
    const isStrict = call?.runner === 'jest' && file.imports.some(({ specifier }) => specifier === '@jest/globals');
    return call?.method === 'fn' && node.arguments.length === 0 && !node.typeParameters && !isStrict;
}

/** Whether the source alone shows that a member has the type of the export. */
export function fitsType(draft: Draft, part: Property, exports: Exports): boolean {
    const real = exports.byName.get(keyOf(part) ?? '');
    if (real?.kind !== 'function' || part.type !== 'ObjectProperty') return false;
    let value: Node = part.value;
    const declaration = value.type === 'Identifier' ? draft.file.declarations.get(value.name) : undefined;
    if (declaration?.type === 'VariableDeclaration' && declaration.declarations.length === 1) {
        const [{ id, init }] = declaration.declarations as [(typeof declaration.declarations)[0]];
        if (init && id.type === 'Identifier' && !id.typeAnnotation) value = init;
    }
    if (value.type !== 'ArrowFunctionExpression') return value === withoutCasts(value) && isUntypedMock(draft, value);
    const literal = real.returns === 'Number' ? 'Numeric' : real.returns;
    return value.params.length === 0 && !value.async && value.body.type === `${literal}Literal`;
}
