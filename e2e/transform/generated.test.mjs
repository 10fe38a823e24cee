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
        forgetsToAwait: name === 'esbuild',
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

/** esbuild by itself doesn't await an `export *` of a module that awaits, so its order is then no measure of ours. */
function withoutWrongOrders(results, files) {
    return results.map(result => {
        const texts = Object.keys(files).flatMap(file => (file.startsWith(`${result.program}/`) ? files[file] : []));
        const has = code => texts.some(text => text.includes(code));
        return has('export *') && has('await null') ? { ...result, steps: undefined } : result;
    });
}

for (let seed = first; seed <= last; seed++) {
    describe(`${count} programs from seed ${seed} run the same with the transform, and each swap is seen or reported`, () => {
        for (const [name, { host, canAwait, forgetsToAwait, print }] of Object.entries(WAYS)) {
            it(`in ${name}`, async test => {
                const files = { ...programFiles({ seed, count, canAwait }), 'run-programs.js': DRIVER };
                const project = projectWith(test, host, files);

                const resultsOf = async hasTransform => {
                    const results = resultsIn(await print(project, hasTransform));
                    return forgetsToAwait ? withoutWrongOrders(results, files) : results;
                };

                const without = await resultsOf(false);
                const transformed = await resultsOf(true);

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
