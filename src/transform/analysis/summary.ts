import type { Node, Program } from '@babel/types';
import { bare } from './callees';
import { type DeclaredExports, declaredExportsOf } from './declared-exports';
import { dynamicImportOf, isOnlyTypes, isRelative, type TopImport, topImportsOf } from './imports';
import { importOfExport, mockCallsOf } from './mock-calls';
import { specifierOf } from './requires';
import { isFunctionNode, isNamed, parseOriginal, staticName, walk } from './syntax';

export interface Import {
    readonly kind: 'import' | 'require';
    readonly specifier: string;
    /** The exports that the file may read from it. */
    readonly names: readonly string[];
}

export interface CallSummary {
    readonly specifier: string;
    readonly needsReal: boolean;
    /** The names in the object that it gives, where that is written out. */
    readonly names: readonly string[];
    /** That object has a spread, and so may have any name. */
    readonly hasSpread: boolean;
}

/** What the hosts need to know of a file before it is compiled or run. It is JSON, for the cache. */
export interface Summary {
    readonly imports: readonly Import[];
    /** It imports a name that is known only when it runs. */
    readonly hasComputedImport: boolean;
    readonly exports: DeclaredExports;
    readonly calls: readonly CallSummary[];
    readonly declaresTests: boolean;
    /** It has a top-level `await`. */
    readonly awaits?: boolean;
    /** Where it imports `reload`: the modules of which it holds the whole. */
    readonly mayReload: readonly Omit<Import, 'names'>[];
}

const UNREADABLE: Summary = {
    imports: [],
    hasComputedImport: false,
    exports: { isEsm: false, own: [], passedOn: [], stars: [], isComplete: false },
    calls: [],
    declaresTests: false,
    mayReload: [],
};

/** What every runner calls its tests and its groups of them. */
const DECLARES_TEST = /^[fx]?(it|test|describe|suite|specify|context)$/;

/** The names that a node reads from an object, and that object. */
function readsOf(node: Node): [object: Node | null | undefined, names: (string | undefined)[]] {
    if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression')
        return [node.object, [staticName(node.property, node.computed)]];
    if (node.type === 'JSXMemberExpression') return [node.object, [node.property.name]];
    const pattern = node.type === 'VariableDeclarator' ? node.id : node;
    if (pattern.type !== 'ObjectPattern') return [undefined, []];
    const names = pattern.properties.map(part =>
        part.type === 'ObjectProperty' ? staticName(part.key, part.computed) : undefined,
    );
    return [node.type === 'VariableDeclarator' ? node.init : undefined, names];
}

function givenNames(members: Node | undefined): Pick<CallSummary, 'names' | 'hasSpread'> {
    const names: string[] = [];
    let hasSpread = false;
    if (members === undefined) return { names, hasSpread };
    walk(members, ({ node }) => {
        if (node.type !== 'ObjectExpression') return node === members || !isFunctionNode(node);
        for (const part of node.properties) {
            if (part.type === 'SpreadElement') hasSpread = true;
            else names.push(staticName(part.key, part.computed) ?? 'default');
        }
        return false;
    });
    return { names, hasSpread };
}

function summarize(program: Program): Summary {
    const top = topImportsOf(program);
    const atTopLevel = new Set(top.map(({ node }) => node));
    const readFrom = new Map<string, Set<string>>();
    const later: Omit<Import, 'names'>[] = [];
    const found = { hasComputedImport: false, declaresTests: false, usesReload: false };
    walk(program, ({ node }) => {
        const [object, names] = readsOf(node);
        const variable = (object && (bare(object) as { name?: string }).name) || '';
        for (const key of names.length > 0 ? [variable, '*'] : []) {
            const known = readFrom.get(key) ?? new Set<string>();
            for (const name of names) if (name !== undefined) known.add(name);
            readFrom.set(key, known);
        }
        found.usesReload ||= node.type === 'MemberExpression' && importOfExport(node, 'reload', top) !== undefined;
        if (node.type !== 'CallExpression' || atTopLevel.has(node)) return;
        const callee = bare(node.callee);
        const called = callee.type === 'MemberExpression' ? [callee.object, callee.property] : [callee];
        found.declaresTests ||= called.some(part => part.type === 'Identifier' && DECLARES_TEST.test(part.name));
        const source = dynamicImportOf(node);
        const specifier = source ? staticName(source, true) : specifierOf(node);
        if (specifier !== undefined) later.push({ kind: source ? 'import' : 'require', specifier });
        else found.hasComputedImport ||= source !== undefined || isNamed(node.callee, 'require');
    });

    const kindOf = (one: TopImport): Import['kind'] => (one.kind === 'require' ? 'require' : 'import');
    const namesOf = ({ bindings }: TopImport): string[] =>
        [...bindings].flatMap(([local, name]) => (name === '*' ? [...(readFrom.get(local) ?? [])] : name));
    const reExports = program.body.flatMap((node): Import[] => {
        if (
            (node.type !== 'ExportAllDeclaration' && node.type !== 'ExportNamedDeclaration') ||
            !node.source ||
            isOnlyTypes(node)
        )
            return [];
        const parts = node.type === 'ExportNamedDeclaration' ? node.specifiers : [];
        const names = parts.flatMap(part =>
            part.type === 'ExportSpecifier' ? (staticName(part.local) as string) : [],
        );
        return [{ kind: 'import', specifier: node.source.value, names }];
    });
    const usesReload =
        found.usesReload ||
        top.some(one => !isRelative(one.specifier) && [...one.bindings.values()].includes('reload'));
    return {
        imports: [
            ...top.map(one => ({ kind: kindOf(one), specifier: one.specifier, names: namesOf(one) })),
            ...reExports,
            // Where the result of `import()` goes can't be followed, so any name that the file reads may be meant.
            ...later.map(one => ({ ...one, names: one.kind === 'import' ? [...(readFrom.get('*') ?? [])] : [] })),
        ],
        hasComputedImport: found.hasComputedImport,
        exports: declaredExportsOf(program, top),
        calls: mockCallsOf(program, top).map(({ specifier = '', needsReal, node }) => ({
            specifier,
            needsReal,
            ...givenNames(node.arguments[1]),
        })),
        declaresTests: found.declaresTests,
        awaits: program.extra?.topLevelAwait === true,
        mayReload: (usesReload ? top : [])
            .filter(({ bindings }) => [...bindings.values()].includes('*'))
            .map(one => ({ kind: kindOf(one), specifier: one.specifier })),
    };
}

/** `file` tells the language by its extension. */
export function summaryOf(source: string, file: string): Summary {
    const program = parseOriginal(source, file);
    return program === undefined ? UNREADABLE : summarize(program);
}
