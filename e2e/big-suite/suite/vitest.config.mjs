import { vite as mockswap } from 'mockswap/plugin';

const { plant, isControl } = JSON.parse(process.env.BIG_SUITE);

export default {
    plugins: isControl ? [] : [mockswap()],
    cacheDir: 'cache',
    test: {
        globals: true,
        setupFiles: isControl || plant === 'no undo' ? [] : ['mockswap/vitest'],
        experimental: { fsModuleCache: true, fsModuleCachePath: 'cache/modules' },
    },
};
