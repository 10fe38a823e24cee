import { context } from 'esbuild';
import { esbuild as mockswap } from 'mockswap/plugin';
import { runBundle } from './run-bundle.mjs';
import settings from './settings.cjs';

const outfile = 'out/bundle.cjs';
const run = { name: 'run', setup: build => build.onEnd(({ errors }) => void (errors.length || runBundle(outfile))) };

const build = await context({
    entryPoints: [settings.entry],
    bundle: true,
    platform: 'node',
    sourcemap: true,
    outfile,
    plugins: [...(settings.hasTransform ? [mockswap()] : []), run],
});
await (settings.isWatching ? build.watch() : build.rebuild().finally(build.dispose));
