import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkReports } from './api/report.mjs';
import { checkSizes } from './api/sizes.mjs';
import { installDependencies } from './dependencies.mjs';
import { checkOutcome, combine, testOutcome } from './outcome.mjs';
import { checkGitInstall, checkTarball } from './package-checks.mjs';
import { inProject, projectJobs } from './projects.mjs';
import { root } from './root.mjs';
import { run } from './run.mjs';
import { checkSamples } from './samples/check.mjs';
import { versionJobs } from './versions/jobs.mjs';

const tests =
    (command, ...args) =>
    async () =>
        testOutcome(await run(command, args));
const check =
    (command, ...args) =>
    async () =>
        checkOutcome(await run(command, args));

/** These checks use the hosts that the matrix has installed. A name picks one file: `e2e/transform:bundlers`. */
function checkTransform(only = '') {
    const folder = join(root, 'e2e', 'transform');
    const files = readdirSync(folder).filter(file => file.startsWith(only) && file.endsWith('.test.mjs'));
    const args = ['--test', '--test-concurrency=1', '--test-reporter=spec', ...files.map(file => join(folder, file))];
    return inProject('e2e/matrix', async options => testOutcome(await run(process.execPath, args, options)));
}

/** So do these. A name picks one suite: `e2e/corners:commonjs`. */
function checkCorners(only = '') {
    const args = ['--test', '--test-reporter=spec', join(root, 'e2e/corners/corners.test.mjs')];
    return inProject('e2e/matrix', async ({ cwd, env }) =>
        testOutcome(await run(process.execPath, args, { cwd, env: { ...env, CORNERS_SUITE: only } })),
    );
}

/** VitePress fails on a link to a page that isn't there. remark also checks headings, and files of the repository. */
async function checkSite() {
    const cwd = join(root, 'site');
    await installDependencies(cwd);
    const runScript = async script => checkOutcome(await run('npm', ['run', script], { cwd }));
    return combine([await runScript('links'), await runScript('build')]);
}

/** Everything that the tests run, the longest first. */
export const jobs = [
    { name: 'spec/jest', run: tests('jest', '--ci', '--runInBand') },
    { name: 'spec/browser', run: tests('karma', 'start') },
    { name: 'samples', run: checkSamples },
    { name: 'types/jest', run: check('tsc', '-p', 'spec/tsconfig.json') },
    { name: 'types/browser', run: check('tsc', '-p', 'spec/tsconfig.browser.json') },
    ...projectJobs(),
    { name: 'e2e/transform', run: checkTransform, ciOnly: true },
    { name: 'e2e/corners', run: checkCorners, ciOnly: true },
    ...versionJobs,
    { name: 'api/reports', run: checkReports },
    { name: 'api/sizes', run: checkSizes },
    { name: 'tarball', run: checkTarball },
    {
        name: 'scripts',
        run: tests(process.execPath, '--test', 'scripts/outcome.test.mjs', 'scripts/samples/blocks.test.mjs'),
    },
    { name: 'site', run: checkSite, ciOnly: true },
    { name: 'git-install', run: checkGitInstall, ciOnly: true },
];
