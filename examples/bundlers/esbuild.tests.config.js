import { build } from 'esbuild';
import { esbuild as mockswap } from 'mockswap/plugin';

await build({
    entryPoints: ['src/greet.test.js'],
    bundle: true,
    platform: 'node',
    outfile: 'dist/esbuild.cjs',
    plugins: [mockswap()],
});
