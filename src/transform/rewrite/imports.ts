import type { Node, Program } from '@babel/types';
import { type TopImport, topImportsOf } from '../analysis/imports';
import { mayCallMockModule, type MockCall, mockCallsOf } from '../analysis/mock-calls';
import { nameAt, referencesTo } from '../analysis/references';
import type { TransformOptions } from '../options';
import { originalLine } from '../source-maps';
import { DependencyUses } from './dependency-hook';
import type { Edits } from './edits';
import { rewriteUse } from './import-uses';
import { applyLinks, redirectDynamicImports, sourceCode } from './links';
import { literal } from './registration';
import { WaitingImports } from './waiting-imports';

/** All that changes about a file's imports: when they load, where they lead, and what a use of one gives. */
export class ImportRewrites {
    readonly imports: readonly TopImport[];
    private readonly calls: readonly MockCall[];
    private readonly dependencies: DependencyUses | undefined;

    constructor(
        private readonly program: Program,
        source: string,
        private readonly options: TransformOptions,
    ) {
        const { mocks, isDependency, name } = options;
        this.imports = topImportsOf(program);
        this.calls = mocks && mayCallMockModule(source) ? mockCallsOf(program, this.imports) : [];
        this.dependencies = isDependency && new DependencyUses(program, this.imports, name, isDependency);
    }

    /** Whether a second `require` of a name would give something else than the file's own call does. */
    get changesRequire(): boolean {
        return this.calls.length > 0 || Boolean(this.options.links?.length);
    }

    get changesAnything(): boolean {
        const { reloadables = [], importPrefix } = this.options;
        const hasUses = this.dependencies?.isEmpty === false;
        return this.changesRequire || hasUses || reloadables.length > 0 || importPrefix !== undefined;
    }

    /** Makes the changes to whole statements. It returns a function for those to single uses, which come last. */
    apply(edits: Edits, global: string): () => void {
        const { program, calls, dependencies, options } = this;
        const { mocks, links, name: file } = options;
        const lineOf = (node: Node): number => originalLine(options.compilersMap?.(), node);
        const waiting =
            mocks && calls.length > 0
                ? new WaitingImports(program, this.imports, calls, edits, { file, global, facts: mocks, links, lineOf })
                : undefined;
        waiting?.apply();
        return () => {
            dependencies?.addHook(edits, global);
            this.rewriteUses(waiting, edits);
            applyLinks(program, links ?? [], edits, waiting !== undefined || options.isReloadable === true);
            if (options.importPrefix !== undefined && program.sourceType !== 'module')
                redirectDynamicImports(program, options.importPrefix, edits);
            // An appended import would not wait.
            if (waiting === undefined && !options.isReloadable)
                dependencies?.introduceModules(edits, node => sourceCode(node, edits.source, links));
        };
    }

    /** Code for what a use of an imported variable gives. */
    valueCode(variable: string, edits: Edits): string {
        const known = this.dependencies?.rewriteOf(variable, edits);
        return known ? `${known.hook}(${literal(known.id)}, ${literal(known.name)}, ${variable})` : variable;
    }

    private rewriteUses(waiting: WaitingImports | undefined, edits: Edits): void {
        const { dependencies } = this;
        const waitingNames = waiting?.order.waiting.flatMap(one => one.imports.flatMap(({ declared }) => declared));
        const names = new Set([...(dependencies?.variables.keys() ?? []), ...(waitingNames ?? [])]);
        for (const use of referencesTo(this.program, names)) {
            if (waiting?.namesModule(use)) continue;
            const rewrite = { ...waiting?.rewriteOf(use), dependency: dependencies?.rewriteOf(nameAt(use), edits) };
            if (Object.values(rewrite).some(Boolean))
                rewriteUse(use, rewrite, edits, this.options.intercept !== undefined);
        }
    }
}
