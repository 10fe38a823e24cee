// Stryker's own Jasmine runner keeps one copy of the package for all mutants. What one of them left swapped, or broke
// in the shared state, would then fail the tests of the next and count as its kill.
import { readFileSync, writeFileSync } from 'node:fs';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { determineHitLimitReached, DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';
import { failureWith, HOST_RUNS, measure } from './hosts.js';
import { fileOf, runSpecs, specFiles } from './specs.js';

/** A test that takes longer is about size. It runs last, and only for the mutants of its own folder. */
const SLOW_MS = 60;
/** Stryker's limit on the rounds of a loop follows the slow tests. The quick ones stay far below this. */
const MOST_QUICK_HITS = 2_000_000;
/** The dry run may have been another process's. */
const TESTS = 'tests.json';

/** A host's run is tried without a mutant again after so many kills, in case one has damaged the project. */
const KILLS_PER_CHECK = 25;

const hostRunOf = ({ id }) => HOST_RUNS.find(run => run.id === id);
const isSlow = test => test.timeSpentMs > SLOW_MS;
const filesOf = tests => [...new Set(tests.map(({ id }) => fileOf(id)))];
const folderOf = path => /.*\b(?:src|spec)[\\/]([^\\/]+)/.exec(path)[1];

class RealmRunner {
    files = specFiles();
    kills = new Map();

    capabilities() {
        return { reloadEnvironment: true };
    }

    async dryRun() {
        const clock = () => process.cpuUsage().user / 1000;
        const stryker = { mutantCoverage: { static: {}, perTest: {} } };
        const tests = [];
        // A realm for each file, or code that fills a cache would be covered by one test in all.
        for (const file of this.files) {
            stryker.currentTestId = undefined;
            const { tests: ran, failure } = await runSpecs([file], { stryker, clock });
            if (failure !== undefined) return { status: DryRunStatus.Error, errorMessage: describe(failure) };
            tests.push(...ran);
        }
        // A mutant's files share a realm, so one that disturbs another has to show now.
        const quick = tests.filter(test => !isSlow(test));
        for (const group of apartByBundle(quick)) await confirm(filesOf(group), group, '0');
        const { perTest } = stryker.mutantCoverage;
        for (const { id } of tests) perTest[id] = { ...perTest[fileOf(id)], ...perTest[id] };
        for (const file of this.files) delete perTest[file];
        for (const run of HOST_RUNS) {
            const { timeSpentMs, coverage } = await measure(run);
            tests.push({ id: run.id, name: run.id, timeSpentMs });
            perTest[run.id] = coverage;
        }
        writeFileSync(TESTS, JSON.stringify(tests));
        return {
            status: DryRunStatus.Complete,
            tests: tests.map(test => ({ ...test, status: TestStatus.Success })),
            mutantCoverage: stryker.mutantCoverage,
        };
    }

    async mutantRun({ activeMutant, testFilter, hitLimit: mostHits }) {
        this.tests ??= JSON.parse(readFileSync(TESTS, 'utf8'));
        const covering = testFilter && new Set(testFilter);
        const candidates = this.tests.filter(({ id }) => covering?.has(id) ?? true);
        let nrOfTests = 0;
        for (const batch of batchesOf(candidates, activeMutant)) {
            const run = hostRunOf(batch[0]);
            const result = await (run ? this.inHost(run, activeMutant.id) : inRealm(batch, activeMutant.id, mostHits));
            nrOfTests += batch.length;
            if (result !== undefined) return { ...result, nrOfTests };
        }
        return { status: MutantRunStatus.Survived, nrOfTests };
    }

    async inHost(run, mutantId) {
        const failure = await failureWith(run, mutantId);
        if (failure === undefined) return undefined;
        this.kills.set(run, (this.kills.get(run) ?? 0) + 1);
        const without = this.kills.get(run) % KILLS_PER_CHECK === 0 ? await failureWith(run, undefined) : undefined;
        if (without !== undefined) throw new Error(`With no mutant, ${run.id} fails: ${without.message}`);
        if (failure.signal) return { status: MutantRunStatus.Timeout, reason: `${run.id} did not end` };
        return { status: MutantRunStatus.Killed, killedBy: [run.id], failureMessage: `${run.id} failed` };
    }
}

/** `undefined` where the mutant survives these tests. */
async function inRealm(batch, mutantId, mostHits) {
    const ids = new Set(batch.map(({ id }) => id));
    const hitLimit = batch.some(isSlow) ? mostHits : Math.min(mostHits ?? Infinity, MOST_QUICK_HITS);
    const stryker = { activeMutant: mutantId, hitLimit, hitCount: 0 };
    const files = filesOf(batch);
    const { tests, failure } = await runSpecs(files, { stryker, mutantId, isWanted: id => ids.has(id) });
    const endless = determineHitLimitReached(stryker.hitCount, hitLimit);
    if (endless) return { status: MutantRunStatus.Timeout, reason: endless.reason };
    if (failure === undefined) return undefined;
    await confirm(files, tests, mutantId);
    const killedBy = failure.test ? [failure.test.id] : [];
    return { status: MutantRunStatus.Killed, killedBy, failureMessage: failure.message };
}

/** The specs of the mutant's own folder kill it most often, and then the others need not be loaded. */
function batchesOf(candidates, { fileName }) {
    const path = fileName.replaceAll('\\', '/').replace(/.*\bsrc\//, '');
    const inHosts = candidates
        .filter(test => hostRunOf(test)?.about.some(start => path.startsWith(start)))
        .sort((a, b) => a.timeSpentMs - b.timeSpentMs);
    const tests = candidates.filter(test => hostRunOf(test) === undefined);
    const isNear = ({ id }) => folderOf(id) === folderOf(fileName);
    const quick = tests.filter(test => !isSlow(test));
    const batches = [
        ...apartByBundle(quick.filter(isNear)),
        ...inHosts.map(test => [test]),
        ...apartByBundle(quick.filter(test => !isNear(test))),
        ...apartByBundle(tests.filter(isSlow).filter(isNear)),
    ];
    return batches.filter(batch => batch.length > 0);
}

/** The bundle turns the transform on for its whole realm, and some specs expect it to be off. */
function apartByBundle(tests) {
    const isBundled = ({ id }) => id.includes('.bundled.');
    return [tests.filter(test => !isBundled(test)), tests.filter(isBundled)];
}

/**
 * The same tests must pass without the mutant, or something else failed them: realms share Node's own modules.
 * If this throws, Stryker tries the mutant again in a new process.
 */
async function confirm(files, tests, mutantId) {
    const ids = new Set(tests.map(({ id }) => id));
    const { failure } = await runSpecs(files, { stryker: {}, mutantId, isWanted: id => ids.has(id) });
    if (failure !== undefined) throw new Error(`With no mutant: ${describe(failure)}`);
}

function describe({ file, test, message }) {
    return `${test?.name ?? file}: ${message}`;
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'realm', RealmRunner)];
