import { resolve } from 'node:path';
import { findConfig, type MockswapConfig } from '../config';
import { Project } from '../project';
import { rollupHooks, type RollupPlugin } from './rollup';

interface UserConfig {
    root?: string;
    test?: { root?: string; browser?: { enabled?: boolean }; server?: { deps?: { inline?: unknown } } };
}

/** Matches the files of a package, in npm's layout and in pnpm's. */
function packagePattern(name: string): RegExp {
    return new RegExp(`/node_modules/${name.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replace(/\*+/g, '[^/]*')}/`);
}

export function vitePlugin(options: MockswapConfig): RollupPlugin {
    let project: Project;
    let isModuleRunner = false;
    return {
        ...rollupHooks(
            () => project,
            // Under `vi.mock`, a module that imported itself would get its mock.
            id =>
                isModuleRunner
                    ? { self: { expression: '__vite_ssr_exports__' }, next: 'tool' }
                    : { self: { specifier: id }, next: 'bundler' },
        ),
        config({ root = '.', test }: UserConfig): object {
            const config = findConfig(resolve(test?.root ?? root), options);
            const packages = config.packages ?? [];
            project = new Project(config);
            // Vite would bundle these beforehand, and Vitest would leave them to Node: no plugin sees either.
            const inline = test?.server?.deps?.inline === true ? {} : { inline: packages.map(packagePattern) };
            return packages.length === 0
                ? {}
                : { optimizeDeps: { exclude: packages }, test: { server: { deps: inline } } };
        },
        configResolved({ command, test }: UserConfig & { command: string }): void {
            isModuleRunner = command === 'serve' && process.env.VITEST !== undefined && !test?.browser?.enabled;
        },
    } as unknown as RollupPlugin;
}
