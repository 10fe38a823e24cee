import type { Config } from 'jest';
import { withMockswap } from 'mockswap/config';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

declare const jest: Config;

export const object: Config = withMockswap(jest, { packages: ['uuid'], runner: 'jest' });
export const promise: Promise<Config> = withMockswap(Promise.resolve(jest));
export const fn: () => Promise<Config> = withMockswap(async () => jest);
export const outside: ViteUserConfig = withMockswap(defineConfig({ test: { pool: 'forks' } }));
export const inside = defineConfig(withMockswap({ test: { sequence: { hooks: 'list' } } }));

// @ts-expect-error: it returns the type that it was given
export const other: Config = withMockswap(Promise.resolve(jest));
// @ts-expect-error: a path is no config
withMockswap('./jest.config.js');
// @ts-expect-error: no such runner
withMockswap(jest, { runner: 'mocha' });
// @ts-expect-error: no such option
withMockswap(jest, { package: ['uuid'] });
