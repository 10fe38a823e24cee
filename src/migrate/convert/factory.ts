import type { Node, ObjectExpression } from '@babel/types';
import { isFunctionNode, isNamed } from '../../transform/analysis/syntax';
import type { Exports } from '../project/exports';
import {
    contains,
    endOf,
    isRequire,
    lineOf,
    methodOf,
    isDynamicImport,
    keyOf,
    ownNodes,
    resultsOf,
    returnsPromise,
    specifierOf,
    startOf,
    withoutCasts,
} from '../source/nodes';
import { runsWith } from '../source/references';
import type { Draft, Members } from './draft';
import { type Factory, FactoryLoads, rewriteHead } from './factory-loads';
import { hasKey, importsDefault, kindOfResult, valueOf, wholeAsDefault } from './interop';
import { dropStaleKeys, fitsType } from './keys';
import { checkRealCanLoadEarly } from './load-time';
import { Obstacle } from './obstacle';
import type { ModuleCall } from './runner-calls';

/** Converts the second argument in place, and adds the third. */
export function convertFactory(draft: Draft, call: ModuleCall, factory: Factory): Members {
    const { editor, project } = draft;
    const results = resultsOf(factory);
    const last = factory.body.type === 'BlockStatement' ? factory.body.body.at(-1) : undefined;
    const isNothing = (result: Node): boolean =>
        isNamed(result, 'undefined') || (result.type === 'UnaryExpression' && result.operator === 'void');
    if (results.length === 0 || results.some(isNothing) || last?.type === 'ThrowStatement' || factory.generator) {
        return withoutResult(draft, factory);
    }
    const loads = new FactoryLoads(draft, call, factory);
    loads.rewrite();
    if (loads.reals.size > 0) checkRealCanLoadEarly(draft, call);
    if (results.some(result => mayBePromise(draft, factory, result))) {
        throw new Obstacle(
            'Its factory may return a promise.',
            'Give Mock.module a function that returns the members at once.',
        );
    }
    const exports = project.exportsOf(call.target);
    const shaped = results.map(result => shapeResult(draft, call, factory, result, loads, exports));
    const [only] = shaped.length === 1 ? shaped : [];
    const isObject = only?.object === factory.body || only?.isWrapped;
    if (
        isObject &&
        factory.body.type !== 'BlockStatement' &&
        loads.realName === undefined &&
        canRunInPlace(draft, factory)
    ) {
        unwrap(draft, factory);
    } else {
        rewriteHead(draft, factory, loads);
        if (only?.isWrapped && factory.body.type !== 'BlockStatement' && !factory.body.extra?.parenthesized)
            editor.wrap(factory.body, '(', ')');
    }
    if (!shaped.every(({ isComplete }) => isComplete))
        editor.insert(endOf(factory), `, ${editor.style.braces('automatic: false')}`);
    const usesRealOnlyToSpread = loads.realType === undefined && spreadsOnly(draft, factory, loads);
    return { code: factory, fitsType: usesRealOnlyToSpread && shaped.every(({ fits }) => fits) };
}

/** `() => {}` is a common way to silence a module that is imported for its effect. */
function withoutResult({ editor, file }: Draft, factory: Factory): Members {
    const isEmpty =
        factory.body.type === 'BlockStatement' ? factory.body.body.length === 0 : isNamed(factory.body, 'undefined');
    if (!isEmpty || file.hasCommentIn(startOf(factory), endOf(factory))) {
        throw new Obstacle(
            'Its factory throws, or returns nothing.',
            'Mock.module needs members: give it some, or keep the call.',
        );
    }
    editor.replace(factory, `{}, ${editor.style.braces('automatic: false')}`);
    return { fitsType: true };
}

