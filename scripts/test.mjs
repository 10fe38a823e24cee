import { parseArgs } from 'node:util';
import { jobs } from './jobs.mjs';
import { combine, failure } from './outcome.mjs';

const AT_ONCE = 2;

const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { list: { type: 'boolean' }, 'ci-only': { type: 'boolean' } },
});

if (values.list) {
    for (const job of jobs) console.log(job.ciOnly ? `${job.name} (CI only)` : job.name);
} else {
    const queue =
        positionals.length > 0
            ? positionals.flatMap(jobsNamed)
            : jobs.filter(job => Boolean(job.ciOnly) === Boolean(values['ci-only']));
    const outcomes = [];
    const work = async () => {
        while (queue.length > 0) outcomes.push(await runJob(queue.shift()));
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));

    const failedJobs = outcomes.filter(outcome => outcome.failed > 0).map(outcome => outcome.name);
    if (failedJobs.length > 0) console.log(`\nTo run the failed jobs again: npm test -- ${failedJobs.join(' ')}`);
    const { passed, failed } = combine(outcomes);
    console.log(`\n${passed} passed, ${failed} failed`);
    process.exitCode = failed > 0 ? 1 : 0;
}

/** The job of that name, else all whose names start so. What follows a colon is handed to the job. */
function jobsNamed(request) {
    const [name, argument] = request.split(':');
    const exact = jobs.filter(job => job.name === name);
    const found = exact.length > 0 ? exact : jobs.filter(job => job.name.startsWith(name));
    if (found.length === 0) throw new Error(`No job is named "${name}". \`npm test -- --list\` shows them.`);
    return found.map(job => ({ ...job, run: () => job.run(argument) }));
}

async function runJob({ name, run }) {
    const start = performance.now();
    const outcome = await run().catch(error => failure(error.message));
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const counts = [outcome.passed > 0 && `${outcome.passed} passed`, outcome.failed > 0 && `${outcome.failed} failed`];
    if (outcome.failed > 0) console.log(`\n${outcome.output.trim().replace(/^/gm, '    ')}\n`);
    const status = outcome.failed > 0 ? 'FAIL' : 'ok  ';
    console.log(
        `${status} ${name.padEnd(40)} ${seconds.padStart(6)} s  ${counts.filter(Boolean).join(', ')}`.trimEnd(),
    );
    return { ...outcome, name };
}
