import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { home } from '../matrix/harness/project.js';

const require = createRequire(join(home, 'package.json'));
const mockswap = require('mockswap/plugin');

/** What Node prints, and its exit code if that is not 0. */
export function outputOf(cwd, args, env = {}) {
    const options = {
        cwd,
        encoding: 'utf8',
        timeout: 120_000,
        env: { ...process.env, NODE_TEST_CONTEXT: undefined, ...env },
    };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    return `${stdout}${stderr}${status === 0 ? '' : `exit code ${status}`}`.trim();
}

/** Each bundles `entry` of the project in `root` to an ES module, and resolves to that file's name. */
export const bundlers = {
    async esbuild(root, entry, hasTransform, options) {
        await require('esbuild').build({
            absWorkingDir: root,
            entryPoints: { bundle: entry },
            bundle: true,
            platform: 'node',
            format: 'esm',
            outdir: 'out',
            outExtension: { '.js': '.mjs' },
            logLevel: 'silent',
            plugins: hasTransform ? [mockswap.esbuild()] : [],
            ...options,
        });
        return 'out/bundle.mjs';
    },

    async Rollup(root, entry, hasTransform, output) {
        const { nodeResolve } = require('@rollup/plugin-node-resolve');
        const commonjs = require('@rollup/plugin-commonjs');
        const plugins = [hasTransform && mockswap.rollup(), nodeResolve({ rootDir: root }), commonjs()];
        const bundle = await require('rollup').rollup({ input: join(root, entry), plugins, logLevel: 'silent' });
        const names = { entryFileNames: 'bundle.mjs', chunkFileNames: '[name]-[hash].mjs' };
        await bundle.write({ dir: join(root, 'out'), ...names, ...output });
        await bundle.close();
        return 'out/bundle.mjs';
    },
};
