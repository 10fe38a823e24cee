import type { HostAdvice } from '../advice';

/** From inside, the bundles of esbuild, Rollup and Vite look alike. */
export const BUNDLE: HostAdvice = {
    addTransform: [
        'Add the plugin to the build of your tests (or rollup(), or vite()):',
        "import { esbuild as mockswap } from 'mockswap/plugin';",
        'plugins: [mockswap()]',
    ],
};
