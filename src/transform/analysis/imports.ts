import type { Node, Program, VariableDeclarator } from '@babel/types';
import { bare } from './callees';
import { importedName } from './module-exports';
import { isInterop, specifierOf } from './requires';
import { namesIn, staticName } from './syntax';

/** One import at the top level: a declaration, a `require`, or an `await import()`. */
export interface TopImport {
    readonly statement: Node;
    /** The declaration or the call that names the module. */
    readonly node: Node;
    readonly kind: 'import' | 'require' | 'await';
    readonly specifier: string;
    /** The export that each variable holds. `*` is the whole module. */
    readonly bindings: ReadonlyMap<string, string>;
    /** All the variables that it declares. With none, it is there for its side effects. */
    readonly declared: readonly string[];
    /** A compiler has wrapped the `require`, to give it the look of an ES module. */
    readonly hasInterop: boolean;
}

/** What `import(…)` is given, if this is one. */
export function dynamicImportOf(node: Node): Node | undefined {
    return node.type === 'CallExpression' && node.callee.type === 'Import' ? node.arguments[0] : undefined;
}

type Loaded = Pick<TopImport, 'node' | 'kind' | 'specifier' | 'hasInterop'> & { readonly members: string[] };

/** The module that an expression loads, and the members that it then reads. */
function loadedBy(given: Node): Loaded | undefined {
    const node = bare(given);
    if (node.type === 'MemberExpression') {
        const [inner, name] = [loadedBy(node.object), staticName(node.property, node.computed)];
        return inner && name !== undefined ? { ...inner, members: [...inner.members, name] } : undefined;
    }
    if (node.type === 'AwaitExpression') {
        const source = dynamicImportOf(node.argument);
        const specifier = source && staticName(source, true);
        if (specifier === undefined) return undefined;
        return { node: node.argument, kind: 'await', specifier, members: [], hasInterop: false };
    }
    if (node.type !== 'CallExpression') return undefined;
    const specifier = specifierOf(node);
    if (specifier !== undefined) return { node, kind: 'require', specifier, members: [], hasInterop: false };
    const inner = isInterop(node.callee) && node.arguments[0] ? loadedBy(node.arguments[0]) : undefined;
    return inner && { ...inner, hasInterop: true };
}

function bindingsOf(pattern: Node, members: readonly string[]): [string, string][] {
    if (pattern.type === 'Identifier') return members.length > 1 ? [] : [[pattern.name, members[0] ?? '*']];
    if (pattern.type !== 'ObjectPattern' || members.length > 0) return [];
    return pattern.properties.flatMap((part): [string, string][] => {
        const name = part.type === 'ObjectProperty' ? staticName(part.key, part.computed) : undefined;
        const value = part.type === 'ObjectProperty' ? part.value : undefined;
        const local = value?.type === 'AssignmentPattern' ? value.left : value;
        return name !== undefined && local?.type === 'Identifier' ? [[local.name, name]] : [];
    });
}

function ofDeclarator(statement: Node, { id, init }: VariableDeclarator): TopImport[] {
    const loaded = init && loadedBy(init);
    if (!loaded) return [];
    return [{ ...loaded, statement, bindings: new Map(bindingsOf(id, loaded.members)), declared: namesIn(id) }];
}

/** TypeScript's and Flow's `import type`, which loads nothing. */
export function isOnlyTypes(node: Node): boolean {
    const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
    return /^type/.test(importKind ?? exportKind ?? '');
}

function importsIn(statement: Node): TopImport[] {
    if (statement.type === 'VariableDeclaration')
        return statement.declarations.flatMap(declarator => ofDeclarator(statement, declarator));
    if (statement.type === 'ExpressionStatement') {
        const loaded = loadedBy(statement.expression);
        return loaded && !loaded.hasInterop ? [{ ...loaded, statement, bindings: new Map(), declared: [] }] : [];
    }
    const declaration = (kind: TopImport['kind'], specifier: string, entries: [string, string][]): TopImport[] => {
        const bindings = new Map(entries);
        const declared = [...bindings.keys()];
        return [{ statement, node: statement, kind, specifier, bindings, declared, hasInterop: false }];
    };
    if (isOnlyTypes(statement)) return [];
    if (
        statement.type === 'TSImportEqualsDeclaration' &&
        statement.moduleReference.type === 'TSExternalModuleReference'
    )
        return declaration('require', statement.moduleReference.expression.value, [[statement.id.name, '*']]);
    if (statement.type !== 'ImportDeclaration' || statement.phase) return [];
    const parts = statement.specifiers.filter(part => !isOnlyTypes(part));
    return declaration(
        'import',
        statement.source.value,
        parts.map(part => [part.local.name, importedName(part)]),
    );
}

/** Where a file imports names from a module and all of it too, Babel adds a line: `var all = _module`. */
function aliasIn(statement: Node, previous: TopImport): TopImport | undefined {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'var' || !previous.hasInterop) return undefined;
    const [{ id, init }, ...others] = statement.declarations as [VariableDeclarator];
    if (id.type !== 'Identifier' || init?.type !== 'Identifier' || others.length > 0) return undefined;
    if (previous.bindings.get(init.name) !== '*') return undefined;
    return { ...previous, statement, node: init, bindings: new Map([[id.name, '*']]), declared: [id.name] };
}

/** In the order of the file. It reads TypeScript too. */
export function topImportsOf(program: Program): TopImport[] {
    let previous: TopImport | undefined;
    return program.body.flatMap(statement => {
        const alias = previous && aliasIn(statement, previous);
        if (alias !== undefined) return alias;
        const imports = importsIn(statement);
        previous = imports.at(-1);
        return imports;
    });
}

export function isRelative(specifier: string): boolean {
    return /^\.\.?(\/|$)/.test(specifier);
}

/** Deno's `npm:dayjs@1/plugin` as `dayjs/plugin`. */
export function withoutNpmPrefix(specifier: string): string {
    return specifier.replace(/^npm:\/?(@?[^@]+)(?:@[^/]*)?/, '$1');
}

/** The package that a specifier names, or that a path leads into. */
export function packageNameOf(specifier: string): string | undefined {
    const inPath = /.*(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/?]+)/.exec(specifier)?.[1];
    return inPath ?? /^(?:@[^/]+\/[^/?]+|[^./@#\0][^/?]*)/.exec(withoutNpmPrefix(specifier))?.[0];
}

const COMPILERS_OWN = /^(tslib|core-js|regenerator-runtime|@(babel|oxc-project)\/runtime.*|@swc\/helpers)$/;

/** Whether a compiler, and not the file's author, is the one who imports this. */
export function isCompilersOwn(specifier: string): boolean {
    return COMPILERS_OWN.test(packageNameOf(specifier) ?? '') || /[/_]jsx-(dev-)?runtime\b/.test(specifier);
}

const TEST_TOOLS = /^(mockswap|@morgan-stanley\/ts-mocking-bird|@jest\/globals|@?vitest(\/.*)?|(node|bun):test)$/;

/** mockswap and the runners, whose own imports are never replaced. */
export function isTestTool(specifier: string): boolean {
    return TEST_TOOLS.test(packageNameOf(specifier) ?? '');
}
