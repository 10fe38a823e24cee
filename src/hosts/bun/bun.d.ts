// What is used here of Bun's API. Its own types would bring a second set of globals into the whole package.

declare module 'bun' {
    export type Loader = 'js' | 'jsx' | 'ts' | 'tsx';

    export interface Loaded {
        contents: string;
        loader: Loader;
    }

    interface Filter {
        filter: RegExp;
        namespace?: string;
    }

    export interface PluginBuilder {
        onResolve(
            filter: Filter,
            resolve: (args: {
                path: string;
                importer: string;
                kind: string;
            }) => { path: string; namespace: string } | undefined,
        ): void;
        onLoad(filter: Filter, load: (args: { path: string }) => Loaded | undefined): void;
    }

    export const main: string;
    export const version: string;
    export function plugin(plugin: { name: string; setup(build: PluginBuilder): void }): void;
    export function resolveSync(specifier: string, folder: string): string;
}

declare module 'bun:test' {
    export interface Context {
        task: { fullTestName: string; concurrent?: boolean };
    }

    export const aroundEach:
        ((hook: (run: () => Promise<void>, context: Context) => Promise<void>) => void) | undefined;
    export function afterAll(hook: () => void): void;
    export const expect: { extend(matchers: object): void; addEqualityTesters(testers: unknown[]): void };
    export const jest: object;
    export const mock: object;
    export const vi: object;
}
