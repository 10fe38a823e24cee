import { withMockswap } from 'mockswap/config';

const config = { test: { include: ['suites/*.js'], globals: true } };

export default process.env.CORNERS_HOST === 'vitest' ? withMockswap(config) : config;
