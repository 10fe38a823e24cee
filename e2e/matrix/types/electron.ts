// Only compiled, against Electron's own types.
import * as electron from 'electron';
import { Mock, when } from 'mockswap';

Mock.module(electron, { app: { getPath: () => '/tmp', isPackaged: false, commandLine: { hasSwitch: () => true } } });
Mock.module(electron, { dialog: { showOpenDialog: async () => ({ filePaths: ['/a'] }) } });
Mock.module(electron, { BrowserWindow: { getAllWindows: () => [{ id: 1, webContents: { send: Mock.fn() } }] } });
Mock.module(electron, { BrowserWindow: Mock.fn(() => ({ loadURL: Mock.fn() })) });
Mock.module(electron, { ipcMain: { handle: Mock.fn(), on: Mock.fn() }, shell: { openExternal: async () => {} } });
Mock.module(electron, () => ({ nativeTheme: { themeSource: 'dark' } }));
when(Mock.module(electron).mock.app.getName).isCalled.thenReturn('Notes');

// @ts-expect-error there is no such export
Mock.module(electron, { ap: {} });
// @ts-expect-error nor from a function
Mock.module(electron, () => ({ app: {}, ap: {} }));
// @ts-expect-error there is no such member
Mock.module(electron, { app: { getPaht: () => '/tmp' } });
// @ts-expect-error a path is a string
Mock.module(electron, { app: { getPath: () => 7 } });
// @ts-expect-error three levels down
Mock.module(electron, { app: { commandLine: { hasSwitch: () => 'yes' } } });
// @ts-expect-error inside a promise
Mock.module(electron, { dialog: { showOpenDialog: async () => ({ filePaths: [7] }) } });
// @ts-expect-error not one of the themes
Mock.module(electron, { nativeTheme: { themeSource: 'blue' } });
// @ts-expect-error a name is a string
when(Mock.module(electron).mock.app.getName).isCalled.thenReturn(7);
