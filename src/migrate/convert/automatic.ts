import type { Node } from '@babel/types';
import { isRelative } from '../project/resolver';
import { endOf, rootOf } from '../source/nodes';
import { isTypeScript } from '../source/parse';
import { carriesState } from './carried-state';
import type { Draft, Members } from './draft';
import { wholeAsDefault } from './interop';
import { checkRealCanLoadEarly, needsIsolation } from './load-time';
import { Obstacle } from './obstacle';
import type { ModuleCall } from './runner-calls';

export interface AutomaticOptions {
    readonly isSpy: boolean;
    readonly isVirtual: boolean;
}

/** A call with no factory. Its arguments after the first are gone from the draft. */
export function convertAutomatic(draft: Draft, call: ModuleCall, { isSpy, isVirtual }: AutomaticOptions): Members {
    const { project, file, editor, imports } = draft;
    const { style } = editor;
    const give = (code: string): void => editor.insert(endOf(call.node.arguments[0] as Node), `, ${code}`);
    const manual = isSpy ? undefined : project.manualMockOf(call.target, call.specifier, file.path, call.runner);
    if (manual !== undefined) {
        give(`() => ${manualMock(draft, call, manual)}, ${style.braces('automatic: false')}`);
        return { fitsType: false };
    }
    if (isVirtual && call.target.kind === 'unknown') return { fitsType: true };

    const { isComplete, byName } = project.exportsOf(call.target);
    const emptied = isSpy
        ? []
        : [...byName].filter(([, { kind }]) => kind === 'array').map(([name]) => `${style.key(name)}: []`);
    const isKnown = isComplete && [...byName.values()].every(({ kind }) => kind !== 'unknown' && kind !== 'callable');
    const keepsState = carriesState(draft, call);
    if (isKnown && !isSpy && !keepsState) {
        if (emptied.length > 0) give(style.braces(...emptied));
        return { fitsType: emptied.length === 0 };
    }
    // Only what the file names can be stubbed or checked. Given members keep their state from test to test.
    const words = new Set([...(file.text.match(/[\w$]+/g) ?? []), 'default']);
    const named = [...byName].filter(([name, { kind }]) => words.has(name) && kind !== 'constant' && kind !== 'array');
    if (isKnown && !isSpy && !project.setUpFiles.has(file.path) && named.every(([, { kind }]) => kind === 'function')) {
        const members = [...named.map(([name]) => `${style.key(name)}: ${imports.mock}.fn()`), ...emptied];
        if (members.length > 0) give(style.list(...members));
        return { fitsType: emptied.length === 0 };
    }
    if (needsIsolation(draft, call)) {
        const create = `${runnerObject(draft, call)}.createMockFromModule${file.isTypeScript ? '<object>' : ''}`;
        give(`() => ${create}(${style.string(call.specifier)}), ${style.braces('automatic: false')}`);
        return { fitsType: false };
    }
    checkRealCanLoadEarly(draft, call);
    const options = style.braces(
        'deep: true',
        ...(isSpy ? ['callThrough: true'] : []),
        ...(emptied.length > 0 ? [`overrides: ${style.braces(...emptied)}`] : []),
    );
    // A handle's functions start each test afresh. Those of its `mock` are given members, which keep their state.
    give(`${style.parameter('real')} => ${imports.mock}.of(real, ${options})${keepsState ? '.mock' : ''}`);
    return { fitsType: emptied.length === 0 };
}

/** The file's name for `jest`. */
function runnerObject({ file, imports }: Draft, call: ModuleCall): string {
    return imports.keep(file.textOf(rootOf(call.node)));
}

/** The expression that gives the exports of a `__mocks__` file. */
function manualMock(draft: Draft, call: ModuleCall, path: string): string {
    const { project, file, editor, imports } = draft;
    const target = { kind: 'file', id: path } as const;
    const { isEsm, byName } = project.exportsOf(target);
    if (call.runner === 'vitest' && project.leadsTo(target, new Set([call.target.id]), draft.mocked)) {
        throw new Obstacle(
            `${project.nameOf(path)} imports the module that it stands for.`,
            'Write its members in the call: Mock.module(name, real => ({ ...real, … })).',
        );
    }
    const specifier = imports.pathTo(path, draft.settings.isModulePackage && !file.isTypeScript);
    // Jest takes a package and its file in `__mocks__` for one module, so a plain import would get the mock again.
    const isSameToJest = !isRelative(call.specifier);
    if (
        call.runner === 'jest' &&
        call.method !== 'unstable_mockModule' &&
        (isSameToJest || !imports.areStatements || !isEsm || isTypeScript(path) !== file.isTypeScript)
    ) {
        const load = isSameToJest ? `${runnerObject(draft, call)}.requireActual` : 'require';
        const code = `${load}(${editor.style.string(specifier)})`;
        const isWhole = !isEsm && !byName.has('__esModule') && wholeAsDefault(draft, call);
        return isWhole ? `(${editor.style.braces(`...${code}`, `default: ${code}`)})` : code;
    }
    const comment = file.isTyped && !isTypeScript(path) ? '// @ts-ignore: this mock has no types' : '';
    return imports.existingNamespace(target, 0) ?? imports.addNamespace(specifier, { suffix: 'Mock', comment });
}
