import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const rig = fileURLToPath(new URL('.', import.meta.url));
export const tool = path => join(rig, 'node_modules', path);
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

const when = (condition, ...args) => (condition ? args : []);

export const bun = {
    project,
    findsFiles: true,
    runsCommonJs: true,
    lineToAdd: 'bun test --preload mockswap/bun',
    program: tool('bun/bin/bun.exe'),
    env: { DO_NOT_TRACK: '1' },
    args: ({ hasTransform, flags = [] }) => [
        '--no-install',
        'test',
        ...when(hasTransform, '--preload', 'mockswap/bun'),
        ...flags,
    ],
};

export const deno = {
    project: { rig, language: 'ts' },
    lacksIt: true,
    findsFiles: true,
    runsCommonJs: true,
    lineToAdd: 'deno test -A --preload=npm:mockswap/register',
    program: tool(process.platform === 'win32' ? 'deno/deno.exe' : 'deno/deno'),
    // Deno refuses a name that leads nowhere before any hook runs, so it must be told where the types are.
    prepare(project) {
        project.write('editor-api.d.ts', 'export declare const window: { messages: { show(text: string): string } };');
        project.write(
            'deno.json',
            JSON.stringify({ imports: { '@app/': './app/', 'editor-api': './editor-api.d.ts' } }),
        );
    },
    env: { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: tool('.cache/deno') },
    args: ({ entry, hasTransform, checksTypes, flags = [] }) => [
        ...['test', '-A', '--no-lock', '--cached-only', ...when(!checksTypes, '--no-check')],
        ...when(hasTransform, '--preload=npm:mockswap/register'),
        ...flags,
        entry,
    ],
};

function writeWorkspace(project, { entry, hasTransform, build, test, compilerOptions, sources = '.' }) {
    const builder = hasTransform ? 'mockswap/angular:unit-test' : '@angular/build:unit-test';
    const options = { tsConfig: 'tsconfig.spec.json' };
    // Angular builds for a browser, so it must be told of the builtins.
    const externalDependencies = ['node:util', 'node:child_process'];
    const architect = {
        build: {
            builder: '@angular/build:application',
            options: {
                ...options,
                browser: 'main.ts',
                externalDependencies,
                allowedCommonJsDependencies: ['*'],
                ...build,
            },
            configurations: { development: {} },
        },
        test: { builder, options: { ...options, include: [entry], ...test } },
    };
    const app = { projectType: 'application', root: '', sourceRoot: '.', architect };
    project.write('angular.json', JSON.stringify({ version: 1, projects: { app } }));
    // The scenarios' types are checked in e2e/matrix.
    const own = { noCheck: true, module: 'preserve', moduleResolution: 'bundler', experimentalDecorators: true };
    const tsconfig = {
        extends: './tsconfig.json',
        compilerOptions: { ...own, ...compilerOptions },
        include: [`${sources}/**/*.ts`],
    };
    project.write('tsconfig.spec.json', JSON.stringify(tsconfig));
}

export const angular = {
    project,
    findsFiles: true,
    failsOn: '#',
    lineToAdd: '"builder": "mockswap/angular:unit-test"',
    env: { NG_CLI_ANALYTICS: 'false', NG_BUILD_MAX_WORKERS: '1', VITEST_MAX_WORKERS: '1' },
    prepare: writeWorkspace,
    args: ({ flags = ['--no-watch'] }) => [tool('@angular/cli/bin/ng.js'), 'test', ...flags],
};

/** As `hosts` in ../matrix/harness/hosts.js. `lineToAdd` is what an error advises where there is no transform. */
export const hosts = {
    "Vitest's browser mode, in Chromium": browser,
    'bun test': bun,
    'deno test': deno,
    "Angular's unit-test builder": angular,
};

const withSettings = (host, settings) => ({ ...host, settings: { ...host.settings, ...settings } });

export const variants = {
    'deno test on JavaScript': { ...deno, project: { rig, layout: 'pnpm' } },
    'bun test with coverage, on JavaScript': {
        ...withSettings(bun, { flags: ['--coverage'] }),
        project: { rig, layout: 'pnpm' },
    },
    'bun test --isolate': withSettings(bun, { flags: ['--isolate'] }),
    "Vitest's browser mode with Istanbul's coverage, as one of projects": withSettings(browser, {
        coverage: 'istanbul',
        isProject: true,
    }),
    "Vitest's browser mode with V8's coverage, without isolation": {
        ...withSettings(browser, { coverage: 'v8', overrides: { isolate: false, fileParallelism: false } }),
        project: { ...project, layout: 'pnpm' },
    },
};
