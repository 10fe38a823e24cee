import { join } from 'node:path';
import ts from 'typescript';
import { repository, scratchProject } from '../scratch-project';

jest.setTimeout(120_000);

describe("the compiler's error for a fake that gives part of a result", () => {
    const project = scratchProject();

    it('is short and names what is missing, and m.partial mends it', () => {
        project.write({
            'use.ts': `import { m, swap, withSwap } from ${JSON.stringify(join(repository, 'src'))};
                interface Router { push(path: string): void; back(): void; refresh(): void }
                declare const navigation: { useRouter(): Router; useParams<T>(): T };
                declare const push: Router['push'];
                swap(navigation, { useRouter: () => ({ push }) });
                withSwap(navigation, { useRouter: () => ({ push }) }, () => {});
                swap(navigation, { useRouter: () => m.partial({ push }) });
                // @ts-expect-error: the part is still checked
                swap(navigation, { useRouter: () => m.partial({ psuh: push }) });`,
        });
        const program = ts.createProgram([project.path('use.ts')], {
            strict: true,
            target: ts.ScriptTarget.ES2022,
            module: ts.ModuleKind.Preserve,
            types: [],
        });
        const errors = program
            .getSemanticDiagnostics(program.getSourceFile(project.path('use.ts')))
            .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
        const missing =
            "Type '() => { push: (path: string) => void; }' is not assignable to type '() => Router'.\n" +
            "  Type '{ push: (path: string) => void; }' is missing the following properties from type 'Router': back, refresh";
        expect(errors).toEqual([missing, missing]);
    });
});
