// Only compiled, against VS Code's own types. No package of this name is installed.
import { Mock } from 'mockswap';
import * as vscode from 'vscode';

Mock.module(vscode, { window: { showInformationMessage: async () => 'OK', activeTextEditor: undefined } });
Mock.module(vscode, { window: { activeTextEditor: { document: { getText: () => '', uri: { fsPath: '/a' } } } } });
Mock.module(vscode, { workspace: { getConfiguration: () => ({ get: Mock.fn() }), workspaceFolders: [{ name: 'a' }] } });
Mock.module(vscode, { Uri: { file: path => ({ fsPath: path }) }, StatusBarAlignment: { Left: 1 } });
Mock.module(vscode, {
    Position: class {
        constructor(readonly line: number) {}
    },
});
Mock.module<typeof vscode>('vscode', { env: { language: 'de' } });

// @ts-expect-error there is no such export
Mock.module(vscode, { windows: {} });
// @ts-expect-error there is no such member
Mock.module(vscode, { window: { activeTextEditor: { document: { getTxt: () => '' } } } });
// @ts-expect-error five levels down
Mock.module(vscode, { window: { activeTextEditor: { document: { uri: { fsPath: 7 } } } } });
// @ts-expect-error inside an array
Mock.module(vscode, { workspace: { workspaceFolders: [{ name: 7 }] } });
// @ts-expect-error in a result
Mock.module(vscode, { Uri: { file: () => ({ fsPath: 7 }) } });
// @ts-expect-error a string with a type is checked too
Mock.module<typeof vscode>('vscode', { env: { language: 7 } });
