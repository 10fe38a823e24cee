import type { Node } from '@babel/types';
import { importedName } from '../../transform/analysis/module-exports';
import { walk } from '../../transform/analysis/syntax';
import type { Editor } from '../source/editor';
import { endOf, lineOf, startOf, stringIn } from '../source/nodes';
import type { SourceFile } from '../source/source-file';
import type { Leftover } from './obstacle';

export const OLD_PACKAGE = '@morgan-stanley/ts-mocking-bird';

/** What its release 1.3.4 exports and mockswap doesn't. */
const INTERNALS = new Set(
    `ExpectExtend FunctionName FunctionParameterMatchers FunctionTypes GetterTypes ICustomMatcher
    IJasmineCustomMatcherResult IJestCustomMatcherResult InstanceLookupTypes LookupFunction LookupParams SetterTypes
    StaticLookupTypes VerifierParams VerifierTarget createConstructorParameterVerifier createFunctionParameterVerifier
    createFunctionVerifier createStrictFunctionVerifier getLookup trackConstructorCall verifyFunctionCalled
    verifyParameters`.split(/\s+/),
);

/** The entries that a project has under the old name, if it installed mockswap as an alias. */
const OUR_ENTRY = /^(\/[a-z-]+)?$/;

/** The strings that name the old package as a module. */
function mentionsIn(file: SourceFile): Node[] {
    const found: Node[] = [];
    if (!file.text.includes(OLD_PACKAGE)) return found;
    walk(file.program, ({ node, parent }) => {
        const holder = parent?.node;
        if (holder === undefined || !`${stringIn(node)}/`.startsWith(`${OLD_PACKAGE}/`)) return;
        const loads =
            holder.type === 'CallExpression' &&
            /\b(require|import)(Actual|\.resolve)?$/.test(file.textOf(holder.callee));
        if (
            loads ||
            (/^(Import|Export|TSImportType|TSExternalModule|TSModule)/.test(holder.type) &&
                holder.type !== 'ExportDefaultDeclaration')
        )
            found.push(node);
    });
    return found;
}

/** The change of a file's imports of ts-mocking-bird. The two don't share their mocks, so it is all of them or none. */
export class OldImports {
    readonly leftovers: Leftover[];
    private readonly mentions: Node[];

    constructor(file: SourceFile) {
        this.mentions = mentionsIn(file);
        const used = [
            ...file.imports
                .filter(({ specifier }) => specifier === OLD_PACKAGE)
                .flatMap(({ statement, names }) => [
                    ...(statement.type === 'ImportDeclaration'
                        ? statement.specifiers.map(importedName)
                        : names.values()),
                    ...([...names.values()].includes('*') ? file.propertiesRead : []),
                ]),
            ...this.mentions
                .map(node => stringIn(node) as string)
                .filter(name => !OUR_ENTRY.test(name.slice(OLD_PACKAGE.length))),
        ];
        const internal = used.find(name => INTERNALS.has(name) || name.startsWith(OLD_PACKAGE));
        this.leftovers = (internal === undefined ? [] : this.mentions.slice(0, 1)).map(node => ({
            line: lineOf(node),
            what: 'the import of ts-mocking-bird',
            reason: `The file uses ${internal}, one of its internals, which mockswap doesn't have.`,
            advice: 'Use the public API in its place, and run this command again.',
        }));
    }

    /** Returns how many it changed. */
    rename(editor: Editor): number {
        if (this.leftovers.length > 0) return 0;
        const kept = this.mentions.filter(node => !editor.isRemoved(node));
        for (const node of kept) {
            const entry = (stringIn(node) as string).slice(OLD_PACKAGE.length);
            editor.replaceRange(startOf(node) + 1, endOf(node) - 1, `mockswap${entry}`);
        }
        return kept.length;
    }
}
