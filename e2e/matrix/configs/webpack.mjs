import { report, runBundle } from './run-bundle.mjs';
import settings from './settings.cjs';
import config from './webpack.config.cjs';

const { default: bundle } = await import(settings.bundler === 'rspack' ? '@rspack/core' : 'webpack');

bundle({ ...config, watch: settings.isWatching === true }, (error, stats) => {
    if (error || stats.hasErrors()) return report(error ?? stats.toString('errors-only'));
    if (stats.hasWarnings()) console.warn(stats.toString('errors-warnings'));
    runBundle('out/bundle.cjs');
});
