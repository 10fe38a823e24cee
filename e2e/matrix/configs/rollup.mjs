import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup as mockswap } from 'mockswap/plugin';
import { rollup, watch } from 'rollup';
import { report, runBundle } from './run-bundle.mjs';
import settings from './settings.cjs';

const { entry, hasTransform, isWatching } = settings;
const typeScript =
    entry.endsWith('.ts') && (await import('@rollup/plugin-typescript')).default({ noCheck: true, outDir: 'out' });
const output = { file: 'out/bundle.mjs', sourcemap: true, freeze: !typeScript };
const options = { input: entry, output, plugins: [hasTransform && mockswap(), nodeResolve(), commonjs(), typeScript] };

if (isWatching) {
    watch(options).on('event', ({ code, error }) => {
        if (code === 'ERROR') report(error);
        if (code === 'BUNDLE_END') runBundle(output.file);
    });
} else {
    const bundle = await rollup(options);
    await bundle.write(output);
    await bundle.close();
    runBundle(output.file);
}
