import type { Node } from '@babel/types';
import { isNamed } from '../../transform/analysis/syntax';
import type { Target } from '../project/resolver';
import { Editor } from '../source/editor';
import { contains, lineOf, ownNodes } from '../source/nodes';
import type { SourceFile } from '../source/source-file';
import type { Draft, Suite } from './draft';
import { hoistedStatementOf, unhoist } from './hoisted';
import { Imports } from './imports';
import { convertCall, convertMockLoad } from './module-call';
import { type Leftover, Obstacle } from './obstacle';
import { checkCall, isDead, type Role, statementOf } from './obstacles';
import { OldImports } from './old-package';
import { type Early, Order } from './order';
import { LOADS_MOCK, MOCKS, namesModule, type Runner, type RunnerCall, runnerCallsIn, UNMOCKS } from './runner-calls';

export interface Conversion {
    readonly text: string;
    /** The runner of each call that became a `Mock.module`. */
    readonly converted: readonly Runner[];
    /** How many calls had no effect, and are gone. */
    readonly removed: number;
    readonly renamedImports: number;
    readonly leftovers: readonly Leftover[];
    /** The calls that still go through the runner's own registry of mocks. */
    readonly left: readonly RunnerCall[];
}

export function convertFile(file: SourceFile, role: Role, suite: Suite): Conversion {
    const calls = runnerCallsIn(file, suite.project);
    const obstacles = new Map<RunnerCall, Obstacle>();
    for (;;) {
        const draft = newDraft(file, calls, suite);
        const known = obstacles.size;
        const converted = convertCalls(draft, role, suite, obstacles);
        if (obstacles.size > known) continue;

        const oldImports = new OldImports(file);
        const renamedImports = oldImports.rename(draft.editor);
        const left = calls.filter(
            ({ node, method }) =>
                [MOCKS, UNMOCKS, LOADS_MOCK].some(kind => kind.test(method)) &&
                !draft.replaced.has(node) &&
                !draft.editor.isRemoved(node),
        );
        const leftovers = left.flatMap(call =>
            leftoverOf(call, obstacles.get(call) ?? obstacleOfOther(call, [...obstacles.keys()])),
        );
        return {
            text: draft.editor.toString(),
            converted,
            removed: calls.filter(({ node, method }) => MOCKS.test(method) && draft.editor.isRemoved(node)).length,
            renamedImports,
            leftovers: [...oldImports.leftovers, ...leftovers],
            left,
        };
    }
}

function newDraft(file: SourceFile, calls: readonly RunnerCall[], { project, mockedBySetUp }: Suite): Draft {
    const editor = new Editor(file);
    const settings = project.settings.of(file.path);
    const resolve = (specifier: string): Target => project.resolver.resolve(specifier, file.path);
    const isModule =
        file.program.sourceType === 'module' ||
        file.isTypeScript ||
        file.path.endsWith('.mjs') ||
        calls.some(({ runner }) => runner === 'vitest') ||
        (settings.isModulePackage && !file.path.endsWith('.cjs') && file.imports.length === 0);
    const own = calls
        .filter(namesModule)
        .filter(({ method }) => MOCKS.test(method))
        .map(({ target }) => target.id);
    const imports = new Imports(file, editor, resolve, isModule);
    return {
        file,
        project,
        settings,
        calls,
        mocked: new Set([...own, ...mockedBySetUp]),
        editor,
        imports,
        replaced: new Set(),
        resolve,
    };
}

