import { createRequire } from 'node:module';

const DECLARES_TESTS = /^(describe|it|test)[.(]/;
const MOCKS_A_MODULE = /^(jest|vi)\.mock\(/;

/** A sample as a test file. One that declares no test becomes the body of one, on the same lines. */
export function asTest(code, name) {
    // Loaded late: it is slow, and most jobs don't need it.
    const ts = createRequire(import.meta.url)('typescript');
    const { statements } = ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true);
    if (statements.some(statement => DECLARES_TESTS.test(statement.getText()))) return code;

    const topLevel = statements.filter(node => ts.isImportDeclaration(node) || MOCKS_A_MODULE.test(node.getText()));
    let body = code;
    for (const node of topLevel) {
        body = body.slice(0, node.getStart()) + node.getText().replace(/./g, ' ') + body.slice(node.end);
    }
    // Imports and module mocks are hoisted, so they may stand last.
    return [`it(${JSON.stringify(name)}, async () => {${body}});`, ...topLevel.map(node => node.getText())].join('\n');
}
