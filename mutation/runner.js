// Stryker's own Jasmine runner keeps one copy of the package for all mutants. What one of them left swapped, or broke
// in the shared state, would then fail the tests of the next and count as its kill.
import { readFileSync, writeFileSync } from 'node:fs';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { determineHitLimitReached, DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';
import { fileOf, runSpecs, specFiles } from './specs.js';

/** A test that takes longer is about size. It runs last, and only for the mutants of its own folder. */
const SLOW_MS = 60;
/** Stryker's limit on the rounds of a loop follows the slow tests. The quick ones stay far below this. */
const MOST_QUICK_HITS = 2_000_000;
/** The dry run may have been another process's. */
const TESTS = 'tests.json';

const isSlow = test => test.timeSpentMs > SLOW_MS;
const filesOf = tests => [...new Set(tests.map(({ id }) => fileOf(id)))];
const folderOf = path => /.*\b(?:src|spec)[\\/]([^\\/]+)/.exec(path)[1];

class RealmRunner {
    files = specFiles();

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
        const mutantId = activeMutant.id;
        let nrOfTests = 0;
        for (const batch of batchesOf(candidates, activeMutant)) {
            const ids = new Set(batch.map(({ id }) => id));
            const hitLimit = batch.some(isSlow) ? mostHits : Math.min(mostHits ?? Infinity, MOST_QUICK_HITS);
            const stryker = { activeMutant: mutantId, hitLimit, hitCount: 0 };
            const files = filesOf(batch);
            const { tests, failure } = await runSpecs(files, { stryker, mutantId, isWanted: id => ids.has(id) });
            nrOfTests += tests.length;
            const endless = determineHitLimitReached(stryker.hitCount, hitLimit);
            if (endless) return { status: MutantRunStatus.Timeout, reason: endless.reason };
            if (failure === undefined) continue;
            await confirm(files, tests, mutantId);
            const killedBy = failure.test ? [failure.test.id] : [];
            return { status: MutantRunStatus.Killed, killedBy, failureMessage: failure.message, nrOfTests };
        }
        return { status: MutantRunStatus.Survived, nrOfTests };
    }
}

/** The specs of the mutant's own folder kill it most often, and then the others need not be loaded. */
function batchesOf(tests, mutant) {
    const isNear = ({ id }) => folderOf(id) === folderOf(mutant.fileName);
    const quick = tests.filter(test => !isSlow(test));
    const batches = [quick.filter(isNear), quick.filter(test => !isNear(test)), tests.filter(isSlow).filter(isNear)];
    return batches.flatMap(apartByBundle).filter(batch => batch.length > 0);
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