/** Adds to `obstacles` those that it meets. The draft is then spoilt. */
function convertCalls(draft: Draft, role: Role, suite: Suite, obstacles: Map<RunnerCall, Obstacle>): Runner[] {
    const { calls, editor } = draft;
    const known = obstacles.size;
    const mocks = calls.filter(({ method }) => MOCKS.test(method));
    const hoists = calls.filter(({ name }) => name === 'vi.hoisted');
    const hoisted = hoists.map(call => hoistedStatementOf(draft, call));
    const order = new Order(
        draft,
        hoists.flatMap(call => draft.file.program.body.find(statement => contains(statement, call.node)) ?? []),
        call => obstacles.has(call),
    );
    const early: Early[] = [];
    const converted: Runner[] = [];
    for (const call of mocks.filter(next => !obstacles.has(next))) {
        try {
            checkCall(draft, call, role, suite);
            const statement = statementOf(call) as Node;
            checkIsAlone(draft, call, statement, obstacles);
            const isOverridden = mocks
                .slice(mocks.indexOf(call) + 1)
                .some(later => later.target?.id === call.target.id);
            if ((isOverridden || isDead(draft, call)) && (statement as { expression: Node }).expression === call.node) {
                editor.removeStatement(statement);
                continue;
            }
            const { code } = convertCall(draft, call);
            early.push({ statement, needs: code ? order.needsOf(code) : [], isMock: true });
            converted.push(call.runner);
        } catch (error) {
            if (!(error instanceof Obstacle)) throw error;
            obstacles.set(call, error);
        }
    }
    if (obstacles.size > known) return [];

    for (const call of calls.filter(namesModule).filter(({ method }) => LOADS_MOCK.test(method))) {
        const isLeft = calls.some(
            other => other.target?.id === call.target.id && (obstacles.has(other) || UNMOCKS.test(other.method)),
        );
        if (role !== 'helper' && draft.mocked.has(call.target.id) && !isLeft && !editor.isRemoved(call.node))
            convertMockLoad(draft, call);
    }
    // A factory that stays with Vitest is still hoisted, and so must be what it reads.
    if (
        converted.length > 0 &&
        ![...obstacles.keys()].some(({ name }) => name === 'vi.mock') &&
        hoisted.every(Boolean)
    ) {
        for (const [at, call] of hoists.entries()) {
            unhoist(draft, call, hoisted[at] as Node);
            early.push({ statement: hoisted[at] as Node, needs: [], isMock: false });
        }
    }
    const firstCall = converted.length > 0 ? order.arrange(early) : (draft.file.program.body[0] as Node);
    editor.addingFirst(() => draft.imports.write(firstCall, name => isStillUsed(draft, name)));
    return converted;
}

/** Calls in one chain, and calls on one module, are converted together or not at all. */
function checkIsAlone(
    { calls }: Draft,
    call: RunnerCall,
    statement: Node,
    obstacles: ReadonlyMap<RunnerCall, Obstacle>,
): void {
    const links = ownNodes(statement, node => node.type === 'CallExpression' && node.start === statement.start);
    const isConvertible = ({ node }: { node: Node }): boolean =>
        calls.some(other => other.node === node && MOCKS.test(other.method) && !obstacles.has(other));
    if (!links.every(isConvertible)) {
        throw new Obstacle(
            'It is chained to a call that stays.',
            'Make it a statement of its own, and run this command again.',
        );
    }
    const same = [...obstacles.keys()].find(other => other.target?.id === call.target?.id);
    if (same !== undefined) {
        throw new Obstacle(`Line ${lineOf(same.node)} mocks the same module, and stays.`, 'Convert that call first.');
    }
}

/** An import that was never used is not ours to remove. */
function isStillUsed({ file, editor, replaced }: Draft, name: string): boolean {
    const mentions = file.referencesTo(name);
    const isGone = mentions.every(
        ({ node, parent }) =>
            editor.isRemoved(node) ||
            (replaced.has(parent?.parent?.node as Node) && isNamed((parent?.node as { object?: Node }).object, name)),
    );
    // JSX uses React without naming it.
    return mentions.length === 0 || !isGone || name === 'React';
}

function obstacleOfOther(call: RunnerCall, leftMocks: readonly RunnerCall[]): Obstacle | undefined {
    if (leftMocks.some(({ target }) => target?.id === call.target?.id)) return undefined;
    return UNMOCKS.test(call.method)
        ? new Obstacle(
              'It takes back a mock that a config, a set-up file or a __mocks__ folder makes.',
              'Mock the module only in the test files that want it.',
          )
        : new Obstacle('No call in this file mocks that module.', 'Mock it with Mock.module, and import it.');
}

function leftoverOf({ node, name, specifier }: RunnerCall, obstacle: Obstacle | undefined): Leftover[] {
    if (obstacle === undefined) return [];
    const line = (node.callee.loc?.end.line ?? lineOf(node)) as number;
    return [
        {
            line,
            what: `${name}(${specifier === undefined ? '…' : `'${specifier}'`})`,
            reason: obstacle.reason,
            advice: obstacle.advice,
        },
    ];
}
