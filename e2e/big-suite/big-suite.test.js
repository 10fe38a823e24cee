import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { KINDS } from './harness/generate.js';
import { Suite } from './harness/suite.js';

const MB = 1e6;
/** Beyond the runner's own growth, for each file. A file's fakes weigh over 20 MB. */
const MOST_GROWTH = 0.5 * MB;
/**
 * A file ends with up to three: its top level's, and the newest spy and interception, which their places remember.
 * Jest lets go of a file's sandbox a file or two late. One fake kept for each file would make 40.
 */
const MOST_FAKES = 15;

const RUNNERS = {
    Jest: {
        command: ['../node_modules/jest/bin/jest.js', '--json', '--reporters=summary'],
        inBand: ['--runInBand'],
        // With a limit on their memory, Jest uses workers even for files that it knows to be quick.
        workers: ['--maxWorkers=2', '--workerIdleMemoryLimit=4GB'],
        random: ['--runInBand', '--randomize', '--seed=1'],
    },
    Vitest: {
        command: ['../node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--configLoader=native'],
        // Without isolation, the modules and the globals outlive each file too.
        inBand: ['--maxWorkers=1', '--no-isolate'],
        workers: ['--maxWorkers=2'],
        random: ['--maxWorkers=1', '--no-isolate', '--sequence.shuffle', '--sequence.seed=1'],
    },
};

const processesOf = ({ notes }) => new Set(notes.map(note => note.pid)).size;

const endsOf = ({ notes }) => notes.filter(note => note.moment === 'end');
const mostFakesOf = run => Math.max(...endsOf(run).map(note => note.fakes));

/**
 * The heap's mean growth for each file, after the first two have loaded everything. Jest frees some sandboxes late, so
 * it is taken from the lowest point of the first quarter to that of the last.
 */
function growthOf(run) {
    const points = endsOf(run)
        .map(({ heap }, at) => ({ heap, at }))
        .slice(1);
    const quarter = Math.ceil(points.length / 4);
    const lowest = some => some.reduce((low, next) => (next.heap < low.heap ? next : low));
    const [first, last] = [points.slice(0, quarter), points.slice(-quarter)].map(lowest);
    return (last.heap - first.heap) / (last.at - first.at);
}

async function measureControl(args) {
    const suite = new Suite(40, { isControl: true });
    return growthOf(await suite.run(args, { measuresHeap: true }).finally(() => suite.remove()));
}

for (const [name, { command, inBand, workers, random }] of Object.entries(RUNNERS)) {
    let control;
    const runnersGrowth = () => (control ??= measureControl([...command, ...inBand]));

    describe(`2,000 tests in ${name}`, () => {
        let suite;
        before(() => void (suite = new Suite(40)));
        after(() => suite.remove());

        function assertResults(...runs) {
            const results = runs.flatMap(run => run.results);
            const wrong = results.filter(([test, result]) => result !== suite.expected[test]);
            assert.deepEqual(wrong.slice(0, 10), []);
            assert.deepEqual([results.length, new Map(results).size], [2000, 2000]);
        }

        // First, so that the shards race to fill the cache, and the later runs read what they left.
        it('give their results as three shards that run at once and share a cache', async () => {
            const shards = await Promise.all(
                [1, 2, 3].map(at => suite.run([...command, ...inBand, `--shard=${at}/3`])),
            );

            assertResults(...shards);
            const lastStart = Math.max(...shards.map(({ notes }) => notes[0].time));
            assert.ok(lastStart < Math.min(...shards.map(({ notes }) => notes.at(-1).time)), 'They did not overlap.');
            for (const cache of ['cache', 'node_modules/.cache/mockswap']) {
                assert.ok(
                    readdirSync(join(suite.root, cache), { recursive: true }).length > 40,
                    `${cache} is not full.`,
                );
            }
        });

        it('give their results in band, with a flat heap', async test => {
            const run = await suite.run([...command, ...inBand], { measuresHeap: true });

            assertResults(run);
            assert.equal(processesOf(run), 1);
            const [ours, runners] = [growthOf(run), await runnersGrowth()];
            test.diagnostic(
                `For each file: ${(ours / MB).toFixed(2)} MB, and ${(runners / MB).toFixed(2)} MB with no mockswap`,
            );
            assert.ok(mostFakesOf(run) <= MOST_FAKES, `${mostFakesOf(run)} fakes were alive at once.`);
            assert.ok(ours - runners < MOST_GROWTH);
        });

        it('give their results across workers', async () => {
            const run = await suite.run([...command, ...workers]);

            assertResults(run);
            assert.ok(processesOf(run) > 1);
        });

        it('give their results in random order', async () => {
            const run = await suite.run([...command, ...random]);

            assertResults(run);
            const firstFile = run.notes.find(note => note.file === 0 && note.moment === 'end');
            assert.notDeepEqual(firstFile.tests, Object.keys(suite.expected).slice(0, 50));
        });
    });

    describe(`a leak that is planted in ${name}`, () => {
        let suite;
        before(() => void (suite = new Suite(4)));
        after(() => suite.remove());

        it('shows in the results, for every kind of swap', async () => {
            const { results } = await suite.run([...command, ...inBand], { plant: 'no undo' });

            const leaked = results.flatMap(([, result]) => /wrong: (.*)/.exec(result)?.[1].split(', ') ?? []);
            assert.deepEqual(new Set(leaked), new Set(KINDS));
        });

        it('shows in the heap', async () => {
            const run = await suite.run([...command, ...inBand], { plant: 'kept fakes', measuresHeap: true });

            assert.ok(mostFakesOf(run) > MOST_FAKES);
            assert.ok(growthOf(run) - (await runnersGrowth()) > MOST_GROWTH);
        });
    });
}
