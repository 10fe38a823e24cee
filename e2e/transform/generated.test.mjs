// For a longer run, or other programs: SEEDS=2-20 npm test -- e2e/transform:generated
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { bundlers, outputOf } from './bundling.mjs';
import { HOSTS, projectWith, run, writeTestFile } from './harness.mjs';
import { programFiles } from './programs.mjs';

const [first, last = first] = (process.env.SEEDS ?? '1').split('-').map(Number);
/** Programs for each seed. */
const count = 25;
const DRIVER = readFileSync(new URL('run-programs.mjs', import.meta.url), 'utf8');
const IMPORT = "import { runPrograms } from './run-programs.js';";

function inRunner(name) {
    const host = HOSTS[name];
    const limit = name === 'node:test' ? '' : ', 600_000';
    return {
        host,
        canAwait: host.project?.type !== 'commonjs',
        async print(project, hasTransform) {
            writeTestFile(
                project,
                host,
                'all.spec',
                `${IMPORT} it('runs', () => runPrograms(${hasTransform})${limit});`,
            );
            return (await run(project, host, { hasTransform })).output;
        },
    };
}

function inBundle(name, options) {
    // In one file, nothing is read from disk, so what has not loaded by the next timer never will.
    const patience = name === 'esbuild' && !options?.splitting ? 'globalThis.patience = 0;' : '';
    return {
        host: {},
        canAwait: true,
        async print(project, hasTransform) {
            project.write('entry.js', `${IMPORT} ${patience} runPrograms(${hasTransform});`);
            return outputOf(project.root, [await bundlers[name](project.root, 'entry.js', hasTransform, options)]);
        },
    };
}

const WAYS = {
    Node: inRunner('node:test'),
    Jest: inRunner('Jest with Babel'),
    'Jest in ESM mode': inRunner('Jest in ESM mode'),
    Vitest: inRunner('Vitest'),
    esbuild: inBundle('esbuild'),
    Rollup: inBundle('Rollup'),
};

function resultsIn(output) {
    const results = [...output.matchAll(/<result\|(p\d+)\|(.*?)\|>/g)];
    assert.equal(results.length, count, output.slice(-3000));
    return results.map(([, program, result]) => ({ program, ...JSON.parse(result) }));
}

for (let seed = first; seed <= last; seed++) {
    describe(`${count} programs from seed ${seed} run the same with the transform, and each swap is seen or reported`, () => {
        for (const [name, { host, canAwait, print }] of Object.entries(WAYS)) {
            it(`in ${name}`, async test => {
                const files = { ...programFiles({ seed, count, canAwait }), 'run-programs.js': DRIVER };
                const project = projectWith(test, host, files);

                const without = resultsIn(await print(project, false));
                const transformed = resultsIn(await print(project, true));

                assert.ok(
                    without.filter(({ uses }) => uses).length > count / 2,
                    'Most programs must run and use something.',
                );
                const differs = (result, at) => JSON.stringify(result) !== JSON.stringify(without[at]);
                assert.deepEqual(
                    transformed.filter(differs),
                    without.filter((_, at) => differs(transformed[at], at)),
                );
            });
        }
    });
}
