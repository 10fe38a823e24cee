import { build } from 'vite';
import { runBundle } from './run-bundle.mjs';
import settings from './settings.cjs';
import config from './vitest.config.mjs';

await build({
    plugins: config.plugins,
    resolve: config.resolve,
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
        ssr: settings.entry,
        outDir: 'out',
        sourcemap: true,
        rollupOptions: { output: { entryFileNames: 'bundle.mjs' } },
    },
});
runBundle('out/bundle.mjs');
