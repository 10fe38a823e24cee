import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const rig = fileURLToPath(new URL('.', import.meta.url));
const tool = path => join(rig, 'node_modules', path);
const project = { rig, language: 'ts', hasAliases: true };

export const browser = {
    project,
    isBrowser: true,
    findsFiles: true,
    failsOn: '#%',
    lacksCommonJs: true,
    lineToAdd: 'export default withMockswap(config);',
    // Under Vite, a named import of a builtin throws as the file loads.
    prepare: project => project.write('app/machine.ts', "export const label = () => '';"),
    args: ({ isWatching }) => [tool('vitest/vitest.mjs'), isWatching ? '--watch' : 'run'],
};

/** As `hosts` in ../matrix/harness/hosts.js. `lineToAdd` is what an error advises where there is no transform. */
export const hosts = {
    "Vitest's browser mode, in Chromium": browser,
};

const withSettings = (host, settings) => ({ ...host, settings: { ...host.settings, ...settings } });

export const variants = {
    "Vitest's browser mode with Istanbul's coverage, as one of projects": withSettings(browser, {
        coverage: 'istanbul',
        isProject: true,
    }),
    "Vitest's browser mode with V8's coverage, without isolation": {
        ...withSettings(browser, { coverage: 'v8', overrides: { isolate: false, fileParallelism: false } }),
        project: { ...project, layout: 'pnpm' },
    },
};
