import type { Node } from '@babel/types';
import { isFunctionNode } from '../../transform/analysis/syntax';
import { isScript } from '../source/parse';
import {
    ancestry,
    contains,
    isDynamicImport,
    isRequire,
    lineOf,
    methodOf,
    ownNodes,
    specifierOf,
    startOf,
} from '../source/nodes';
import type { Reference } from '../source/source-file';
import { observesState } from './carried-state';
import type { Draft, Suite } from './draft';
import { loadsIn, readBy, waits } from './effects';
import { holdsLastUse } from './keys';
import { Obstacle } from './obstacle';
import { MOCKS, type ModuleCall, namesModule, type RunnerCall, UNMOCKS } from './runner-calls';
import { savedRealOf } from './saved-real';

/** What a file is to its runner. A helper is imported by tests. */
export type Role = 'test' | 'set-up' | 'helper';

const FOR_ONE_TEST = 'For one test, use swap(module, { name: fake }), with reload for what a file reads as it loads.';

/** The statement that is this call, or a chain of calls with it. */
export function statementOf({ path }: RunnerCall): Node | undefined {
    const outside = ancestry(path).find(({ node }, at, paths) => {
        const inner = paths[at - 1]?.node;
        const isChain =
            (node.type === 'MemberExpression' && node.object === inner) ||
            (node.type === 'CallExpression' && node.callee === inner);
        return at > 0 && !isChain && node.type !== 'AwaitExpression';
    });
    return outside?.node.type === 'ExpressionStatement' ? outside.node : undefined;
}

/** Throws if the call can't become a `Mock.module` that does the same, whatever its factory is. */
export function checkCall(draft: Draft, call: RunnerCall, role: Role, suite: Suite): asserts call is ModuleCall {
    checkPlace(draft, call, role);
    if (!namesModule(call)) {
        throw new Obstacle(
            'The name of its module is computed.',
            'Write the name as a string, and run this command again.',
        );
    }
    const isAlone = (statementOf(call) as { expression?: Node }).expression === call.node;
    if (call.target.kind === 'missing' && !(isAlone && isDead(draft, call))) {
        throw new Obstacle(
            'There is no such file, and Mock.module refuses a path that leads nowhere.',
            'Remove the call if nothing imports that path. Otherwise create the file.',
        );
    }
    checkOtherCalls(draft, call);
    const elsewhere = role === 'set-up' ? suite.leftToRunner.get(call.target.id) : undefined;
    if (elsewhere !== undefined) {
        throw new Obstacle(
            `${elsewhere} mocks or unmocks the same module through the runner.`,
            'Convert that call first, or move this one into the test files that want it.',
        );
    }
    if (call.method !== 'mock') checkNothingLoadsBefore(draft, call);
    if (call.runner === 'jest') checkResets(draft, call);
}

/** Whether the call names a file that doesn't exist and that nothing imports, and can go with nothing left unused. */
export function isDead(draft: Draft, { target, node }: ModuleCall): boolean {
    const { file, project, calls } = draft;
    if (target.kind !== 'missing' || project.resolver.hasFileLike(target.id)) return false;
    const stem = target.id.replace(/\.[cm]?[jt]sx?$/, '');
    const isImported = [target.id, stem, `${stem}.js`, `${stem}.ts`].some(id => project.isUsed(id));
    // A virtual mock is there for an import that may be computed, or in a file that is built.
    const isWanted =
        node.arguments.length > 2 || calls.some(other => other.node !== node && other.target?.id === target.id);
    return (
        !isImported &&
        !isWanted &&
        !holdsLastUse(draft, node) &&
        file.referencesIn(node).every(({ name }) => /^(jest|vi)$/.test(name) || !file.importOf(name))
    );
}

function checkPlace({ file }: Draft, call: RunnerCall, role: Role): void {
    if (role === 'helper') {
        throw new Obstacle(
            'This is neither a test file nor a set-up file, and Mock.module holds for the file that calls it.',
            'Move the call into the test files that import this one, or into a set-up file.',
        );
    }
    const statement = statementOf(call);
    const holder = ancestry(call.path).find(({ node }) => node === statement)?.parent?.node;
    // Vitest hoists `vi.mock` to the top of the file from anywhere.
    const isHoisted = call.name === 'vi.mock' && holder?.type === 'BlockStatement';
    if (holder !== file.program && !isHoisted) {
        throw new Obstacle(
            "It is not a statement at the file's top level, so it may hold for only some of the tests.",
            `If it is meant for all, move it there and run this command again. ${FOR_ONE_TEST}`,
        );
    }
    if (call.method === 'setMock') {
        throw new Obstacle(
            'It hands over an object that stays the exports.',
            'Write it as Mock.module(name, members).',
        );
    }
}

