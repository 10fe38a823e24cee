import type { Program } from '@babel/types';
import type { SetUp } from '../values/live-module';
import { commonJsExports } from './analysis/commonjs-exports';
import { moduleExports } from './analysis/module-exports';
import { Requires } from './analysis/requires';
import { topLevelOf } from './analysis/scopes';
import { type Format, parseJavaScript, rangeOf } from './analysis/syntax';
import { bindDefaultExport } from './rewrite/default-export';
import { Edits } from './rewrite/edits';
import { hookCallSites, type Original } from './rewrite/hook-call-sites';
import {
    bindingsCode,
    globalObject,
    hiddenFromCoverage,
    literal,
    MARK,
    registrationCode,
} from './rewrite/registration';
import type { SourceMap } from './source-maps';

/** What only the host knows of a file. */
export interface HostFacts {
    /** Found from the syntax, where the host doesn't say. */
    readonly format?: Format | undefined;
    /** How an ES module gets its own namespace: by importing this specifier, or from this expression. */
    readonly self: { readonly specifier: string } | { readonly expression: string };
    /** `engine`: V8 runs the output as it is. `tool`: something compiles it further. `bundler`: into a bundle. */
    readonly next: 'engine' | 'tool' | 'bundler';
    /** Without this, there is a map only where a character has moved. */
    readonly alwaysMap?: boolean;
}

export interface TransformOptions extends HostFacts {
    /** From the project's root. */
    readonly name: string;
    readonly setUp: SetUp;
    /** Set for a file under `intercept`. */
    readonly intercept?: { readonly original: Original | undefined } | undefined;
}

export interface Transformed {
    readonly code: string;
    /** From `code` to the source that was given. */
    readonly map?: SourceMap | undefined;
}

const TEST_FILE = /\.(spec|test)\.[cm]?[jt]sx?$/;

/** After one of these, a second `require` of the same name could load the module again. */
const CHANGES_REQUIRE = /\b(resetModules|doMock|dontMock|(do)?[uU]nmock|setMock|_?cache)\b/;

/** Code for what each top-level `require` gave, and the variables that this needs. */
function requiredValues({ calls }: Requires, edits: Edits): { values: string[]; variables: string[] } {
    // Asking again leaves the file's text in place.
    if (!CHANGES_REQUIRE.test(edits.source)) {
        return {
            values: calls.map(call => `require(${literal((call.arguments[0] as { value: string }).value)})`),
            variables: [],
        };
    }
    const variables = calls.map((_, at) => edits.name(`r${at}`));
    calls.forEach((call, at) => edits.wrap(...rangeOf(call), `[${variables[at]} = `, '][0]'));
    return { values: variables, variables };
}

function isWorthIt(program: Program, source: string, requires: Requires, name: string): boolean {
    if (program.sourceType !== 'module') return requires.calls.length > 0 || /\b(module|exports)\b/.test(source);
    return (
        !TEST_FILE.test(name) || requires.calls.length > 0 || program.body.some(node => node.type.startsWith('Export'))
    );
}

/**
 * Makes a module's top-level bindings assignable, and appends the code that registers a getter and a setter for each.
 * `undefined` for a file that doesn't parse or has nothing to swap.
 */
export function transform(source: string, options: TransformOptions): Transformed | undefined {
    const program = parseJavaScript(source, options.format);
    if (program === undefined) return undefined;
    const requires = new Requires(program);
    if (!isWorthIt(program, source, requires, options.name)) return undefined;
    const isModule = program.sourceType === 'module';
    const edits = new Edits(source);
    const { names, constants, imported } = topLevelOf(program);
    const global = globalObject(name => names.has(name) || imported.has(name));
    const statements: string[] = [];
    const steps: string[] = [];

    for (const { start } of constants) edits.replace(start as number, (start as number) + 'const'.length, 'let');

    const exported = isModule
        ? moduleExports(program, source, requires.calls.length)
        : { ...commonJsExports(program, requires), sources: [] };
    const namespaces = exported.sources.map((from, at) => {
        statements.push(`import * as ${edits.name(`n${at}`)} from ${from};`);
        return edits.name(`n${at}`);
    });

    const byDefault = bindDefaultExport(program, edits);
    if (byDefault !== undefined) {
        const { binding } = byDefault;
        names.set(binding, true);
        exported.links.push(['default', binding]);
        statements.push(`export { ${binding} as default };`);
        if (byDefault.needsName)
            steps.push(`${global}.Object.defineProperty(${binding}, "name", { value: "default" })`);
    }

    const hook = edits.name('site');
    const sites = options.intercept && hookCallSites(program, requires, edits, hook, options.intercept.original);
    if (sites !== undefined) {
        // A declaration, so that it is there before the module has run. Its own properties are the hooks.
        statements.push(
            `/* istanbul ignore next */ function ${hook}(n, v, p, t) { return ${hook}[n] ? ${hook}[n](v, p, t) : v; }`,
        );
    }

    const required = requiredValues(requires, edits);
    if (required.variables.length > 0)
        statements.push(`/* istanbul ignore next */ var ${required.variables.join(', ')};`);

    let self = names.has('module') ? 'void 0' : 'typeof module === "object" && module ? module.exports : void 0';
    if (isModule && 'expression' in options.self) self = options.self.expression;
    if (isModule && 'specifier' in options.self) {
        self = edits.name('self');
        statements.push(`import * as ${self} from ${literal(options.self.specifier)};`);
    }

    const isUsable = ([name]: [string, boolean]): boolean => name !== 'eval' && name !== 'arguments';
    const fields = {
        file: literal(options.name),
        isCommonJs: literal(!isModule),
        self,
        bindings: bindingsCode([...names].filter(isUsable), edits.name('v')),
        exports: literal(exported.links),
        stars: literal(exported.stars),
        imports: literal([...requires.imports]),
        required: `[${required.values.join(', ')}]`,
        namespaces: `() => [${namespaces.join(', ')}]`,
        defaultAlias: byDefault?.alias && literal(byDefault.alias),
        sites: sites && literal(sites),
        hooks: sites && hook,
    };
    steps.push(registrationCode(global, fields, options.setUp, options.next === 'bundler'));
    const isStrict = isModule || program.directives.some(({ value }) => value.value === 'use strict');
    const canHide = options.next === 'engine' && !names.has('eval');
    statements.push(
        `/* istanbul ignore next */ ${canHide ? hiddenFromCoverage(steps.join(', '), isStrict) : steps.join(', ')};`,
    );

    // Made before the appended line exists, so that coverage tools find no place in the source for it.
    const map =
        edits.hasMoved || options.alwaysMap
            ? edits.text.generateMap({ hires: 'boundary', source: options.name, includeContent: true })
            : undefined;
    return {
        code: `${edits.text.toString()}\n${MARK};${statements.join(' ')}\n`,
        map: map && ({ ...map } as SourceMap),
    };
}
