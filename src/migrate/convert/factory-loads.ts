import type { ArrowFunctionExpression, CallExpression, FunctionExpression, Node } from '@babel/types';
import { isFunctionNode, namesIn, type Path, staticName } from '../../transform/analysis/syntax';
import type { Target } from '../project/resolver';
import {
    ancestry,
    contains,
    endOf,
    isCast,
    isDynamicImport,
    keyOf,
    ownNodes,
    specifierOf,
    startOf,
    withCasts,
} from '../source/nodes';
import { scopeOf } from '../source/references';
import type { Draft } from './draft';
import { Obstacle } from './obstacle';
import { LOADS_ACTUAL, type ModuleCall, namesModule } from './runner-calls';
import { savedRealOf } from './saved-real';

export type Factory = ArrowFunctionExpression | FunctionExpression;

const AT_ONCE = 'Mock.module needs its members at once. Import what the factory waits for at the top of the file.';

/**
 * Rewrites how a factory gets modules. The real one becomes its parameter, and another one that it awaits becomes an
 * import of the file.
 */
export class FactoryLoads {
    /** The parameter, if the factory uses the real module. */
    realName: string | undefined = undefined;
    /** The type that the factory gave the real module. */
    realType: string | undefined = undefined;
    /** The expressions that now are the parameter. */
    readonly reals = new Set<Node>();
    private readonly awaited = new Set<Node>();

    constructor(
        private readonly draft: Draft,
        private readonly call: ModuleCall,
        private readonly factory: Factory,
    ) {}

    rewrite(): void {
        const { draft, call, factory } = this;
        const actuals = draft.calls
            .filter(namesModule)
            .filter(inner => LOADS_ACTUAL.test(inner.method) && contains(factory, inner.node));
        const [ofReal, ofOthers] = [true, false].map(isReal =>
            actuals.filter(({ target }) => (target.id === call.target.id) === isReal),
        ) as [ModuleCall[], ModuleCall[]];
        this.useReal([...ofReal.map(({ path }) => path), ...this.callsOfParameter()]);
        const saved = this.realName === undefined ? savedRealOf(draft, call) : undefined;
        if (saved !== undefined) {
            draft.editor.removeStatement(saved.statement);
            this.realName = saved.name;
            if (draft.file.isTypeScript) this.realType = `typeof import(${draft.editor.style.string(call.specifier)})`;
        }
        for (const other of ofOthers) this.useActual(other);
        for (const path of draft.file.callsIn(factory)) {
            const specifier = isDynamicImport(path.node) && this.isOwn(path) ? specifierOf(path.node) : undefined;
            if (specifier !== undefined) this.useImport(path, specifier, draft.resolve(specifier));
        }
        const waits = ownNodes(
            factory,
            node => node.type === 'AwaitExpression' || ('await' in node && node.await === true),
        );
        if (waits.some(({ node }) => !this.awaited.has(node)))
            throw new Obstacle('Its factory awaits more than modules.', AT_ONCE);
    }

    /** Whether it stands in the factory itself, and not in one of its members. */
    private isOwn(path: Path): boolean {
        return ancestry(path).find(({ node }) => isFunctionNode(node))?.node === this.factory;
    }

    /** Vitest hands a factory the function that imports the real module. */
    private callsOfParameter(): Path[] {
        const [parameter] = this.factory.params;
        if (parameter === undefined) return [];
        const [name] = namesIn(parameter);
        const mentions = this.draft.file.references.filter(
            next =>
                next.name === name &&
                contains(this.factory.body, next.node) &&
                scopeOf(next.name, next) === this.factory,
        );
        const calls = mentions.map(({ node, parent }) =>
            (parent?.node as CallExpression).callee === node ? parent : undefined,
        );
        if (parameter.type === 'Identifier' && calls.every(path => path !== undefined)) return calls;
        throw new Obstacle(
            `Its factory passes ${name} on.`,
            'Pass the real module instead: Mock.module(name, real => createMembers(real)).',
        );
    }

    /** The expression whose value is the module: the call, or the `await` of it. */
    private loadedBy(path: Path): Path {
        if (this.call.runner === 'jest' && !isDynamicImport(path.node)) return path;
        const outer = withCasts(path);
        const holder = outer.parent as Path;
        if (holder.node.type === 'AwaitExpression') {
            this.awaited.add(holder.node);
            return holder;
        }
        if (this.isOwn(path) && (holder.node === this.factory || holder.node.type === 'ReturnStatement')) return outer;
        throw new Obstacle('Its factory uses the promise of a module.', AT_ONCE);
    }

    /** The statement `const … = module`, if it stands directly in the factory's body. */
    private declarationOf(loaded: Path): { statement: Node; id: Node } | undefined {
        const [, declarator, statement, body] = ancestry(withCasts(loaded)).map(({ node }) => node);
        const isAlone =
            statement?.type === 'VariableDeclaration' &&
            statement.kind === 'const' &&
            statement.declarations.length === 1;
        return isAlone && declarator?.type === 'VariableDeclarator' && body === this.factory.body
            ? { statement, id: declarator.id }
            : undefined;
    }

