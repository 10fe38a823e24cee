import { resolve } from 'node:path';
import { withMockswap } from 'mockswap/config';
import browser from './browser.mjs';
import settings from './settings.cjs';

const { entry, hasTransform, coverage, isProject, overrides } = settings;

const project = {
    resolve: { alias: { '@app': resolve('app') } },
    // The tools are installed outside this project's folder.
    server: { fs: { strict: false } },
    test: { include: [entry], globals: true, browser, ...overrides },
};
const config = isProject ? { test: { projects: [project] } } : project;
config.test.coverage = { enabled: Boolean(coverage), provider: coverage, reporter: ['json-summary'] };

export default hasTransform ? withMockswap(config) : config;
