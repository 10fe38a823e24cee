import type { Node, Program } from '@babel/types';
import type { Aliases, Members, Shape } from '../../contract/mocked-file';
import { bare, spell } from './callees';
import { isOnlyTypes, type TopImport } from './imports';
import { specifierOf } from './requires';
import { aliasesAmong, Shapes } from './shapes';
import { namesIn, staticName, walk } from './syntax';

/** What a file's own source says of its exports. */
export interface DeclaredExports {
    readonly isEsm: boolean;
    readonly own: Members;
    /** Among those. The cache keeps them as JSON, which can't show that two shapes are one. */
    readonly aliases?: Aliases;
    /** Exports of other modules that it passes on. `*` as `imported` is the whole module. */
    readonly passedOn: readonly (readonly [name: string, specifier: string, imported: string])[];
    /** The modules of which it exports everything. */
    readonly stars: readonly string[];
    /** Whether it can have no others. */
    readonly isComplete: boolean;
}

function namesDeclaredBy(declaration: Node | null | undefined): string[] {
    if (declaration?.type === 'VariableDeclaration') return declaration.declarations.flatMap(({ id }) => namesIn(id));
    return namesIn((declaration as { id?: Node } | null | undefined)?.id);
}

function ofEsModule(program: Program, imports: readonly TopImport[], shapes: Shapes): DeclaredExports {
    const own: [string, Shape][] = [];
    const passedOn: [string, string, string][] = [];
    const stars: string[] = [];
    const exportVariable = (name: string, local: string): void => {
        const from = imports.find(({ bindings }) => bindings.has(local));
        const shape = shapes.byName.get(local);
        if (from !== undefined) passedOn.push([name, from.specifier, from.bindings.get(local) as string]);
        else if (shape !== undefined) own.push([name, shape]);
    };
    for (const node of program.body.filter(statement => !isOnlyTypes(statement))) {
        if (node.type === 'ExportAllDeclaration') stars.push(node.source.value);
        if (node.type === 'ExportDefaultDeclaration') {
            const value = node.declaration as Node;
            if (value.type === 'Identifier' && imports.some(({ bindings }) => bindings.has(value.name)))
                exportVariable('default', value.name);
            else if (!/^TS(InterfaceDeclaration|DeclareFunction)$/.test(value.type))
                own.push(['default', shapes.of(value)]);
        }
        if (node.type !== 'ExportNamedDeclaration') continue;
        for (const name of namesDeclaredBy(node.declaration)) exportVariable(name, name);
        for (const part of node.specifiers.filter(one => !isOnlyTypes(one))) {
            const name = staticName(part.exported) as string;
            const local = part.type === 'ExportSpecifier' ? (staticName(part.local) as string) : '*';
            if (node.source) passedOn.push([name, node.source.value, local]);
            else exportVariable(name, local);
        }
    }
    return { isEsm: true, own, passedOn, stars, isComplete: true };
}

/** It is complete only if `exports` and `module` are used in none but the plain ways. */
function ofCommonJs(program: Program, imports: readonly TopImport[], shapes: Shapes): DeclaredExports {
    const own = new Map<string, Shape>();
    const stars: string[] = [];
    let isComplete = true;
    const assignWhole = (given: Node): void => {
        const value = bare(given);
        const shape = shapes.of(value);
        for (const [name, member] of ('members' in shape && shape.members) || []) own.set(name, member);
        const parts =
            value.type === 'ObjectExpression'
                ? value.properties
                : [{ type: 'SpreadElement', argument: value } as const];
        for (const part of parts) {
            if (part.type !== 'SpreadElement') {
                isComplete &&= !part.computed;
                continue;
            }
            const { argument } = part;
            const from = imports.find(
                ({ bindings }) => argument.type === 'Identifier' && bindings.get(argument.name) === '*',
            );
            const specifier = specifierOf(argument) ?? from?.specifier;
            if (specifier === undefined) isComplete = false;
            else stars.push(specifier);
        }
    };
    walk(program, ({ node, parent }) => {
        if (node.type === 'TSExportAssignment') assignWhole(node.expression);
        const target = node.type === 'AssignmentExpression' && /^(module\.)?exports(\.[^.[]+)?$/.exec(spell(node.left));
        if (target && target[2] !== undefined) own.set(target[2].slice(1), shapes.of(node.right));
        else if (target && target[1] !== undefined) assignWhole(node.right);
        const isExports =
            (node.type === 'Identifier' || node.type === 'MemberExpression') &&
            /^(module\.)?exports$/.test(spell(node));
        if (!isExports) return true;
        const outer = parent?.node;
        const isPlain =
            (outer?.type === 'MemberExpression' && !outer.computed) ||
            (outer?.type === 'AssignmentExpression' && outer.left === node);
        isComplete &&= isPlain;
        return false;
    });
    own.delete('__esModule');
    return { isEsm: false, own: [...own], passedOn: [], stars, isComplete: isComplete && own.size + stars.length > 0 };
}

export function declaredExportsOf(program: Program, imports: readonly TopImport[]): DeclaredExports {
    const isEsm =
        program.body.some(({ type }) => type.startsWith('Export')) &&
        !program.body.some(({ type }) => type === 'TSExportAssignment');
    const declared = (isEsm ? ofEsModule : ofCommonJs)(program, imports, new Shapes(program));
    return { ...declared, aliases: aliasesAmong(declared.own) };
}
