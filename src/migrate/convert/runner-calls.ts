import type { CallExpression, Node } from '@babel/types';
import { isNamed, type Path } from '../../transform/analysis/syntax';
import type { Project } from '../project/project';
import type { Target } from '../project/resolver';
import { isDynamicImport, methodOf, specifierOf, stringIn, withoutCasts } from '../source/nodes';
import { scopeOf } from '../source/references';
import type { SourceFile } from '../source/source-file';

export type Runner = 'jest' | 'vitest';

/** A call such as `jest.mock('./db')` or `vi.fn()`. */
export interface RunnerCall {
    readonly path: Path;
    readonly node: CallExpression;
    readonly runner: Runner;
    readonly method: string;
    /** As it is written: `jest.mock`. */
    readonly name: string;
    /** Its first argument, where that names a module in plain text. */
    readonly specifier: string | undefined;
    readonly target: Target | undefined;
}

/** A call that names a module. */
export interface ModuleCall extends RunnerCall {
    readonly specifier: string;
    readonly target: Target;
}

export const MOCKS = /^(mock|doMock|unstable_mockModule|setMock)$/;
export const UNMOCKS = /^(unmock|doUnmock|dontMock|deepUnmock|unstable_unmockModule)$/;
export const LOADS_ACTUAL = /^(requireActual|importActual)$/;
export const LOADS_MOCK = /^(requireMock|importMock)$/;

export const RUNNER_PACKAGE = /^(@jest\/globals|vitest|vite-plus\/test)$/;

export function namesModule(call: RunnerCall): call is ModuleCall {
    return call.target !== undefined;
}

/** The runner whose object this expression is. Jest's methods return that object, so calls can be chained. */
export function runnerOf(file: SourceFile, written: Node, from: Path): Runner | undefined {
    const node = withoutCasts(written);
    const method = methodOf(node);
    if (method !== undefined && (MOCKS.test(method) || UNMOCKS.test(method))) {
        return runnerOf(file, ((node as CallExpression).callee as { object: Node }).object, from);
    }
    if (node.type === 'MemberExpression' && node.object.type === 'MetaProperty') {
        return isNamed(node.property, 'jest') ? 'jest' : undefined;
    }
    if (node.type !== 'Identifier') return undefined;
    const imported = file.importOf(node.name);
    if (imported !== undefined && !RUNNER_PACKAGE.test(imported.specifier)) return undefined;
    const name = imported?.names.get(node.name) ?? node.name;
    if (!/^(jest|vi|vitest)$/.test(name) || scopeOf(node.name, from) !== undefined) return undefined;
    return name === 'jest' ? 'jest' : 'vitest';
}

export function runnerCallsIn(file: SourceFile, project: Project): RunnerCall[] {
    const calls = file.calls.flatMap((path): RunnerCall[] => {
        const node = path.node as CallExpression;
        const method = methodOf(node);
        const runner = method && runnerOf(file, (node.callee as { object: Node }).object, path);
        if (!method || !runner) return [];
        const [first] = node.arguments;
        const takesModule = [MOCKS, UNMOCKS, LOADS_ACTUAL, LOADS_MOCK].some(methods => methods.test(method));
        const specifier = first && takesModule ? writtenIn(first) : undefined;
        const target = specifier === undefined ? undefined : project.resolver.resolve(specifier, file.path);
        return [
            { path, node, runner, method, name: `${runner === 'jest' ? 'jest' : 'vi'}.${method}`, specifier, target },
        ];
    });
    // In a chain, the walk meets the last call first.
    return calls.sort((a, b) => (a.node.callee.end as number) - (b.node.callee.end as number));
}

function writtenIn(argument: Node): string | undefined {
    const isWrapped =
        isDynamicImport(argument) ||
        (methodOf(argument) === 'resolve' &&
            isNamed(((argument as CallExpression).callee as { object: Node }).object, 'require'));
    return isWrapped ? specifierOf(argument) : stringIn(argument);
}
