import { readFileSync } from 'node:fs';
import { context } from 'esbuild';
import { esbuild as mockswap } from 'mockswap/plugin';
import { runBundle } from './run-bundle.mjs';
import settings from './settings.cjs';

const outfile = 'out/bundle.cjs';
const run = { name: 'run', setup: build => build.onEnd(({ errors }) => void (errors.length || runBundle(outfile))) };

const loadsPrices = {
    name: 'loads-prices',
    setup: build =>
        build.onLoad({ filter: /prices\.ts$/ }, ({ path }) => ({ contents: readFileSync(path), loader: 'ts' })),
};

const build = await context({
    entryPoints: [settings.entry],
    bundle: true,
    platform: 'node',
    sourcemap: true,
    minify: settings.entry.endsWith('.ts'),
    outfile,
    plugins: [...(settings.hasTransform ? [mockswap()] : []), loadsPrices, run],
});
await (settings.isWatching ? build.watch() : build.rebuild().finally(build.dispose));
