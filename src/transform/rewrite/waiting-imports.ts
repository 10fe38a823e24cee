import type { ImportDeclaration, Node, Program } from '@babel/types';
import { BEGIN_KEY, type FilePlan } from '../../contract/mocked-file';
import { isCompilersOwn, type TopImport } from '../analysis/imports';
import { type LoadOrder, loadOrderOf, type Waiting } from '../analysis/load-order';
import type { MockCall } from '../analysis/mock-calls';
import { functionsAround, isCalled, isWritten, nameAt, statementOf } from '../analysis/references';
import { assignmentsTo, unexported } from '../analysis/scopes';
import { type Path, rangeOf } from '../analysis/syntax';
import type { Edits } from './edits';
import type { UseRewrite } from './import-uses';
import { attributesOf, declarationCode, hasSource, type Link, linkedSpecifier } from './links';
import { literal } from './registration';
import { hoistAsFunction, type Operation, runInSteps, type StepFacts, whyNotHoistable } from './steps';

/** What a host adds to a file that calls `Mock.module`. */
export interface MockFacts {
    /** Code for its `ModuleHost`. */
    readonly host: string;
    /** The same for a CommonJS file, where that differs. */
    readonly commonJsHost?: string | undefined;
    /** An import that this code needs, for an ES module. */
    readonly hostImport?: string | undefined;
    /** The calls' specifiers as they were written, where the host has resolved them since. */
    readonly specifiers?: readonly string[] | undefined;
    /** Modules to import after the last call, each of which gives one mock its real module. */
    readonly reals?: readonly string[] | undefined;
    /** Set where a mock over the real module reaches no importer until `importReals` has run. */
    readonly areRealsFirst?: boolean | undefined;
    /** Set in a bundle, where imports can't be awaited. */
    readonly steps?: StepFacts | undefined;
}

interface Context {
    readonly file: string;
    readonly global: string;
    readonly facts: MockFacts;
    readonly links: readonly Link[] | undefined;
    /** The line of a node in the file as it was written. */
    lineOf(node: Node): number;
}

/** Rewrites a file that calls `Mock.module`, so that its lines up to the last such call run before its imports load. */
export class WaitingImports {
    readonly order: LoadOrder;
    /** The variable for the run-time's `RunningFile`. */
    private readonly file: string;
    private readonly isModule: boolean;
    /** The declarations stay declarations, and what runs between them is called from modules of its own. */
    private readonly steps: StepFacts | undefined;

    constructor(
        private readonly program: Program,
        imports: readonly TopImport[],
        private readonly calls: readonly MockCall[],
        private readonly edits: Edits,
        private readonly context: Context,
    ) {
        this.order = loadOrderOf(program, imports, calls);
        this.file = edits.name('file');
        this.isModule = program.sourceType === 'module';
        this.steps = this.isModule ? context.facts.steps : undefined;
    }

    /** Whether a name is a variable that no longer holds its import. */
    replaces(name: string): boolean {
        const one = this.order.waiting.find(({ imports }) => imports.some(({ declared }) => declared.includes(name)));
        return one !== undefined && (one.call !== undefined || (!this.steps && one.imports[0]?.kind === 'import'));
    }

    /** Whether this only names a module to `Mock.module`. It is left out then. */
    namesModule({ node }: Path): boolean {
        return this.calls.some(call => {
            const [[start], [, end]] = [rangeOf(call.node), rangeOf(call.node.arguments[0] ?? call.node.callee)];
            return start <= rangeOf(node)[0] && rangeOf(node)[1] <= end;
        });
    }

    rewriteOf(use: Path): Pick<UseRewrite, 'value' | 'guard'> {
        const name = nameAt(use);
        const at = this.order.waiting.findIndex(({ imports }) => imports.some(one => one.declared.includes(name)));
        const waiting = this.order.waiting[at];
        if (waiting === undefined || isWritten(use)) return {};
        const { kind, bindings, hasInterop } = waiting.imports[0] as TopImport;
        if (waiting.call !== undefined)
            return {
                value: `${this.file}.${kind === 'require' && !hasInterop ? 'required' : 'namespace'}(${waiting.call})`,
            };
        const statement = unexported(statementOf(use));
        const isInPrelude = rangeOf(statement)[0] < rangeOf((this.calls.at(-1) as MockCall).statement)[1];
        const isInOtherImport = this.order.waiting.some(one => one.statement === statement);
        const mayRunEarly =
            isInOtherImport ||
            (functionsAround(use).length > 0 && (isInPrelude || statement.type === 'FunctionDeclaration'));
        const guard = mayRunEarly ? `${this.file}.use(${at}, ${this.context.lineOf(use.node)})` : undefined;
        if (!this.replaces(name)) return { guard };
        const imported = bindings.get(name) as string;
        const value = this.edits.name(`i${at}`) + (imported === '*' ? '' : `[${literal(imported)}]`);
        // The guard's function gets the value after it has checked, and the module is still undefined before that.
        return { value, guard: guard ?? (isCalled(use) ? `${this.file}.same` : undefined) };
    }

