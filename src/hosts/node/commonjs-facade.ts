import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { libraries } from '../../transform/libraries';
import type { Project } from '../../transform/project';
import { bindingsCode, literal, registrationCode } from '../../transform/rewrite/registration';
import { ADAPTER } from '../graph/host-code';

const BEHIND = 'mockswap-commonjs';

export function isBehindFacade(url: string): boolean {
    return url.includes(BEHIND) && new URL(url).searchParams.has(BEHIND);
}

/** Whether JavaScript has no `import` or `export` statement, and speaks of its exports as CommonJS does. */
export function isCommonJs(source: string): boolean {
    try {
        libraries.commonJsLexer().parse(source);
        return /\b(module|exports|require)\b/.test(source);
    } catch {
        return false;
    }
}

/** The names that Node finds in a CommonJS module, by the lexer that Node itself uses. */
function exportNames(file: string, source: string | undefined, seen: Set<string>): string[] {
    if (seen.has(file)) return [];
    seen.add(file);
    try {
        const { exports, reexports } = libraries.commonJsLexer().parse(source ?? readFileSync(file, 'utf8'));
        const files = reexports.map(name => createRequire(file).resolve(name));
        const isScript = (name: string): boolean => isAbsolute(name) && !/\.(json|node)$/.test(name);
        return [...exports, ...files.filter(isScript).flatMap(name => exportNames(name, undefined, seen))];
    } catch {
        // Node reports what is wrong with the file when it loads it.
        return [];
    }
}

/**
 * A host gives an ES importer of a CommonJS module copies of its exports, taken once. This is an ES module with the
 * same exports, whose variables follow a swap as those of `const { a } = require(…)` do. `head` is code that declares
 * `real`, the module as it is imported, and `required` is code for its `module.exports`.
 */
export function facadeCode(
    file: string,
    source: string | undefined,
    project: Project,
    head: string,
    required = 'real.default',
): string | undefined {
    const isNamed = (name: string): boolean =>
        name !== 'default' && name !== 'module.exports' && !/\p{Surrogate}/u.test(name);
    const names = [...new Set(exportNames(file, source, new Set()))].filter(isNamed);
    if (names.length === 0 && !project.selection.has(file)) return undefined;
    const fields = {
        file: literal(project.selection.nameOf(file)),
        isCommonJs: 'false',
        bindings: bindingsCode(
            [...names.map((_, at) => `e${at}`), 'whole'].map(name => [name, true]),
            'value',
        ),
        exports: '[]',
        stars: '[]',
        imports: literal([...names.map((name, at) => [`e${at}`, [0, name]]), ['whole', [0, '*']]]),
        required: `[${required}]`,
        namespaces: '() => []',
    };
    return [
        head,
        'let whole = real.default; export { whole as default };',
        // Node may look for the names in our output, where it knows fewer of the ways to export one.
        'const read = name => (name in real ? real : Object(whole))[name];',
        ...names.map((name, at) => `let e${at} = read(${literal(name)}); export { e${at} as ${literal(name)} };`),
        `${registrationCode('globalThis', fields, project.setUp, false)};`,
        // Under the file's own URL, V8's coverage of this code would be taken for the file's.
        `//# source${'URL'}=mockswap:facade`,
    ].join('\n');
}

/** Node's facade, which is loaded under the module's own URL. With `testFile`, it stands for that file's own instance. */
export function facadeOf(
    url: string,
    source: string | undefined,
    project: Project,
    testFile: string | undefined,
): string | undefined {
    const file = fileURLToPath(url);
    const real = new URL(url);
    real.searchParams.set(BEHIND, '');
    const from = literal(real.href);
    const head =
        testFile === undefined
            ? `import * as real from ${from}; export * from ${from};`
            : `const real = { default: ${ADAPTER}.instanceOf(${literal(file)}, ${literal(testFile)}) };`;
    return facadeCode(file, source, project, head);
}
