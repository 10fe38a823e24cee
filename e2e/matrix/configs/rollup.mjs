import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup as mockswap } from 'mockswap/plugin';
import { rollup, watch } from 'rollup';
import covering from './instrument.cjs';
import { report, runBundle } from './run-bundle.mjs';
import settings from './settings.cjs';

const { entry, hasTransform, isWatching } = settings;
const typeScript =
    entry.endsWith('.ts') && (await import('@rollup/plugin-typescript')).default({ noCheck: true, outDir: 'out' });
const covers = {
    name: 'covers',
    transform: (source, id) => (/^[^\0]*\.js$/.test(id) ? { code: covering.instrument(source, id), map: null } : null),
};
const json = {
    name: 'json',
    transform: (source, id) =>
        id.endsWith('.json') ? { code: `export default ${source}`, map: { mappings: '' } } : null,
};
const output = { file: 'out/bundle.mjs', inlineDynamicImports: true, sourcemap: true, freeze: !typeScript };
const options = {
    input: entry,
    output,
    plugins: [hasTransform && mockswap(), nodeResolve(), settings.coverage && covers, json, commonjs(), typeScript],
};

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
