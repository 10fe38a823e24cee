// Each tool loads only when a program needs it.
const { join } = require('node:path');

exports.COMPILERS = {
    tsc: source =>
        require('typescript').transpile(source, { module: 'commonjs', target: 'es2022', esModuleInterop: true }),
    babel: source =>
        require('@babel/core').transformSync(source, { plugins: ['@babel/plugin-transform-modules-commonjs'] }).code,
    esbuild: source => require('esbuild').transformSync(source, { format: 'cjs' }).code,
    'esbuild, for types': source => require('esbuild').transformSync(source, { loader: 'ts' }).code,
};

const ours = (name, { plugin = true }) => (plugin ? [require('mockswap/plugin')[name]()] : []);

/** Each writes `outfile`. For a browser, the bundle is a script that holds mockswap, and sets the global `main`. */
exports.BUNDLERS = {
    esbuild: (entry, outfile, options) =>
        require('esbuild').build({
            entryPoints: [entry],
            outfile,
            bundle: true,
            minify: options.minify ?? false,
            plugins: ours('esbuild', options),
            logLevel: 'error',
            ...(options.browser ? { globalName: 'main' } : { platform: 'node', format: 'esm', external: ['mockswap'] }),
        }),

    async rollup(entry, outfile, options) {
        const resolve = require('@rollup/plugin-node-resolve').nodeResolve();
        const build = await require('rollup').rollup({
            input: entry,
            external: ['mockswap'],
            plugins: [resolve, require('@rollup/plugin-commonjs')(), ...ours('rollup', options)],
            logLevel: 'silent',
        });
        await build.write({
            dir: join(outfile, '..'),
            entryFileNames: 'bundle.js',
            chunkFileNames: 'bundle.[name].js',
        });
    },

    webpack: (entry, outfile, options) =>
        new Promise((resolve, reject) => {
            const config = {
                mode: 'development',
                devtool: false,
                entry,
                output: { path: join(outfile, '..'), filename: 'bundle.js', library: 'main' },
                plugins: ours('webpack', options),
                resolve: { fallback: { fs: false } },
            };
            require('webpack')(config, (error, stats) =>
                error || stats.hasErrors() ? reject(error ?? new Error(String(stats))) : resolve(),
            );
        }),
};
