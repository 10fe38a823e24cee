import { resolve } from 'node:path';
import { vite as mockswap } from 'mockswap/plugin';
import settings from './settings.cjs';

const { entry, hasTransform, coverage } = settings;

export default {
    plugins: hasTransform ? [mockswap()] : [],
    resolve: { alias: { '@app': resolve('app') } },
    test: {
        include: [entry],
        globals: true,
        setupFiles: ['mockswap/vitest'],
        coverage: { enabled: Boolean(coverage), provider: coverage, reporter: ['json-summary'] },
    },
};
