import type { Node, Program, ReturnStatement } from '@babel/types';
import { bare } from './analysis/callees';
import { commonJsExports } from './analysis/commonjs-exports';
import { isTestTool, type TopImport } from './analysis/imports';
import { moduleExports } from './analysis/module-exports';
import { readsOf } from './analysis/reads';
import { Requires } from './analysis/requires';
import { topLevelOf } from './analysis/scopes';
import { parseJavaScript, rangeOf, staticName, statementsIn } from './analysis/syntax';
import { parseWithoutTypes } from './analysis/without-types';
import { unreachableUsesOf } from './analysis/unreachable-uses';
import type { HostFacts, TransformOptions } from './options';
import { bindDefaultExport } from './rewrite/default-export';
import { Edits } from './rewrite/edits';
import { hookCallSites } from './rewrite/hook-call-sites';
import { ImportRewrites } from './rewrite/imports';
import { sourceCode, type WithSource } from './rewrite/links';
import { readsCode } from './rewrite/reads';
import {
    bindingsCode,
    globalObject,
    hiddenFromCoverage,
    literal,
    MARK,
    registrationCode,
} from './rewrite/registration';
import { asReloadable, dropModuleSyntax, reportAssignments } from './rewrite/reloading';
import { requiredValues } from './rewrite/required-values';
import { originalLine, type SourceMap } from './source-maps';

export interface Transformed {
    readonly code: string;
    /** From `code` to the source that was given. */
    readonly map?: SourceMap | undefined;
    /** It has no module syntax, and leaves `module`, `exports` and `require` to the host. */
    readonly isCommonJs?: boolean;
}

const TEST_FILE = /\.(spec|test)\.[cm]?[jt]sx?$/;

const NEEDS_COMPILER = /\.([cm]?ts|[jt]sx)$/;

function isWorthIt(program: Program, source: string, requires: Requires, name: string): boolean {
    if (program.sourceType !== 'module') return requires.list.length > 0 || /\b(module|exports)\b/.test(source);
    return (
        !TEST_FILE.test(name) || requires.list.length > 0 || program.body.some(node => node.type.startsWith('Export'))
    );
}

/** What a test or its helper reads is no part of the code under test. */
function isTestCode(program: Program, imports: readonly TopImport[], name: string): boolean {
    const declaresTests = program.body.some(statement => {
        const call = statement.type === 'ExpressionStatement' ? bare(statement.expression) : undefined;
        return call?.type === 'CallExpression' && /^(describe|it|test)$/.test(staticName(call.callee) ?? '');
    });
    return TEST_FILE.test(name) || declaresTests || imports.some(({ specifier }) => isTestTool(specifier));
}

/** Code for a CommonJS module's own exports. */
function exportsCode(hasOwnModule: boolean): string {
    return hasOwnModule ? 'void 0' : 'typeof module === "object" && module ? module.exports : void 0';
}

/** Code for an ES module's own namespace. */
function namespaceCode({ self, next }: HostFacts, edits: Edits, program?: Program): string {
    const name = edits.name('self');
    if ('expression' in self) {
        if (next !== 'engine') return self.expression;
        // What `eval` runs can't read `import.meta`.
        edits.append(`var ${name} = ${self.expression};`);
        return name;
    }
    const declaration = `import * as ${name} from ${literal(self.specifier)};`;
    const [first] = program?.body ?? [];
    if (!self.mayWait || first === undefined) edits.append(declaration);
    // The run-time knows such a namespace by its exports.
    else if (program?.body.some(hasExports)) return 'void 0';
    // Before the module has awaited anything, there is nothing to wait for.
    else edits.insert(rangeOf(first)[0], declaration);
    return name;
}

function hasExports(node: Node): boolean {
    if (node.type !== 'ExportNamedDeclaration') return node.type.startsWith('Export');
    return Boolean(node.declaration) || node.specifiers.length > 0;
}

