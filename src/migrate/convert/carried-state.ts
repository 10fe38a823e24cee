import type { CallExpression, Node } from '@babel/types';
import { isFunctionNode, namesIn, type Path, staticName, walk } from '../../transform/analysis/syntax';
import { ancestry, contains, methodOf, rootOf, specifierOf, startOf, withoutCasts } from '../source/nodes';
import { isCalled, scopeOf } from '../source/references';
import type { Reference, SourceFile } from '../source/source-file';
import type { Draft } from './draft';
import type { ModuleCall } from './runner-calls';

const STUBS = /^mock(Return|Resolved|Rejected|Implementation|Throw)/;
const CHECKS_CALLS = /Called|Returned|^toHave\w*Resolved|^(calls|lastCall|results|instances|contexts)$/;

/** The calls of `it` and `test`, or of a hook, that are given a function. */
function blocksNamed(file: SourceFile, names: RegExp): Path[] {
    return file.calls.filter(({ node }) => {
        const root = rootOf(node);
        const hasBody = (node as CallExpression).arguments.some(isFunctionNode);
        return hasBody && root.type === 'Identifier' && names.test(root.name);
    });
}

/** The function that a test or a hook stands in: that of a `describe`, or the whole file. */
function suiteOf(path: Path): Node {
    return ancestry(path).find(({ node }) => isFunctionNode(node) || node.type === 'Program')?.node as Node;
}

/** A test for whether some code may mention the module, also through variables that were given a part of it. */
function mentionTest(draft: Draft, call: ModuleCall): (node: Node) => boolean {
    const { file, imports } = draft;
    const names = new Set(imports.of(call.target).flatMap(entry => [...entry.names.keys()]));
    const loads = file.calls.filter(({ node }) => {
        const specifier =
            /(require|import)\w*$/.test(file.textOf((node as CallExpression).callee)) && specifierOf(node);
        return specifier && draft.resolve(specifier).id === call.target.id;
    });
    const mentions = (node: Node): boolean =>
        loads.some(load => contains(node, load.node)) ||
        (file.textOf(node).match(/[\w$]+/g) ?? []).some(word => names.has(word));
    const assignments: [names: string[], value: Node][] = [];
    walk(file.program, ({ node }) => {
        if (node.type === 'VariableDeclarator' && node.init) assignments.push([namesIn(node.id), node.init]);
        if (node.type === 'AssignmentExpression') assignments.push([namesIn(rootOf(node.left)), node.right]);
    });
    for (let known = -1; known < names.size;) {
        known = names.size;
        for (const [declared, value] of assignments)
            if (declared.some(name => !names.has(name)) && mentions(value))
                for (const name of declared) names.add(name);
    }
    return mentions;
}

/** `db.query`, for `db.query.mockClear().mockReturnValue(1)`. */
function subjectOf(node: Node): Node {
    const isStep = /^mock[A-Z]/.test(methodOf(node) ?? '');
    return isStep ? subjectOf(((node as CallExpression).callee as { object: Node }).object) : withoutCasts(node);
}

/** Whether a test's hooks and body may call the code under test before they come to this stub or reset. */
function followsOwnCode(file: SourceFile, blocks: readonly Path[], step: Node): boolean {
    const own = blocks.find(({ node }) => contains(node, step)) as Path;
    // A hook runs before the test, and before the hooks of an inner suite, wherever it stands.
    const isEarlier = (block: Path): boolean =>
        own === blocks.at(-1) ||
        (suiteOf(block) === suiteOf(own)
            ? startOf(block.node) < startOf(own.node)
            : contains(suiteOf(block), own.node));
    const isOwnCode = (use: Reference): boolean =>
        isCalled(use) &&
        !/^(jest|vi|expect|f?it|test|beforeEach)$/.test(use.name) &&
        (file.importOf(use.name) ?? file.declarations.get(use.name) ?? scopeOf(use.name, use)) !== undefined &&
        !ancestry(use).some(({ node }) => /^mock[A-Z]/.test(methodOf(node) ?? ''));
    return file.references.some(
        use =>
            (contains(own.node, use.node)
                ? startOf(use.node) < startOf(step)
                : blocks.slice(0, -1).some(block => contains(block.node, use.node) && isEarlier(block))) &&
            isOwnCode(use),
    );
}

