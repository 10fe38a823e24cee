import { readFileSync } from 'node:fs';
import { isNamed } from '../transform/analysis/syntax';
import { type Conversion, convertFile } from './convert/convert-file';
import type { Suite } from './convert/draft';
import type { Role } from './convert/obstacles';
import { OLD_PACKAGE } from './convert/old-package';
import { LOADS_MOCK, MOCKS, namesModule, type RunnerCall, runnerCallsIn, UNMOCKS } from './convert/runner-calls';
import { decode, replaceFile, textOrNothing } from './project/disk';
import { isAmongTests, isNamedAsTest } from './project/files';
import type { Project } from './project/project';
import { lineOf, rootOf } from './source/nodes';
import { isScript, parseFile } from './source/parse';
import { SourceFile } from './source/source-file';

export type Outcome =
    | { readonly name: string; readonly failure: string }
    | { readonly name: string; readonly before: string; readonly after: string; readonly conversion: Conversion };

const MAY_MOCK =
    /\.\s*(mock|doMock|unstable_mockModule|setMock|unmock|doUnmock|dontMock|requireMock|importMock)\s*[(<]/;
const HAS_TESTS = /^(describe|it|test|suite)\b[.\w]*[(`]/m;

/** One run of the command over a project's files. */
export class Migration implements Suite {
    readonly mockedBySetUp = new Set<string>();
    readonly leftToRunner = new Map<string, string>();
    private readonly seen = new Set<string>();

    constructor(
        readonly project: Project,
        private readonly shouldWrite: boolean,
    ) {
        for (const call of [...project.setUpFiles].flatMap(path => this.callsIn(path)).filter(namesModule)) {
            if (MOCKS.test(call.method)) this.mockedBySetUp.add(call.target.id);
        }
    }

    /** Set-up files come last: whether their calls can be converted depends on what the tests leave. */
    inOrder(paths: readonly string[]): string[] {
        const { setUpFiles } = this.project;
        return [...paths.filter(path => !setUpFiles.has(path)), ...paths.filter(path => setUpFiles.has(path))];
    }

    /** `undefined` for a file that was found in a folder, and is neither a test nor among tests. */
    migrate(path: string, isNamedByUser: boolean): Outcome | undefined {
        const name = this.project.nameOf(path);
        const isSetUp = this.project.setUpFiles.has(path);
        const isTaken = isNamedByUser || isSetUp || isNamedAsTest(name);
        if (!isTaken) {
            const text = textOrNothing(path);
            if (!(MAY_MOCK.test(text) || text.includes(OLD_PACKAGE)) || !(isAmongTests(name) || HAS_TESTS.test(text)))
                return undefined;
        }
        if (isSetUp) this.lookAtOtherFiles();
        try {
            const outcome = this.convert(path, name, isSetUp);
            this.seen.add(path);
            return outcome;
        } catch (error) {
            return { name, failure: (error as Error).message };
        }
    }

    private convert(path: string, name: string, isSetUp: boolean): Outcome {
        const before = failingAs("It can't be read", () => decode(readFileSync(path)));
        if (before === undefined) throw new Error('It is not UTF-8. Save it as UTF-8, and run this command again.');
        const mark = before.startsWith('\uFEFF') ? '\uFEFF' : '';
        const file = failingAs("It doesn't parse", () => new SourceFile(path, before.slice(mark.length)));
        const conversion = failingAs('mockswap could not convert it', () => {
            const result = convertFile(file, isSetUp ? 'set-up' : roleOf(file, name), this);
            if (result.text !== file.text) parseFile(result.text, path);
            return result;
        });
        const after = mark + conversion.text;
        if (this.shouldWrite && after !== before) failingAs("It can't be written", () => replaceFile(path, after));
        if (!isSetUp) this.noteLeft(name, conversion.left);
        return { name, before, after, conversion };
    }

    /** The test files that this run has not converted keep all their calls. */
    private lookAtOtherFiles(): void {
        if (this.mockedBySetUp.size === 0) return;
        for (const path of this.project.listing.files) {
            if (this.seen.has(path) || !isScript(path) || this.project.setUpFiles.has(path)) continue;
            this.seen.add(path);
            const calls = this.callsIn(path).filter(({ method }) =>
                [MOCKS, UNMOCKS, LOADS_MOCK].some(kind => kind.test(method)),
            );
            this.noteLeft(this.project.nameOf(path), calls);
        }
    }

    private noteLeft(name: string, calls: readonly RunnerCall[]): void {
        for (const { target, node } of calls.filter(namesModule)) {
            if (!this.leftToRunner.has(target.id)) this.leftToRunner.set(target.id, `${name}:${lineOf(node)}`);
        }
    }

    private callsIn(path: string): RunnerCall[] {
        const text = textOrNothing(path);
        try {
            return MAY_MOCK.test(text) ? runnerCallsIn(new SourceFile(path, text), this.project) : [];
        } catch {
            // It is reported if its own turn comes.
            return [];
        }
    }
}

function roleOf(file: SourceFile, name: string): Role {
    const declaresTests = file.program.body.some(
        statement =>
            statement.type === 'ExpressionStatement' &&
            ['describe', 'it', 'test', 'suite'].some(word => isNamed(rootOf(statement.expression), word)),
    );
    const liesInTestFolder =
        name.includes('__tests__/') &&
        /\b(describe|it|test)\b[.\w]*\(/.test(file.text) &&
        !/\bexports?\b/.test(file.text);
    return isNamedAsTest(name) || declaresTests || liesInTestFolder ? 'test' : 'helper';
}

function failingAs<T>(what: string, action: () => T): T {
    try {
        return action();
    } catch (cause) {
        throw new Error(`${what}: ${(cause as Error).message}`, { cause });
    }
}
