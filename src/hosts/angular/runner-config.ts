import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { MisuseError } from '../../errors/errors';
import { hashOf } from '../../transform/cache';
import { literal } from '../../transform/rewrite/registration';

const BASE_CONFIGS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map(extension => `vitest-base.config.${extension}`);

/** The file that the builder's `runnerConfig` names or, with `true`, would find. */
function usersConfig(given: unknown, workspace: string, project: string): string | undefined {
    if (given === true || given === '')
        return [project, workspace].flatMap(folder => BASE_CONFIGS.map(name => join(folder, name))).find(existsSync);
    if (typeof given !== 'string') return undefined;
    const file = resolve(workspace, given);
    if (existsSync(file)) return file;
    throw new MisuseError(
        `"runnerConfig" names ${file}, which does not exist.\nGive its path from the workspace's root.`,
    );
}

/** Writes a config for Vitest that is the user's, wrapped in `withMockswap`, and returns its path. */
export function writeRunnerConfig(given: unknown, workspace: string, project: string): string {
    const users = usersConfig(given, workspace, project);
    const wrapper = literal(join(__dirname, 'config.js'));
    const code = [
        'import { createRequire } from "node:module";',
        users === undefined ? 'const config = {};' : `import config from ${literal(users)};`,
        `const { withMockswap } = createRequire(${wrapper})(${wrapper});`,
        // The project's files reach Vitest in bundles, transformed already. Only the listed packages are left.
        'export default withMockswap(config, { runner: "vitest", include: [], intercept: [] });',
    ].join('\n');
    const folder = join(workspace, 'node_modules', '.cache', 'mockswap');
    const file = join(folder, `angular-${hashOf(code)}.config.mjs`);
    mkdirSync(folder, { recursive: true });
    if (!existsSync(file)) writeFileSync(file, code);
    return file;
}