    /** Call it before the uses are rewritten. */
    apply(): void {
        const { edits, order, file, calls } = this;
        for (const [at, { node }] of calls.entries()) {
            edits.replace(...rangeOf(node.callee), `${file}.call(${at})`);
            if (node.arguments[0]) edits.replace(...rangeOf(node.arguments[0]), '0');
        }
        const problem = this.findProblem();
        const begin = this.beginCode(problem);
        for (const [at, waiting] of order.waiting.entries()) this.defer(waiting, at);
        const importReals = this.isModule && !this.steps ? [`await ${file}.importReals();`] : [];
        const forMembers = order.forMembers.flatMap(at => this.loadOf(at));
        const afterCalls = [
            ...(this.context.facts.areRealsFirst ? [...importReals, ...forMembers] : [...forMembers, ...importReals]),
            ...(this.isModule ? (this.context.facts.reals ?? []) : []).map(specifier =>
                this.steps ? { import: `import ${literal(specifier)};` } : `await import(${literal(specifier)});`,
            ),
            ...order.rest.flatMap(at => this.loadOf(at)),
            `${file}.finish();`,
        ];
        if (this.steps === undefined) this.runInPlace(begin, afterCalls as string[]);
        else this.runInSteps(this.steps, begin, problem === undefined ? afterCalls : undefined);
    }

    private runInPlace([imports, code]: [string[], string], afterCalls: string[]): void {
        const { edits, program } = this;
        edits.insert(rangeOf(program.body[0] as Node)[0], `;${imports.join(' ')} var ${code}`);
        for (const { statement, loads } of this.order.prelude)
            if (loads.length > 0)
                edits.insert(rangeOf(statement)[0], `;${loads.flatMap(at => this.loadOf(at)).join(' ')}`);
        edits.insert(rangeOf((this.calls.at(-1) as MockCall).statement)[1], `;${afterCalls.join(' ')}`);
    }

    /** With no `afterCalls`, the file has a problem, and its first step throws. */
    private runInSteps(
        facts: StepFacts,
        [imports, code]: [string[], string],
        afterCalls: Operation[] | undefined,
    ): void {
        const { edits, order, program } = this;
        const declarations = program.body.filter(node => node.type === 'ImportDeclaration');
        const staying = declarations.filter(node => !order.waiting.some(({ statement }) => statement === node));
        for (const node of staying) edits.replace(...rangeOf(node), ';');
        edits.append(`var ${this.file};`);
        const first = [...imports, ...staying.map(node => declarationCode(node, edits.source, this.context.links))];
        const prelude = (afterCalls ? order.prelude : []).flatMap(({ statement, loads }, at) => [
            ...loads.flatMap(one => this.loadOf(one)),
            ...hoistAsFunction(statement, edits.name(`s${at}`), edits),
        ]);
        runInSteps([...first.map(text => ({ import: text })), code, ...prelude, ...(afterCalls ?? [])], facts, edits);
    }

    /** The imports that the first step needs, and that step. */
    private beginCode(problem: string | undefined): [imports: string[], code: string] {
        const { edits, calls, context, order } = this;
        const plan: FilePlan = {
            file: context.file,
            calls: calls.map(({ specifier = '', needsReal, node }, at) => ({
                specifier: context.facts.specifiers?.[at] ?? specifier,
                needsReal,
                line: context.lineOf(node),
            })),
            imports: order.waiting.map(({ statement, imports: [first] }) => ({
                specifier: first?.specifier as string,
                line: context.lineOf(statement),
                ...(isCompilersOwn(first?.specifier as string) && { isCompilers: true }),
            })),
            problem,
        };
        const requires = order.waiting.map(({ imports: [first] }, at) =>
            first?.kind === 'require' ? edits.name(`load${at}`) : 'void 0',
        );
        const library = literal((calls[0] as MockCall).library.specifier);
        const mock = this.isModule ? edits.name('Mock') : `require(${library}).Mock`;
        const imports = [`import { Mock as ${mock} } from ${library};`, context.facts.hostImport ?? []].flat();
        const begin = `${mock}.module[${context.global}.Symbol.for(${literal(BEGIN_KEY)})]`;
        return [
            this.isModule ? imports : [],
            `${this.file} = ${begin}(${literal(plan)}, ${(!this.isModule && context.facts.commonJsHost) || context.facts.host}, [${requires.join(', ')}]);`,
        ];
    }