/** Vitest and `unstable_mockModule` wait for what a factory returns, which a call may have made a promise. */
function mayBePromise(draft: Draft, factory: Factory, result: Node): boolean {
    const { file, project } = draft;
    const value = valueOf(draft, factory, result);
    if (value.type !== 'CallExpression' || draft.replaced.has(value)) return false;
    const callee = file.textOf(value.callee);
    if (/^Object\./.test(callee)) return false;
    const own = valueOf(draft, factory, value.callee);
    const load =
        own.type === 'VariableDeclaration' ? file.callsIn(own).find(({ node }) => isDynamicImport(node)) : undefined;
    const imported = file.importOf(callee);
    const specifier = load ? specifierOf(load.node) : imported?.specifier;
    const exported =
        specifier && project.exportsOf(draft.resolve(specifier)).byName.get(imported?.names.get(callee) ?? callee);
    const isKnown = isFunctionNode(own) ? returnsPromise(own as Factory) : exported ? exported.isAsync : undefined;
    return isKnown ?? (factory.async || /\bPromise\b|\.then$|\bimport(Actual|Mock)?\b/.test(callee));
}

interface Shaped {
    readonly object?: ObjectExpression;
    /** It has become the `default` of a new object. */
    readonly isWrapped?: boolean;
    /** No export is left out. */
    readonly isComplete?: boolean;
    readonly fits?: boolean;
}

/** Makes one of the factory's results the members that give importers the same. */
function shapeResult(
    draft: Draft,
    call: ModuleCall,
    factory: Factory,
    result: Node,
    loads: FactoryLoads,
    exports: Exports,
): Shaped {
    const { editor, project } = draft;
    const value = valueOf(draft, factory, result);
    const isReal = (node: Node): boolean =>
        loads.reals.has(withoutCasts(node)) || isNamed(withoutCasts(node), loads.realName ?? '');
    const kind = isReal(result) ? 'module' : kindOfResult(value);
    const asDefault = (): Shaped => {
        if (exports.isEsm) checkIsNotRequired(draft, call);
        const [open, close] = editor.style.braces('default: \0').split('\0') as [string, string];
        editor.wrap(result, open, close);
        return {
            isWrapped: true,
            isComplete: exports.isComplete && exports.byName.size === 1 && exports.byName.has('default'),
        };
    };
    if (kind === 'value' && project.isUsed(call.target.id, 'require')) {
        throw new Obstacle(
            'Its factory returns a plain value, which a file gets by require.',
            'Import the module in that file, and give the value as { default: value }.',
        );
    }
    if (kind === 'value' || (kind === 'function' && value === withoutCasts(result))) return asDefault();
    if (value.type !== 'ObjectExpression') {
        if (kind !== 'unknown' || !needsWhole(draft, call, exports))
            return { isComplete: isReal(result), fits: isReal(result) };
        return alsoAsDefault(draft, result);
    }
    const isInPlace = value === withoutCasts(result);
    const spreadsReal = value.properties.some(part => part.type === 'SpreadElement' && isReal(part.argument));
    const keys = value.properties.map(keyOf);
    if (!hasKey(value, '__esModule') && !hasKey(value, 'default') && wholeAsDefault(draft, call)) {
        const hasNamed = !exports.isComplete || keys.some(key => key === undefined || exports.byName.has(key));
        if (!hasNamed) return asDefault();
        if (needsWhole(draft, call, exports, true)) return alsoAsDefault(draft, result);
    }
    // Babel gives a default import all of such an object, whatever its `default` is.
    const isWholeToBabel =
        call.name === 'jest.mock' && !draft.file.isTypeScript && !hasKey(value, '__esModule') && !spreadsReal;
    if (isWholeToBabel && keys.includes('default') && keys.length > 1 && project.isUsed(call.target.id, 'default'))
        return alsoAsDefault(draft, result);
    if (!isInPlace) return {};
    const kept = dropStaleKeys(draft, call, value, exports);
    const givesAll = exports.isComplete && [...exports.byName.keys()].every(name => keys.includes(name));
    const fits =
        value === result &&
        kept.every(part => (part.type === 'SpreadElement' ? isReal(part.argument) : fitsType(draft, part, exports)));
    // Otherwise Mock.module refuses a name that the module lacks, and puts the fakes on a package's default too.
    const isOutside = call.target.kind === 'package' || call.target.kind === 'builtin';
    const isAsGiven = isOutside
        ? call.runner === 'jest' || keys.includes('default') || !project.isUsed(call.target.id, 'default')
        : kept.every(part =>
              part.type === 'SpreadElement' ? isReal(part.argument) : exports.byName.has(keyOf(part) ?? ''),
          );
    return { object: value, isComplete: (spreadsReal || givesAll) && isAsGiven, fits };
}

