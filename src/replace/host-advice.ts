import { isConfigWrapped } from '../calls/runner-resets';
import { currentHost, type Host } from '../values/host';
import { keptFiles } from '../values/kept-files';
import {
    BUN_COMMAND,
    howToStopKeeping,
    howToWrapConfig,
    isAngularBuilder,
    NODE_COMMANDS,
    runnerOnNode,
} from '../warnings/set-up-advice';
import { howToChoose } from './config-advice';
import { currentSetUp } from './live/registry';
import type { ModuleSource } from './module-source';

const SET_UP: Record<Host, readonly string[]> = {
    node: ["Start the tests with Node's loader hook:"],
    jest: [
        'Or add the transform alone, where `use` names your transformer:',
        "transform: { '\\\\.[cm]?[jt]sx?$': ['mockswap/jest-transform', { use: 'ts-jest' }] }",
    ],
    vitest: [
        'Or add the plugin alone:',
        "import { vite as mockswap } from 'mockswap/plugin';",
        'plugins: [mockswap()]',
    ],
    webpack: [
        'Add the plugin to the webpack config of your tests (for Rspack, rspack()):',
        "plugins: [require('mockswap/plugin').webpack()]",
    ],
    bun: ["Start the tests with mockswap's preload:", BUN_COMMAND],
    deno: ["Start the tests with mockswap's loader hook:", 'deno test -A --preload=npm:mockswap/register'],
    bundle: [
        'Add the plugin to the build of your tests (or rollup(), or vite()):',
        "import { esbuild as mockswap } from 'mockswap/plugin';",
        'plugins: [mockswap()]',
    ],
};

/** The runners that leave loading to Node. A bundle that runs there looks the same from inside. */
function linesForNode(): string[] {
    const runner = runnerOnNode();
    const alone = `${runner === 'mocha' ? 'mocha --require' : 'node --import'} mockswap/register`;
    return [
        NODE_COMMANDS[runner],
        ...(runner === 'jasmine' ? [] : [`Or, without the undo after each test: ${alone}`]),
        "In a bundle, add esbuild(), rollup() or vite() from 'mockswap/plugin' to its plugins instead.",
    ];
}

/** Jest's own config decides which dependencies a transformer sees. `more` are about to be listed. */
export function howToStopIgnoring(more: readonly string[] = []): string {
    const names = [...(currentSetUp()?.chosen.packages ?? []), ...more]
        .filter(name => !name.startsWith('!'))
        .map(name => name.replace(/\*+/g, '[^/]*'));
    return (
        `Jest must show each of "packages" to the transformer. ${howToWrapConfig()}\n` +
        "Or, where a pattern under `transform` matches the package's files:\n" +
        `  transformIgnorePatterns: ['/node_modules/(?!(${['\\\\.pnpm', ...names].join('|')})/)']`
    );
}

function howToAddTransform(host: Host): string {
    if (isAngularBuilder()) return howToWrapConfig();
    const otherwise =
        'If that is there already, look at "include", "exclude" and "packages" under "mockswap" in package.json.';
    const first = host === 'jest' || host === 'vitest' ? `${howToWrapConfig()}\n` : '';
    return `${first}${[...SET_UP[host], ...(host === 'node' ? linesForNode() : [])].join('\n  ')}\n${otherwise}`;
}

function howToReachBuiltin(name: string, host: Host): string {
    const inVitest = "\nIn Vitest, swap works on it too, unless the pool is vmThreads or vmForks:\n  pool: 'forks'";
    return (
        `${name} is a Node builtin, which has no source to transform. To replace its exports for the whole file:\n` +
        `  Mock.module('node:${name}', real => ({ ...real, name: fake }));${host === 'vitest' ? inVitest : ''}`
    );
}

/** Why a module is not transformed, and the line to add: to the host's set-up, or to the config that left it out. */
export function howToTransform(source?: ModuleSource): string {
    const setUp = currentSetUp();
    const host = currentHost();
    if (setUp === undefined) return howToAddTransform(host);
    if (source !== undefined && 'builtin' in source) return howToReachBuiltin(source.builtin, host);
    const kept = host === 'jest' && source !== undefined && 'file' in source ? keptFiles().get(source.file) : undefined;
    if (kept !== undefined) return `Jest kept ${kept.name} from it: ${kept.reason}.\n${howToStopKeeping(kept)}`;

    const line = source && howToChoose(setUp.chosen, source);
    const names = line !== undefined && source !== undefined && 'package' in source ? [source.package] : [];
    const mayBeIgnored = host === 'jest' && !isConfigWrapped() && !(source !== undefined && 'file' in source);
    const general = `${setUp.leavesOut}\nAdd a package's name to "packages". Add a file's path to "include", or with a ! before it to "exclude".`;
    return `The transform is on. ${line ?? general}${mayBeIgnored ? `\n${howToStopIgnoring(names)}` : ''}`;
}

const PATCH_FIRST: Partial<Record<Host, string>> = {
    jest: "setupFiles: ['mockswap/patch']",
    node: 'node --require mockswap/patch',
};

/** What to do about exports that were defined before the export patch had loaded. */
export function howToPatch(source?: ModuleSource): string {
    const host = currentHost();
    const line = PATCH_FIRST[host] ?? "import 'mockswap/patch'; // the first line of the first file of the bundle";
    // In a production bundle, the patch would only turn this error into a swap that does nothing.
    return host === 'webpack'
        ? `${howToTransform(source)}\nIn development mode, it is enough to load mockswap before the module:\n  ${line}`
        : `Load mockswap before the module:\n  ${line}\nOr transform it. ${howToTransform(source)}`;
}
