import { transformSync } from 'esbuild';
import { Mock } from 'mockswap';
import ts from 'typescript';

const SOURCE = 'exports.Account = class { #total = 5; total() { return `${this.#total}`; } };';

const viaTsc = (importHelpers: boolean) =>
    ts.transpileModule(`${SOURCE} export {};`, {
        compilerOptions: { target: ts.ScriptTarget.ES2019, module: ts.ModuleKind.CommonJS, importHelpers },
    }).outputText;

const tslib = { __classPrivateFieldGet: (self: object, field: WeakMap<object, unknown>) => field.get(self) };

it.each([
    ['as written', SOURCE],
    ['from tsc', viaTsc(false)],
    ['from tsc with tslib', viaTsc(true)],
    ['from esbuild', transformSync(SOURCE, { target: 'es2019' }).code],
])('knows #private state %s', (_, code) => {
    const exports: any = {};
    new Function('exports', 'require', code)(exports, () => tslib);
    const { mock } = Mock.of(new exports.Account() as { total(): string }, { callThrough: true });
    expect(mock.total()).toBe('5');
});
