import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import type { Program } from '@babel/types';
import { DEPENDENCIES_KEY } from '../../contract/live-module';
import {
    dynamicImportOf,
    isCompilersOwn,
    isRelative,
    isTestTool,
    packageNameOf,
    type TopImport,
    withoutNpmPrefix,
} from '../analysis/imports';
import { functionsAround, startsConstructor } from '../analysis/references';
import { specifierOf } from '../analysis/requires';
import { assignedAmong } from '../analysis/scopes';
import { type Path, rangeOf, staticName, walk } from '../analysis/syntax';
import type { Edits } from './edits';
import type { UseRewrite } from './import-uses';
import { hasSource, type WithSource } from './links';
import { literal } from './registration';

/** Says whether a package of this name, or a builtin that the host can't change in place, can be imported. */
export type IsDependency = (packageName: string) => boolean;

/** What all the importers of one dependency know it by. `undefined` for any other module. */
function idOf(specifier: string, importer: string, isDependency: IsDependency): string | undefined {
    if (isTestTool(specifier) || isCompilersOwn(specifier)) return undefined;
    if (/\.json(\?import)?$/.test(specifier))
        return isRelative(specifier) ? `/${posix.join(posix.dirname(importer), specifier)}` : specifier;
    const name = packageNameOf(specifier);
    if (isBuiltin(specifier)) return isDependency(specifier) ? specifier.replace(/^(node:)?/, 'node:') : undefined;
    // Vite has resolved its specifiers already.
    return name !== undefined && (specifier.includes('/node_modules/') || isDependency(name))
        ? withoutNpmPrefix(specifier)
        : undefined;
}

/** A project file's uses of its dependencies. Each passes through one function, which gives the fake while there is one. */
export class DependencyUses {
    /** By the name of the variable. */
    readonly variables = new Map<string, { id: string; name: string }>();
    private readonly imports: [TopImport, string][] = [];
    /** `export … from` a dependency. */
    private readonly passedOn: [WithSource, string][] = [];
    /** `import()`, and `require` inside a function. */
    private readonly calls: [call: Path, id: string, isAsync: boolean][] = [];

    constructor(program: Program, imports: readonly TopImport[], file: string, isDependency: IsDependency) {
        for (const one of imports) {
            const id = idOf(one.specifier, file, isDependency);
            if (id === undefined || one.bindings.size === 0) continue;
            this.imports.push([one, id]);
            for (const [local, name] of one.bindings) this.variables.set(local, { id, name });
        }
        for (const name of assignedAmong(program, new Set(this.variables.keys()))) this.variables.delete(name);
        for (const node of program.body) {
            if (node.type === 'ImportDeclaration' || !hasSource(node)) continue;
            const id = idOf(node.source.value, file, isDependency);
            if (id !== undefined) this.passedOn.push([node, id]);
        }
        const atTopLevel = new Set(imports.map(({ node }) => node));
        walk(program, path => {
            if (path.node.type !== 'CallExpression' || atTopLevel.has(path.node)) return;
            const source = dynamicImportOf(path.node);
            const specifier = source ? staticName(source, true) : specifierOf(path.node);
            const id = specifier && idOf(specifier, file, isDependency);
            if (id && (source || functionsAround(path).length > 0)) this.calls.push([path, id, source !== undefined]);
        });
    }

    get isEmpty(): boolean {
        return this.variables.size === 0 && this.calls.length === 0 && this.passedOn.length === 0;
    }

    rewriteOf(variable: string, edits: Edits): UseRewrite['dependency'] {
        const known = this.variables.get(variable);
        return known && { hook: edits.name('dep'), ...known };
    }

    /** Wraps the calls, and declares the hook. A declaration is there before the module has run, as in an import cycle. */
    addHook(edits: Edits, global: string): void {
        if (this.isEmpty) return;
        const [hook, later] = [edits.name('dep'), edits.name('later')];
        for (const [path, id, isAsync] of this.calls) {
            const range = rangeOf(path.node);
            if (startsConstructor(path)) edits.wrap(...range, '(', ')');
            if (isAsync) edits.wrap(...range, `${later}(${literal(id)}, `, ')');
            else edits.wrap(...range, `${hook}(${literal(id)}, "*", `, ', 1)');
        }
        const steps = [
            `var t = ${hook}.t, g, k, o;`,
            `if (!t) { g = ${global}; k = g.Symbol.for(${literal(DEPENDENCIES_KEY)});`,
            `t = ${hook}.t = g[k] || g.Object.defineProperty(g, k, { value: { origins: new g.WeakMap(), Map: g.Map }, configurable: true })[k]; }`,
            'if (isHandedOn && v && (typeof v === "object" || typeof v === "function")) {',
            'o = t.origins.get(v); if (!o) t.origins.set(v, o = new t.Map()); if (o.get(id) !== "*") o.set(id, name); }',
            'return t.read ? t.read(id, name, v) : v;',
        ];
        edits.append(`function ${hook}(id, name, v, isHandedOn) { ${steps.join(' ')} }`);
        if (this.calls.some(([, , isAsync]) => isAsync))
            edits.append(`function ${later}(id, p) { return p.then(m => ${hook}(id, "*", m, 1)); }`);
    }

    /** Makes each whole module known, for a swap in a file that the transform has not seen. */
    introduceModules(edits: Edits, sourceOf: (node: WithSource) => string): void {
        const introduce = (id: string, whole: string): void =>
            edits.append(`${edits.name('dep')}(${literal(id)}, "*", ${whole}, 1);`);
        const declarations = [...this.passedOn];
        for (const [one, id] of this.imports) {
            const whole = [...one.bindings].find(([local, name]) => name === '*' && this.variables.has(local))?.[0];
            if (whole !== undefined) introduce(id, whole);
            else if (one.kind === 'import') declarations.push([one.node as WithSource, id]);
        }
        for (const [at, [node, id]] of declarations.entries()) {
            edits.append(`import * as ${edits.name(`p${at}`)} from ${sourceOf(node)};`);
            introduce(id, edits.name(`p${at}`));
        }
    }
}
