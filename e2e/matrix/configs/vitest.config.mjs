import { resolve } from 'node:path';
import { vite as mockswap } from 'mockswap/plugin';
import settings from './settings.cjs';

const { entry, hasTransform, coverage, environment = 'node', overrides } = settings;

export default {
    plugins: hasTransform ? [mockswap()] : [],
    resolve: { alias: { '@app': resolve('app') } },
    // The tools are installed outside this project's folder.
    server: { fs: { strict: false } },
    test: {
        include: [entry],
        environment,
        globals: true,
        setupFiles: ['mockswap/vitest'],
        coverage: { enabled: Boolean(coverage), provider: coverage, reporter: ['json-summary'] },
        ...overrides,
    },
};