    /** Turns an import into a function that loads it, on the same line. */
    private defer({ statement, imports, call }: Waiting, at: number): void {
        const { edits } = this;
        const { kind, specifier } = imports[0] as TopImport;
        const [start, end] = rangeOf(statement);
        const head = `${imports.some(one => one.kind !== 'require') ? 'async ' : ''}function ${edits.name(`load${at}`)}() {`;
        if (kind !== 'import') return void hoistAsFunction(statement, edits.name(`load${at}`), edits, head);
        if (call !== undefined || this.steps) return edits.replace(start, end, ';');
        const linked = linkedSpecifier(this.context.links, specifier);
        // A mock of JSON is a script, so the attributes go too.
        const attributes = linked === undefined && attributesOf(statement as ImportDeclaration);
        const load = `await import(${literal(linked ?? specifier)}${attributes ? `, { with: ${attributes} }` : ''})`;
        edits.replace(start, end, `;var ${edits.name(`i${at}`)}; ${head} ${edits.name(`i${at}`)} = ${load}; }`);
    }

    private loadOf(at: number): Operation[] {
        const { edits, file } = this;
        const { statement, imports } = this.order.waiting[at] as Waiting;
        if (imports.every(({ kind }) => kind === 'require')) return [`${file}.require(${at});`];
        const load =
            this.steps && statement.type === 'ImportDeclaration'
                ? { import: declarationCode(statement, edits.source, this.context.links) }
                : `await ${edits.name(`load${at}`)}().catch(${file}.rethrow);`;
        return [`${file}.started(${at});`, load, `${file}.ended(${at});`];
    }

    private findProblem(): string | undefined {
        const placeOf = (node: Node): string => `${this.context.file}:${this.context.lineOf(node)}`;
        const unnamed = this.calls.find(call => call.specifier === undefined);
        if (unnamed !== undefined) {
            return (
                `Mock.module at ${placeOf(unnamed.node)} needs a whole module that this file imports, or its name as a plain string.\n` +
                "For example: import * as db from './db'; Mock.module(db);\nOr: Mock.module('./db');"
            );
        }
        const passedOn = this.program.body.find(
            node =>
                node.type !== 'ImportDeclaration' &&
                (hasSource(node) ||
                    (node.type === 'ExportNamedDeclaration' &&
                        node.specifiers.some(
                            part => part.type === 'ExportSpecifier' && this.isWaiting(part.local.name),
                        ))),
        );
        if (passedOn !== undefined) {
            return (
                `${placeOf(passedOn)} exports what it imports, which can't wait for Mock.module.\n` +
                'Call Mock.module in the test file itself, and import the other module there.'
            );
        }
        const mocked = this.order.waiting.filter(({ call }) => call !== undefined);
        const variables = mocked.flatMap(({ imports }) => imports.flatMap(({ declared }) => declared));
        const [assigned] = assignmentsTo(this.program, new Set(variables));
        if (assigned !== undefined) {
            return (
                `${placeOf(assigned.path.node)} assigns to ${assigned.name}, which stands for a mocked module in this whole file.\n` +
                'Keep the other value in a variable of its own.'
            );
        }
        const awaited = this.order.waiting.filter(({ imports }) => imports.some(({ kind }) => kind === 'await'));
        for (const { statement } of this.steps ? [...awaited, ...this.order.prelude] : []) {
            const obstacle = whyNotHoistable(statement);
            if (obstacle !== undefined)
                return `In a bundle, ${obstacle} can't stand above the last Mock.module call, as it does at ${placeOf(statement)}.\nMove it below that call.`;
        }
        return undefined;
    }

    private isWaiting(name: string): boolean {
        return this.order.waiting.some(({ imports }) => imports.some(({ declared }) => declared.includes(name)));
    }
}
