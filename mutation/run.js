// `npm run mutate -- [folders or files] [Stryker's own --options]`
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { installDependencies } from '../scripts/dependencies.mjs';
import { root } from '../scripts/root.mjs';
import { writeBundle } from './bundle.js';
import { LEAST_PERCENT, scoresByFolder } from './folders.js';

const project = join(root, 'mutation');
const args = process.argv.slice(2);
const firstOption = args.findIndex(arg => arg.startsWith('-'));
const options = firstOption === -1 ? [] : args.splice(firstOption);

/** Stryker passes when its patterns match nothing, so a wrong path has to stop here. */
function patternOf(given) {
    const [, name, lines = ''] = /^(.*?)(:\d+-\d+)?$/.exec(given);
    const path = resolve(root, name);
    const fromRoot = relative(root, path).replaceAll('\\', '/');
    if (!existsSync(path) || !/^src(\/|$)/.test(fromRoot)) {
        console.error(`${given} is no folder or file of src/. For example: npm run mutate -- src/values/print.ts`);
        process.exit(1);
    }
    return statSync(path).isDirectory() ? `${fromRoot}/**/*.ts` : fromRoot + lines;
}

if (args.length > 0) options.push('--mutate', args.map(patternOf).join(','));
await installDependencies(project, { show: true });
await writeBundle(join(root, '.tmp/mutation/bundle.js'));
const report = join(root, '.tmp/mutation/report.json');
rmSync(report, { force: true });
const stryker = join(project, 'node_modules/@stryker-mutator/core/bin/stryker.js');
const { status } = spawnSync(process.execPath, [stryker, 'run', 'mutation/stryker.config.js', ...options], {
    cwd: root,
    stdio: 'inherit',
});
const scores = existsSync(report) ? scoresByFolder(report) : [];
const isLow = ({ percent }) => percent < LEAST_PERCENT;
for (const score of scores) {
    const remark = isLow(score) ? `, which is under ${LEAST_PERCENT}%` : '';
    console.log(`${score.folder}: ${score.percent.toFixed(1)}% of ${score.mutants} caught${remark}`);
}
process.exit(scores.some(isLow) ? 1 : (status ?? 1));
