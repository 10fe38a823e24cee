import { currentHost, type Host } from '../values/host';
import { BUN_COMMAND, howToWrapConfig, isAngularBuilder, NODE_COMMANDS, runnerOnNode } from '../warnings/set-up-advice';
import { currentSetUp } from './live/registry';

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

/** Jest's own config decides which dependencies a transformer sees. */
export function howToStopIgnoring(): string {
    const names = currentSetUp()?.ignoredPackages ?? [];
    return (
        'Jest also needs each of "packages" in its own config. withMockswap sees to that, and so does:\n' +
        `  transformIgnorePatterns: ['/node_modules/(?!(\\\\.pnpm|${names.join('|') || 'the-package'})/)']`
    );
}

/** Why a module is not transformed: the config that left it out, or else the line to add for the host in use. */
export function howToTransform(): string {
    const setUp = currentSetUp();
    const host = currentHost();
    if (setUp === undefined && isAngularBuilder()) return howToWrapConfig();
    if (setUp === undefined) {
        const otherwise =
            'If that is there already, look at "include", "exclude" and "packages" under "mockswap" in package.json.';
        const first = host === 'jest' || host === 'vitest' ? `${howToWrapConfig()}\n` : '';
        return `${first}${[...SET_UP[host], ...(host === 'node' ? linesForNode() : [])].join('\n  ')}\n${otherwise}`;
    }
    return `The transform is on. ${setUp.leavesOut}${host === 'jest' ? `\n${howToStopIgnoring()}` : ''}`;
}

const PATCH_FIRST: Partial<Record<Host, string>> = {
    jest: "setupFiles: ['mockswap/patch']",
    node: 'node --require mockswap/patch',
};

/** What to do about exports that were defined before the export patch had loaded. */
export function howToPatch(): string {
    const host = currentHost();
    const line = PATCH_FIRST[host] ?? "import 'mockswap/patch'; // the first line of the first file of the bundle";
    // In a production bundle, the patch would only turn this error into a swap that does nothing.
    return host === 'webpack'
        ? `${howToTransform()}\nIn development mode, it is enough to load mockswap before the module:\n  ${line}`
        : `Load mockswap before the module:\n  ${line}\nOr transform it. ${howToTransform()}`;
}