/** A `require` of an ES module gets its exports, and not the value that has become their `default`. */
function checkIsNotRequired({ file, resolve }: Draft, { node: call, target }: ModuleCall): void {
    const load = file.calls.find(({ node }) => {
        const specifier = isRequire(node) || methodOf(node) === 'requireMock' ? specifierOf(node) : undefined;
        return specifier !== undefined && !contains(call, node) && resolve(specifier).id === target.id;
    });
    if (load === undefined) return;
    throw new Obstacle(
        `Line ${lineOf(load.node)} takes the factory's result by require, and Mock.module would make it the default export.`,
        'Use a default import there, and run this command again.',
    );
}

/** Where the real default is a function, an object in its place could only have served the test itself. */
function needsWhole(draft: Draft, call: ModuleCall, exports: Exports, isObject = false): boolean {
    const isCallable = /^(function|class|callable)$/.test(exports.byName.get('default')?.kind ?? '');
    return exports.isEsm && (!isCallable || (isObject && importsDefault(draft, call))) && wholeAsDefault(draft, call);
}

/** Importers take the same object by its members' names and as the default. */
function alsoAsDefault({ editor, file }: Draft, result: Node): Shaped {
    const { style } = editor;
    if (result.type === 'Identifier') {
        editor.replace(result, style.braces(`...${result.name}`, `default: ${result.name}`));
        return { isWrapped: true };
    }
    const parameter = style.parameter('members', file.isTypeScript ? 'any' : undefined);
    editor.wrap(result, `(${parameter} => (${style.braces('...members', 'default: members')}))(`, ')');
    return {};
}

/** Whether the factory's body can be the argument itself: it uses no import, and only what stands above it. */
function canRunInPlace({ file, project, calls, replaced }: Draft, factory: Factory): boolean {
    const isRunner = (node: Node): boolean =>
        calls.some(call => /^(fn|mocked)$/.test(call.method) && (call.node.callee as { object: Node }).object === node);
    const isAbove = (name: string): boolean => {
        const declaration = file.declarations.get(name);
        if (declaration) return endOf(declaration) <= startOf(factory);
        // A set-up file also runs for tests that never need the mock, and may lack a global such as `window`.
        return (
            !project.setUpFiles.has(file.path) && file.importOf(name) === undefined && !/^(require|jest|vi)$/.test(name)
        );
    };
    const mentions = file.referencesIn(factory).filter(next => runsWith(factory, next));
    // Class fields are no function's body, so an import that they mention would load early.
    const hasMoreToLoad = ownNodes(factory, node => /^(JSX|Class)/.test(node.type) || replaced.has(node)).length > 0;
    const callsOwnCode = mentions.some(
        ({ name, parent, node }) => file.declarations.has(name) && (parent?.node as { callee?: Node }).callee === node,
    );
    return (
        !hasMoreToLoad &&
        !callsOwnCode &&
        !factory.returnType &&
        !file.hasCommentIn(startOf(factory), startOf(factory.body)) &&
        !file.hasCommentIn(endOf(factory.body), endOf(factory)) &&
        mentions.every(({ name, node }) => isRunner(node) || isAbove(name))
    );
}

function unwrap({ editor }: Draft, factory: Factory): void {
    editor.remove(startOf(factory), startOf(factory.body));
    editor.remove(endOf(factory.body), endOf(factory));
}

/** Any other use of the real module was checked against no type, and might not pass with one. */
function spreadsOnly({ file }: Draft, factory: Factory, { realName, reals }: FactoryLoads): boolean {
    const uses = [
        ...ownNodes(factory, node => reals.has(node)),
        ...file.references.filter(
            ({ name, node }) => name === realName && startOf(factory) < startOf(node) && endOf(node) <= endOf(factory),
        ),
    ];
    const ownReals = uses.filter(({ node }) => reals.has(node)).length;
    return (
        ownReals === reals.size &&
        uses.every(({ parent }) => /^(SpreadElement|VariableDeclarator)$/.test(parent?.node.type ?? ''))
    );
}