function checkOtherCalls(draft: Draft, call: ModuleCall): void {
    const { file, calls, settings } = draft;
    const same = calls.filter(other => other !== call && other.target?.id === call.target.id);
    const rival = same.find(
        other => UNMOCKS.test(other.method) || (MOCKS.test(other.method) && other.name !== call.name),
    );
    if (rival !== undefined) {
        throw new Obstacle(
            `Line ${lineOf(rival.node)} calls ${rival.name} on the same module, which Mock.module would not heed.`,
            FOR_ONE_TEST,
        );
    }
    const ours = file.calls.find(({ node }) => {
        const [first] = methodOf(node) === 'module' ? (node as { arguments: Node[] }).arguments : [];
        const specifier =
            first?.type === 'Identifier' ? file.importOf(first.name)?.specifier : first && specifierOf(node);
        return specifier !== undefined && draft.resolve(specifier).id === call.target.id;
    });
    if (ours !== undefined)
        throw new Obstacle(`Line ${lineOf(ours.node)} mocks the same module.`, 'Keep one of the two.');
    const isAsset = ({ method, specifier = '' }: RunnerCall): boolean =>
        MOCKS.test(method) &&
        /\.(s?css|less|sass|svg|png|jpe?g|gif|webp|woff2?|ttf)$/.test(specifier) &&
        !isScript(specifier);
    if (call.runner === 'jest' && settings.mayMapAssets && isAsset(call) && calls.filter(isAsset).length > 1) {
        throw new Obstacle(
            "Jest's config may map this asset and another that is mocked here to one file.",
            'If it does not, write the call as Mock.module(name, { default: value }).',
        );
    }
}

/** `doMock` and `unstable_mockModule` are not hoisted, so what loads before them keeps the real module. */
function checkNothingLoadsBefore(draft: Draft, call: ModuleCall): void {
    const { file, project } = draft;
    const isAbove = (node: Node): boolean => startOf(node) < startOf(call.node);
    const earlier = [
        ...file.imports
            .filter(entry => waits(entry) && (!entry.isRequire || isAbove(entry.statement)))
            .map(({ statement, specifier }) => ({ node: statement, specifier })),
        ...file.program.body
            .filter(statement => isAbove(statement) && !contains(statement, call.node))
            .flatMap(statement => loadsIn(draft, statement))
            .map(node => ({ node, specifier: specifierOf(node) })),
    ];
    const saved = savedRealOf(draft, call)?.statement;
    const first = earlier
        .filter(({ node }) => !(saved && contains(saved, node)))
        .find(
            ({ specifier }) =>
                specifier === undefined || project.leadsTo(draft.resolve(specifier), new Set([call.target.id])),
        );
    if (first === undefined) return;
    throw new Obstacle(
        `Line ${lineOf(first.node)} loads the real module before it, and Mock.module would give that line the mock.`,
        'If that line is there for the real module, take that as a parameter: Mock.module(name, real => ({ ...real, … })).',
    );
}

/** After Jest has reset its modules, it calls a factory again. `Mock.module` keeps the members that it has. */
function checkResets(draft: Draft, call: ModuleCall): void {
    const { file, calls, settings } = draft;
    const reset = calls.find(({ method }) => /^(resetModules|isolateModules|isolateModulesAsync)$/.test(method));
    const loadsAgain = file.calls.some(
        path =>
            (isRequire(path.node) || isDynamicImport(path.node)) &&
            ancestry(path).some(({ node }) => isFunctionNode(node)) &&
            !contains(call.node, path.node),
    );
    const factory = call.node.arguments[1];
    if ((reset === undefined && !settings.resetsModules) || !loadsAgain) return;
    if (isSameAnew(draft, call, factory)) return;
    throw new Obstacle(
        `${reset ? `After ${reset.name} on line ${lineOf(reset.node)}` : 'With resetModules in its config'}, Jest makes this mock anew, and Mock.module would keep the first.`,
        'Run the module under test again with reload, and then run this command again.',
    );
}

/** Whether no test could tell a mock that is made anew from the first. */
function isSameAnew(draft: Draft, call: ModuleCall, factory: Node | undefined): boolean {
    const { file, project, calls, settings } = draft;
    if (factory === undefined || !isFunctionNode(factory)) {
        return !project.manualMockOf(call.target, call.specifier, file.path, 'jest') && !observesState(draft, call);
    }
    const made = ownNodes(factory, ({ type }) => /^((Call|New|Array)Expression|VariableDeclaration)$/.test(type));
    const isMockFunction = (node: Node): boolean =>
        /^mock\w+(?<!Once)$/.test(methodOf(node) ?? '') ||
        calls.some(next => next.node === node && next.method === 'fn');
    const isSteady = ({ name, parent }: Reference): boolean => {
        const declaration = file.declarations.get(name);
        if (declaration === undefined)
            return name === 'undefined' || calls.some(({ node }) => node.callee === parent?.node);
        const isPassedOn = parent?.node.type === 'ObjectProperty' || parent?.node === factory;
        return isPassedOn && (declaration.type !== 'VariableDeclaration' || declaration.kind === 'const');
    };
    if (!made.every(({ node }) => isMockFunction(node)) || !readBy(draft, factory).every(isSteady)) return false;
    // A reset takes away the implementations that the factory would give again.
    const mayReset = settings.resetsMocks || /\b(resetAllMocks|mockReset|mockRestore)\b/.test(file.text);
    return made.length === 0 || (!mayReset && !observesState(draft, call));
}
