import type { Node, Program } from '@babel/types';
import { bare, tipOf } from './callees';
import { isCompilersOwn, isTestTool, type TopImport } from './imports';
import type { MockCall } from './mock-calls';
import { functionsAround, isCalled, nameAt, referencesTo, statementOf } from './references';
import { declaredBy, unexported } from './scopes';
import { isFunctionNode, type Path, rangeOf, staticName } from './syntax';

/** A statement of imports that waits for `Mock.module`. */
export interface Waiting {
    readonly statement: Node;
    readonly imports: readonly TopImport[];
    /** Set where it takes the whole of a mocked module: that call's place. It needs no loading then. */
    readonly call: number | undefined;
}

/** When each import of a file that calls `Mock.module` loads. Imports are known by their places in `waiting`. */
export interface LoadOrder {
    readonly waiting: readonly Waiting[];
    /** The statements up to the last call that are no imports, each with the imports that load just before it. */
    readonly prelude: readonly { readonly statement: Node; readonly loads: readonly number[] }[];
    /** Those that load after the last call, before any members function may run. */
    readonly forMembers: readonly number[];
    readonly rest: readonly number[];
    /** The uses of their variables, apart from those that only name a module to `Mock.module`. */
    readonly uses: readonly Path[];
}

function holds(outer: Node, inner: Node): boolean {
    const [[start, end], [innerStart, innerEnd]] = [rangeOf(outer), rangeOf(inner)];
    return start <= innerStart && innerEnd <= end;
}

function waitingIn(program: Program, imports: readonly TopImport[], calls: readonly MockCall[]): Waiting[] {
    const last = (calls.at(-1) as MockCall).statement;
    const staysPut = (one: TopImport): boolean =>
        isTestTool(one.specifier) ||
        calls.some(call => call.library.specifier === one.specifier) ||
        (one.kind === 'import' && isCompilersOwn(one.specifier) && one.declared.length > 0);
    return program.body.flatMap((statement): Waiting[] => {
        const own = imports.filter(one => one.statement === statement);
        const size = statement.type === 'VariableDeclaration' ? statement.declarations.length : 1;
        const [first] = own;
        if (first === undefined || own.length < size || own.some(staysPut)) return [];
        const isWhole = size === 1 && first.declared.length === 1 && [...first.bindings.values()][0] === '*';
        const call = isWhole ? calls.findIndex(({ specifier }) => specifier === first.specifier) : -1;
        const isAfterCalls = first.kind !== 'import' && rangeOf(statement)[0] > rangeOf(last)[0];
        return isAfterCalls && call === -1 ? [] : [{ statement, imports: own, call: call === -1 ? undefined : call }];
    });
}

/** A callback, as of `list.map`, is likely to run at once. What is given to `Mock.fn` and its kin runs later. */
function runsAtOnce({ node, parent }: Path): boolean {
    const call = parent?.node;
    if (call?.type !== 'CallExpression') return false;
    const tip = tipOf(bare(call.callee));
    return call.callee === node || !/^(fn|mock\w+|then\w*)$/.test((tip && staticName(tip)) ?? '');
}

/** The uses that run when a members function does: in its own body, and in the file's functions that it calls. */
function usesOfMembersFunctions(program: Program, calls: readonly MockCall[], uses: readonly Path[]): Path[] {
    const functions = new Map<string, Node>();
    for (const statement of program.body.map(unexported)) {
        if (statement.type === 'FunctionDeclaration') functions.set(declaredBy(statement)[0] ?? '', statement);
        for (const { id, init } of statement.type === 'VariableDeclaration' ? statement.declarations : [])
            if (id.type === 'Identifier' && init && isFunctionNode(bare(init))) functions.set(id.name, bare(init));
    }
    const running = new Set(
        calls.flatMap(({ node }) => {
            const members = node.arguments[1] && bare(node.arguments[1]);
            if (members?.type === 'Identifier') return functions.get(members.name) ?? [];
            return members && isFunctionNode(members) ? members : [];
        }),
    );
    const runsWith = (fn: Node, use: Path): boolean =>
        holds(fn, use.node) && functionsAround(use).every(path => holds(path.node, fn) || runsAtOnce(path));
    const callsOfFunctions = referencesTo(program, new Set(functions.keys())).filter(isCalled);
    // A Set's iterator also visits what is added on the way.
    for (const fn of running)
        for (const call of callsOfFunctions) if (runsWith(fn, call)) running.add(functions.get(nameAt(call)) as Node);
    return uses.filter(use => [...running].some(fn => runsWith(fn, use)));
}

export function loadOrderOf(program: Program, imports: readonly TopImport[], calls: readonly MockCall[]): LoadOrder {
    const waiting = waitingIn(program, imports, calls);
    const places = new Map(
        waiting.flatMap((one, at) => one.imports.flatMap(({ declared }) => declared.map(name => [name, at] as const))),
    );
    const namesModule = (use: Path): boolean =>
        calls.some(({ node }) => node.arguments[0] && holds(node.arguments[0], use.node));
    const uses = referencesTo(program, new Set(places.keys())).filter(use => !namesModule(use));
    const placesOf = (some: readonly Path[]): number[] =>
        some.map(use => places.get(nameAt(use)) as number).sort((a, b) => a - b);
    const outsideFunctions = uses.filter(use => functionsAround(use).length === 0);
    const mentionedIn = (statement: Node): number[] =>
        placesOf(outsideFunctions.filter(use => statementOf(use) === statement));

    const loaded = new Set<number>();
    const load = (at: number): number[] => {
        const { statement, call } = waiting[at] as Waiting;
        if (loaded.has(at) || call !== undefined) return [];
        loaded.add(at);
        const sideEffectsAbove = [...waiting.slice(0, at).keys()].filter(above =>
            waiting[above]?.imports.every(({ declared }) => declared.length === 0),
        );
        return [...[...sideEffectsAbove, ...mentionedIn(statement)].flatMap(load), at];
    };

    const isImport = (statement: Node): boolean =>
        statement.type === 'ImportDeclaration' || waiting.some(one => one.statement === statement);
    const prelude = program.body
        .slice(0, program.body.indexOf((calls.at(-1) as MockCall).statement as never) + 1)
        .filter(statement => !isImport(statement))
        .map(statement => ({ statement, loads: mentionedIn(statement).flatMap(load) }));
    // A `require` can run at the moment when a members function uses it.
    const forMembers = placesOf(usesOfMembersFunctions(program, calls, uses))
        .filter(at => waiting[at]?.imports[0]?.kind !== 'require')
        .flatMap(load);
    return { waiting, prelude, forMembers, rest: [...waiting.keys()].flatMap(load), uses };
}
