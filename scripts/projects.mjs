import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findBrowser } from './browser.mjs';
import { installDependencies, installTarball } from './dependencies.mjs';
import { withLock } from './lock.mjs';
import { testOutcome } from './outcome.mjs';
import { packedTarball } from './pack.mjs';
import { root } from './root.mjs';
import { run } from './run.mjs';

const PARENTS = ['e2e/upstream', 'examples', 'e2e'];

const manifestOf = name => JSON.parse(readFileSync(join(root, name, 'package.json'), 'utf8'));

/**
 * A job for each project. Its package.json may hold these options, under "job":
 *
 * - `ciOnly`: `npm test` leaves it to CI.
 * - `ciScript`: the name of a script with slower checks. It is a second job, `<name>-ci`, which only CI runs.
 * - `browser`: set `CHROME_BIN`. A project that depends on Karma gets it anyway.
 * - `installAs`: the package name to install our tarball under.
 * - `passes`, `knownFailures`: see `testOutcome`.
 */
export function projectJobs() {
    return PARENTS.flatMap(parent => readdirSync(join(root, parent)).map(folder => `${parent}/${folder}`))
        .filter(name => existsSync(join(root, name, 'package.json')))
        .flatMap(name => {
            const { job } = manifestOf(name);
            const runScript = script => () =>
                inProject(name, async options => testOutcome(await run('npm', ['run', script], options), job));
            return [
                { name, ciOnly: job?.ciOnly, run: runScript('test') },
                ...(job?.ciScript ? [{ name: `${name}-ci`, ciOnly: true, run: runScript(job.ciScript) }] : []),
            ];
        });
}

/**
 * Installs a project and the packed package, and gives `body` the options for running a command there. A rig that
 * lists no dependencies uses those of the folder above it.
 */
export async function inProject(name, body) {
    const cwd = join(root, name);
    const { job, devDependencies } = manifestOf(name);
    const installed = devDependencies === undefined && name.startsWith('e2e/') ? dirname(name) : name;
    const tarball = await packedTarball();
    const env = job?.browser || devDependencies?.karma ? { CHROME_BIN: await findBrowser() } : {};
    return withLock(name, async () => {
        await withLock(`install ${installed}`, async () => {
            await installDependencies(join(root, installed));
            await installTarball(join(root, installed), tarball, job?.installAs);
        });
        return body({ cwd, env });
    });
}