/**
 * A runner's automatic mock keeps its stubs and its calls from one test to the next, and those of `Mock.module` start
 * each test afresh. This says whether a test of the file might notice.
 */
export function carriesState(draft: Draft, call: ModuleCall): boolean {
    return seesEarlierState(draft, call, false);
}

/** The same, for a mock that Jest may make anew at any time: what the top level has left counts too. */
export function observesState(draft: Draft, call: ModuleCall): boolean {
    return seesEarlierState(draft, call, true);
}

function seesEarlierState(draft: Draft, call: ModuleCall, countsTopLevel: boolean): boolean {
    const { file, settings } = draft;
    if (settings.resetsMocks) return false;
    // What the tests of a set-up file do is not known here.
    if (draft.project.setUpFiles.has(file.path)) return true;
    const mentions = mentionTest(draft, call);
    const tests = blocksNamed(file, /^(f?it|test)$/).sort((a, b) => startOf(a.node) - startOf(b.node));
    const [hooks, runOnce] = [blocksNamed(file, /^beforeEach$/), blocksNamed(file, /^beforeAll$/)];
    const hooksOf = (test: Path): Path[] => hooks.filter(hook => contains(suiteOf(hook), test.node));
    const callsOf = (methods: RegExp): Node[] =>
        file.calls.map(({ node }) => node).filter(node => methods.test(methodOf(node) ?? ''));
    const runsFor = (test: Path, node: Node): boolean =>
        [test, ...hooksOf(test)].some(block => contains(block.node, node));
    const [resets, clears] = [callsOf(/^resetAllMocks$/), callsOf(/^(clear|reset)AllMocks$/)];
    const isRepeated = ({ node, parent }: Path): boolean =>
        /\.(each|for)\b/.test(file.textOf((node as CallExpression).callee)) ||
        ancestry(parent as Path).some(
            ({ node: outer }) => /^For/.test(outer.type) || /^(forEach|map)$/.test(methodOf(outer) ?? ''),
        );
    const laterTests = tests.filter((test, at) => at > 0 || countsTopLevel || isRepeated(test));

    const stubs = file.calls.filter(({ node }) => STUBS.test(methodOf(node) ?? '') && mentions(subjectOf(node)));
    const runsFirst = (test: Path, node: Node): boolean =>
        runsFor(test, node) && !followsOwnCode(file, [...hooksOf(test), test], node);
    const isReplacedFor = (test: Path, stub: Node): boolean =>
        resets.some(reset => runsFirst(test, reset)) ||
        stubs.some(
            ({ node }) =>
                file.textOf(subjectOf(node)) === file.textOf(subjectOf(stub)) &&
                (node === stub || ![node, stub].some(one => methodOf(one)?.endsWith('Once'))) &&
                runsFirst(test, node),
        );
    const outlivesItsTest = (stub: Path): boolean => {
        const owner = [...tests, ...hooks].find(({ node }) => contains(node, stub.node));
        const isMadeOnce = suiteOf(stub) === file.program || runOnce.some(({ node }) => contains(node, stub.node));
        if (isMadeOnce && countsTopLevel) return true;
        // A stub of the top level comes back for each test, also after it was used up or reset.
        if (isMadeOnce)
            return (
                laterTests.length > 0 &&
                (methodOf(stub.node)?.endsWith('Once') === true ||
                    callsOf(/^(mockRe(set|store)|re(set|store)AllMocks)$/).length > 0)
            );
        return laterTests.some(
            test => (!owner || startOf(test.node) > startOf(owner.node)) && !isReplacedFor(test, stub.node),
        );
    };
    if (stubs.some(outlivesItsTest)) return true;

    let checksCalls = false;
    walk(file.program, ({ node }) => {
        const name = node.type === 'MemberExpression' ? staticName(node.property, node.computed) : undefined;
        checksCalls ||= CHECKS_CALLS.test(name ?? '') && mentions(node);
    });
    return checksCalls && !settings.clearsMocks && laterTests.some(test => !clears.some(clear => runsFor(test, clear)));
}
