import { basename, dirname, join, resolve } from 'node:path';
import { foldersUpFrom } from '../../transform/config';
import { textOrNothing } from './disk';

const CONFIG_NAME =
    /^(package\.json|((.*[.-])?(jest|vitest|vite)([.-].*)?\.json)|(jest|vitest|vite|craco)\b.*\b(config|preset|workspace|shared|base)\b.*\.[cm]?[jt]s)$/;

/** What the runner's config says of one file. */
export interface RunnerSettings {
    /** Jest mocks every module that no `unmock` names. */
    readonly automock: boolean;
    readonly resetsModules: boolean;
    /** Before each test, mocks forget their calls. */
    readonly clearsMocks: boolean;
    /** Before each test, mocks forget their stubs too. */
    readonly resetsMocks: boolean;
    /** Many assets may resolve to one stand-in file. */
    readonly mayMapAssets: boolean;
    readonly isModulePackage: boolean;
}

function manifestIn(text: string): Record<string, unknown> {
    try {
        return (JSON.parse(text) as Record<string, unknown> | null) ?? {};
    } catch {
        return {};
    }
}

/** The runners' configs, read as text, since running one would run the user's code. */
export class Settings {
    /** Each config's text, without the lines that are commented out. */
    readonly configs = new Map<string, string>();
    private readonly manifests = new Map<string, Record<string, unknown>>();
    private readonly byFolder = new Map<string, string>();

    constructor(files: readonly string[]) {
        for (const file of files.filter(path => CONFIG_NAME.test(basename(path)))) {
            let text = textOrNothing(file).replace(/^\s*\/\/.*$/gm, '');
            if (basename(file) === 'package.json') {
                const manifest = manifestIn(text);
                this.manifests.set(dirname(file), manifest);
                const isCreateReactApp = JSON.stringify(manifest.scripts ?? '').includes('react-scripts test');
                if (manifest.jest === undefined && !isCreateReactApp) continue;
                const implied = isCreateReactApp ? { preset: 'react-scripts', resetMocks: true } : {};
                text = JSON.stringify({ ...implied, ...(manifest.jest as object) });
            }
            this.configs.set(file, text);
            this.byFolder.set(dirname(file), (this.byFolder.get(dirname(file)) ?? '') + text);
        }
    }

    /** For each set-up file that a config names, the paths that it may have. They may lack the extension. */
    setUpPaths(root: string): string[][] {
        return [...this.configs].flatMap(([config, text]) =>
            [...text.matchAll(/\bsetupFiles(?:AfterEnv)?['"]?\s*:\s*(\[[^\]]*\]|.*)/g)]
                .flatMap(([, list]) => [...(list as string).matchAll(/['"`]([^'"`]+)['"`]/g)])
                .map(([, name]) => (name as string).replace(/^(<rootDir>|\$\{\w+\})\/?/, ''))
                .map(name => [dirname(config), root, join(dirname(config), 'src')].map(from => resolve(from, name))),
        );
    }

    dependsOn(name: string): boolean {
        return [...this.manifests.values()].some(
            ({ dependencies, devDependencies }) =>
                name in { ...(dependencies as object), ...(devDependencies as object) },
        );
    }

    of(file: string): RunnerSettings {
        const folders = foldersUpFrom(dirname(file));
        const text = folders.map(folder => this.byFolder.get(folder)).find(found => found !== undefined) ?? '';
        const isOn = (names: string): boolean => new RegExp(`\\b(${names})['"]?\\s*:\\s*true`).test(text);
        return {
            automock: isOn('automock'),
            resetsModules: isOn('resetModules'),
            clearsMocks: isOn('clearMocks|resetMocks|mockReset'),
            resetsMocks: isOn('resetMocks|mockReset'),
            mayMapAssets: /moduleNameMapper|preset['"]?\s*:(?!\s*['"]ts-jest)|createConfig|next\/jest/.test(text),
            isModulePackage: folders.map(folder => this.manifests.get(folder)).find(Boolean)?.type === 'module',
        };
    }
}
