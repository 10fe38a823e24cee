import { checkReports } from './api/report.mjs';
import { checkSizes } from './api/sizes.mjs';
import { checkOutcome, testOutcome } from './outcome.mjs';
import { checkGitInstall, checkTarball } from './package-checks.mjs';
import { projectJobs } from './projects.mjs';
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

/** Everything that the tests run, the longest first. */
export const jobs = [
    { name: 'spec/jest', run: tests('jest', '--ci', '--runInBand') },
    { name: 'spec/browser', run: tests('karma', 'start') },
    { name: 'samples', run: checkSamples },
    { name: 'types/jest', run: check('tsc', '-p', 'spec/tsconfig.json') },
    { name: 'types/browser', run: check('tsc', '-p', 'spec/tsconfig.browser.json') },
    ...projectJobs(),
    ...versionJobs,
    { name: 'api/reports', run: checkReports },
    { name: 'api/sizes', run: checkSizes },
    { name: 'tarball', run: checkTarball },
    {
        name: 'scripts',
        run: tests(process.execPath, '--test', 'scripts/outcome.test.mjs', 'scripts/samples/blocks.test.mjs'),
    },
    { name: 'git-install', run: checkGitInstall, ciOnly: true },
];