/** Runs `code` where the module ends: after its last line, or at a `return` of CommonJS's top level. */
function runAtEnd(code: string, returns: readonly ReturnStatement[], edits: Edits): void {
    if (returns.length === 0) return edits.append(`${code};`);
    const end = edits.name('end');
    // A host makes no use of the value that a module returns.
    for (const statement of returns) {
        const [start, stop] = rangeOf(statement);
        if (statement.argument) edits.wrap(...rangeOf(statement.argument), `${end}(`, ')');
        else edits.wrap(start, start + 'return'.length, '', ` ${end}()${edits.source[stop - 1] === ';' ? '' : ';'}`);
    }
    edits.append(`function ${end}() { ${code}; }`);
    edits.append(`${end}();`);
}

/**
 * Makes a module's top-level bindings assignable, and appends the code that registers a getter and a setter for each.
 * `undefined` for a file that doesn't parse or has nothing to swap.
 */
export function transform(source: string, options: TransformOptions): Transformed | undefined {
    const program = options.hasTypes
        ? parseWithoutTypes(source, options.name)
        : parseJavaScript(source, options.format);
    if (program === undefined) return undefined;
    const requires = new Requires(program);
    const importRewrites = new ImportRewrites(program, source, options);
    const isSwappable = isWorthIt(program, source, requires, options.name);
    if (!isSwappable && !importRewrites.changesAnything && !options.isReloadable) return undefined;
    const isModule = program.sourceType === 'module';
    const edits = new Edits(source);
    const { names, constants, imported } = topLevelOf(program);
    const global = globalObject(name => names.has(name) || imported.has(name));
    const returns = isModule ? [] : statementsIn(program, 'ReturnStatement');
    const steps: string[] = [];

    for (const { start } of constants) edits.replace(start as number, (start as number) + 'const'.length, 'let');

    if (options.isReloadable) dropModuleSyntax(program, options.links, edits);
    const rewriteUses = importRewrites.apply(edits, global);

    const sourceOf = (node: WithSource): string | undefined =>
        options.importedOnce?.includes(node.source!.value) ? undefined : sourceCode(node, source, options.links);
    const exported = isModule
        ? moduleExports(program, node => sourceOf(node as WithSource), requires.list.length)
        : { ...commonJsExports(program, requires), sources: [] };
    const namespaces = exported.sources.map((from, at) => {
        if (from === undefined) return 'void 0';
        edits.append(`import * as ${edits.name(`n${at}`)} from ${from};`);
        return edits.name(`n${at}`);
    });

    const byDefault = bindDefaultExport(program, edits, options.defaultName);
    if (byDefault !== undefined) {
        const { binding } = byDefault;
        names.set(binding, true);
        exported.links.push(['default', binding]);
        if (byDefault.needsName)
            steps.push(`${global}.Object.defineProperty(${binding}, "name", { value: "default" })`);
    }

    const isCompiled = (NEEDS_COMPILER.test(options.name) && !options.hasTypes) || source.includes('__esModule');
    const hooked = options.intercept && hookCallSites(program, requires, edits, { ...options.intercept, isCompiled });
    const locals = new Set(exported.links.flatMap(([, to]) => (typeof to === 'string' ? [to] : [])));
    const onAssignment = reportAssignments(program, locals, edits);
    rewriteUses();
    for (const specifier of options.reloadables ?? [])
        edits.append(isModule ? `import ${literal(specifier)};` : `require(${literal(specifier)});`);
    const bundledAs = `${options.name}?${options.instanceOf ?? ''}`;
    const hasSelf = isSwappable && !options.isReloadable;
    const hasModule = options.next === 'engine' && !isModule && !names.has('module');
    const isUsable = ([name]: [string, boolean]): boolean => name !== 'eval' && name !== 'arguments';
    const { imports } = importRewrites;
    const isUnderTest =
        options.isDependency !== undefined &&
        options.mocks === undefined &&
        !isTestCode(program, imports, options.name);
    const exportNames = new Map(imports.flatMap(({ bindings }) => [...bindings]));
    const own = new Set(names.keys());
    const found = isUnderTest
        ? [...readsOf(program, own, imports, requires), ...unreachableUsesOf(program, source, own, options.written)]
        : [];
    const reads = readsCode(found, {
        lineOf: node => originalLine(options.compilersMap?.(), node),
        importOf: variable => [
            requires.imports.get(variable)?.[1] ?? (exportNames.get(variable) as string),
            importRewrites.valueCode(variable, edits),
        ],
        defaultBinding: byDefault?.binding,
    });
    const fields = {
        file: literal(options.name),
        isCommonJs: literal(!isModule),
        self: !isModule
            ? exportsCode(names.has('module'))
            : hasSelf
              ? namespaceCode(options, edits, program)
              : 'void 0',
        bindings: bindingsCode([...names].filter(isUsable), edits.name('v')),
        exports: literal(exported.links),
        stars: literal(exported.stars),
        imports: literal([...requires.imports]),
        required: requiredValues(requires, edits, {
            isIrregular:
                importRewrites.changesRequire ||
                requires.isConditional ||
                returns.length > 0 ||
                (names.has('require') && !source.includes('createRequire')),
            hasModule,
        }),
        namespaces: `() => [${namespaces.join(', ')}]`,
        // A swap on a dependency looks for its barrels among the files that have this.
        reads: reads ?? (isUnderTest && exported.stars.length + exported.sources.length > 0 ? '() => []' : undefined),
        readsAtLoad: found.some(read => read.isAtLoad) ? 'true' : undefined,
        defaultAlias: byDefault?.alias && literal(byDefault.alias),
        sites: hooked && literal(hooked.sites),
        hooks: hooked?.hook,
        lacksMap: hooked && literal(hooked.lacksMap),
        again: isModule || !names.has('module') ? options.again?.[isModule ? 'module' : 'commonjs'] : undefined,
        bundledAs: options.next === 'bundler' ? literal(bundledAs) : undefined,
        setExports: hasModule ? `${edits.name('v')} => { module.exports = ${edits.name('v')}; }` : undefined,
        onAssignment,
    };
    // A compiler of TypeScript drops an import that only the text of an `eval` uses.
    if (options.hasTypes && isModule)
        edits.append(`var ${edits.name('kept')} = [${[fields.self, ...namespaces].join(', ')}];`);
    steps.push(registrationCode(global, fields, options.setUp, options.next === 'bundler'));
    const isStrict = isModule || program.directives.some(({ value }) => value.value === 'use strict');
    const canHide = options.next === 'engine' && !names.has('eval');
    runAtEnd(canHide ? hiddenFromCoverage(steps.join(', '), isStrict, names.keys()) : steps.join(', '), returns, edits);

    return {
        code: options.isReloadable
            ? asReloadable(bundledAs, isModule, global, edits)
            : `${edits.code()}\n${MARK};${edits.appended.join(' ')}\n`,
        isCommonJs: !isModule && !['module', 'exports', 'require'].some(name => names.has(name)),
        map: edits.hasMoved || options.alwaysMap ? edits.map(options.name) : undefined,
    };
}

/**
 * Leaves the code of a file as it is, unparsed, and appends the reason for a swap to give. A bundler's file is left
 * without: its syntax may be of either kind, and the error for a module that was never seen lists this reason.
 */
export function leaveAlone(source: string, options: TransformOptions, why: string): Transformed | undefined {
    if (options.next === 'bundler') return undefined;
    const isModule = options.format === undefined ? 'expression' in options.self : options.format === 'module';
    const edits = new Edits(source);
    const fields = {
        file: literal(options.name),
        isCommonJs: literal(!isModule),
        self: isModule ? namespaceCode(options, edits) : exportsCode(false),
        leftAlone: literal(why),
        bindings: '() => []',
        namespaces: '() => []',
        ...Object.fromEntries(['exports', 'stars', 'imports', 'required'].map(name => [name, '[]'])),
    };
    // Nothing is known of the names that it declares.
    const code = registrationCode(
        globalObject(name => new RegExp(`\\b(var|let|const) ${name}\\b`).test(source)),
        fields,
        options.setUp,
        false,
    );
    runAtEnd(options.next === 'engine' ? hiddenFromCoverage(code, isModule, []) : code, [], edits);
    return { code: `${source}\n${MARK};${edits.appended.join(' ')}\n` };
}
