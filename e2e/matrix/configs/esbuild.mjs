import { readFileSync } from 'node:fs';
import { context } from 'esbuild';
import { esbuild as mockswap } from 'mockswap/plugin';
import covering from './instrument.cjs';
import { runBundle } from './run-bundle.mjs';
import settings from './settings.cjs';

const outfile = 'out/bundle.cjs';
const run = { name: 'run', setup: build => build.onEnd(({ errors }) => void (errors.length || runBundle(outfile))) };

const loadsPrices = {
    name: 'loads-prices',
    setup: build =>
        build.onLoad({ filter: /prices\.ts$/ }, ({ path }) => ({ contents: readFileSync(path), loader: 'ts' })),
};

const covers = {
    name: 'covers',
    setup: build =>
        build.onLoad({ filter: /\.c?js$/, namespace: 'file' }, ({ path }) => ({
            contents: covering.instrument(readFileSync(path, 'utf8'), path),
        })),
};

const build = await context({
    entryPoints: [settings.entry],
    bundle: true,
    platform: 'node',
    sourcemap: true,
    minify: settings.entry.endsWith('.ts'),
    outfile,
    plugins: [...(settings.hasTransform ? [mockswap()] : []), loadsPrices, ...(settings.coverage ? [covers] : []), run],
});
await (settings.isWatching ? build.watch() : build.rebuild().finally(build.dispose));
