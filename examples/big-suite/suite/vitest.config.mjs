import { vite as mockswap } from 'mockswap/plugin';

const { plant } = JSON.parse(process.env.BIG_SUITE);

export default {
    plugins: [mockswap()],
    cacheDir: 'cache',
    test: {
        globals: true,
        setupFiles: plant === 'no undo' ? [] : ['mockswap/vitest'],
        experimental: { fsModuleCache: true, fsModuleCachePath: 'cache/modules' },
    },
};