    private useReal(calls: Path[]): void {
        const { file, editor, replaced } = this.draft;
        const loads = calls.map(call => ({ call: call.node as CallExpression, loaded: this.loadedBy(call) }));
        const named = loads.find(({ loaded }) => this.declarationOf(loaded)?.id.type === 'Identifier');
        const declaration = named && this.declarationOf(named.loaded);
        const isFree = (name: string): boolean =>
            !file.references.some(next => next.name === name && contains(this.factory, next.node));
        if (loads.length === 0) return;
        this.realName =
            namesIn(declaration?.id)[0] ?? ['real', 'actual'].find(isFree) ?? this.draft.imports.newName('realModule');
        for (const load of loads) {
            replaced.add(load.call);
            this.reals.add(load.loaded.node);
            const isSpread = load.loaded.parent?.node.type === 'SpreadElement';
            if (!isSpread)
                this.realType ??= this.typeGivenTo(
                    load.call,
                    load === named ? withCasts(load.loaded).node : undefined,
                    declaration?.id,
                );
            if (load === named) editor.removeStatement(declaration?.statement as Node);
            else editor.replaceByName(load.loaded.node, this.realName);
        }
    }

    private typeGivenTo(call: CallExpression, initialiser: Node | undefined, id: Node | undefined): string | undefined {
        const { file } = this.draft;
        const annotation =
            initialiser && (id as { typeAnnotation?: { typeAnnotation: Node } }).typeAnnotation?.typeAnnotation;
        const cast =
            initialiser && isCast(initialiser) ? (initialiser as { typeAnnotation?: Node }).typeAnnotation : undefined;
        const type = annotation ?? cast ?? call.typeParameters?.params[0];
        if (type !== undefined) return file.textOf(type);
        const [first] = this.call.node.arguments as [Node];
        return file.isTypeScript && isDynamicImport(first) ? `typeof ${file.textOf(first)}` : undefined;
    }

    private useActual({ path, node, specifier, target, runner }: ModuleCall): void {
        const { draft } = this;
        const { editor, project, file } = draft;
        const isMocked = draft.mocked.has(target.id);
        if (runner === 'vitest') {
            if (!this.isOwn(path)) return;
            if (!isMocked) return this.useImport(path, specifier, target);
            throw new Obstacle(
                `Its factory needs the real '${specifier}', which is mocked too.`,
                'Give Mock.module only the members that the tests use.',
            );
        }
        // Jest puts a `__mocks__` file in a package's place with no call.
        const hasManualMock = target.kind !== 'file' && project.manualMockOf(target, specifier, file.path, runner);
        if (
            isMocked ||
            hasManualMock ||
            draft.settings.automock ||
            this.call.method === 'unstable_mockModule' ||
            node.typeParameters
        )
            return;
        editor.replace(node.callee, 'require');
        draft.replaced.add(node);
    }

    private useImport(path: Path, written: string, target: Target): void {
        const { file, editor, imports, project, mocked, replaced } = this.draft;
        const loaded = this.loadedBy(path);
        if (project.leadsTo(target, new Set([this.call.target.id]), mocked)) {
            throw new Obstacle(
                `Its factory loads '${written}', which imports the mocked module in turn.`,
                'Write the members in the call: Mock.module(name, real => ({ ...real, … })).',
            );
        }
        replaced.add(path.node);
        const specifier = imports.specifierFor(written, target);
        const wasUntyped = file.isTypeScript && !isDynamicImport(path.node);
        const declaration = this.declarationOf(loaded);
        if (
            declaration &&
            !wasUntyped &&
            withCasts(loaded) === loaded &&
            this.importAs(declaration.id, specifier, target)
        ) {
            return editor.removeStatement(declaration.statement);
        }
        const suffix = specifier.includes('__mocks__') ? 'Mock' : '';
        const name = imports.existingNamespace(target, 0) ?? imports.addNamespace(specifier, { suffix });
        const holder = loaded.parent?.node as Node;
        const member = holder.type === 'MemberExpression' ? staticName(holder.property, holder.computed) : undefined;
        const typeMatters =
            holder.type === 'VariableDeclarator' || (member && !project.exportsOf(target).byName.has(member));
        const type = (path.node as CallExpression).typeParameters?.params[0];
        editor.replaceByName(
            loaded.node,
            wasUntyped && typeMatters && type ? `(${name} as ${file.textOf(type)})` : name,
        );
    }

    /** Moves `const { a } = await import('b')` to the file's imports, if its names are free there. */
    private importAs(id: Node, specifier: string, target: Target): boolean {
        const { imports } = this.draft;
        const parts = id.type === 'ObjectPattern' ? id.properties : [];
        if (!parts.every(part => part.type === 'ObjectProperty' && part.value.type === 'Identifier' && keyOf(part)))
            return false;
        const exported = id.type === 'Identifier' ? ['*'] : parts.map(part => keyOf(part) as string);
        const wanted = namesIn(id).map((local, at) => ({ local, name: exported[at] as string }));
        const missing = wanted.filter(({ local, name }) => !imports.has(target, name, local));
        if (wanted.length === 0 || !missing.every(({ local }) => imports.isFreeAtTop(local))) return false;
        imports.addNames(specifier, missing);
        return true;
    }
}

/** Rewrites all that stands before the body: no `async`, and the real module for a parameter. */
export function rewriteHead({ file, editor }: Draft, factory: Factory, { realName, realType }: FactoryLoads): void {
    if (!factory.async && factory.params.length === 0 && realName === undefined) return;
    const type = realType === 'any' ? undefined : realType;
    const last = factory.returnType ?? factory.params.at(-1);
    if (factory.type === 'FunctionExpression') {
        const parameter = realName === undefined ? '' : realName + (type ? `: ${type}` : '');
        editor.replaceRange(startOf(factory), startOf(factory.body), `function (${parameter}) `);
    } else {
        const arrow = file.text.indexOf('=>', last ? endOf(last) : startOf(factory));
        editor.replaceRange(startOf(factory), arrow, `${realName ? editor.style.parameter(realName, type) : '()'} `);
    }
}
