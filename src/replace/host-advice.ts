import { currentHost, type Host } from '../values/host';

const SET_UP: Record<Host, string> = {
    node: "Start the tests with Node's loader hook:\n  node --import mockswap/register --test\n  mocha --import mockswap/register\n  jasmine --require=mockswap/register",
    jest: "Add this to Jest's config, where `use` names your transformer:\n  transform: { '\\\\.[cm]?[jt]sx?$': ['mockswap/jest-transform', { use: 'ts-jest' }] }",
    vitest: "Add the plugin to Vitest's config:\n  import { vite as mockswap } from 'mockswap/plugin';\n  plugins: [mockswap()]",
    webpack:
        "Add the plugin to the webpack config of your tests (for Rspack, rspack()):\n  plugins: [require('mockswap/plugin').webpack()]",
    bundle: "Add the plugin to the build of your tests (or rollup(), vite(), rspack()):\n  import { esbuild as mockswap } from 'mockswap/plugin';\n  plugins: [mockswap()]",
};

/** The line that makes modules swappable in the host that is running. */
export function howToTransform(): string {
    return SET_UP[currentHost()];
}

const PATCH_FIRST: Partial<Record<Host, string>> = {
    jest: "setupFiles: ['mockswap/patch']",
    node: 'node --require mockswap/patch',
};

/** The line that loads the export patch before the modules. */
export function howToPatch(): string {
    return PATCH_FIRST[currentHost()] ?? "import 'mockswap/patch'; // the first line of the first file of the bundle";
}
