// Some code runs only in a real host. There the package is built with every mutant in it, and a variable turns one on.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { createProject, failureOf, runNode } from '../e2e/corners/hosts.mjs';
import { RUNS } from '../e2e/corners/runs.mjs';
import { entries, hostFiles } from '../scripts/entries.js';
import { root } from '../scripts/root.mjs';

/** Specs that need Jest itself, and the paths in `src/` whose mutants each is tried on. */
const UNDER_JEST = {
    'proxy/proxy-jest-module': ['proxy/proxy-jest-module', 'environment/host.'],
    'replace/swap-under-jest': ['slots/promisified-results', 'mock/members/promisified'],
    'replace/swap-timers': ['reflection/runner-fakes'],
};

const MOST_MS = 30_000;
const MOST_HITS = 1_000_000;

const projectRoot = () => resolve('corners/project');
const inPackage = file => join(projectRoot(), 'node_modules/mockswap', file);

/**
 * Goes before each bundle, and sets up what Stryker's switches read and write. The sandboxes of the hosts have no
 * `process`, or only a copy, but their console is made outside them.
 */
function connect(mostHits) {
    const { env, getBuiltinModule } = console.log.constructor('return process')();
    const { openSync, writeSync } = getBuiltinModule('node:fs');
    const file = env.MUTANT_COVERAGE && openSync(env.MUTANT_COVERAGE, 'a');
    const set = (counts, id, count) => {
        if (counts[id] === undefined) writeSync(file, `${id}\n`);
        counts[id] = count;
        return true;
    };
    const mutantCoverage = { static: file ? new Proxy({}, { set }) : {}, perTest: {} };
    globalThis.__stryker__ ??= { activeMutant: env.MUTANT, hitCount: 0, hitLimit: mostHits, mutantCoverage };
}

/** The loaders and plugins stay as they are, so that no mutant gets into the transform's cache. */
export async function prepareHosts() {
    createProject(resolve('corners'));
    const runTime = [...entries, ...hostFiles].filter(entry => !entry.node);
    const bundle = (format, list, options) =>
        build({
            entryPoints: list.map(entry => ({ in: entry.source, out: /([\w-]+)\.mjs$/.exec(entry.import.default)[1] })),
            outdir: inPackage('dist'),
            format,
            bundle: true,
            target: 'es2022',
            external: ['vitest', 'randexp'],
            banner: { js: `(${connect})(${MOST_HITS});` },
            tsconfigRaw: { compilerOptions: { strict: true, useDefineForClassFields: false } },
            supported: { 'regexp-unicode-property-escapes': false },
            minifyWhitespace: true,
            logLevel: 'error',
            ...options,
        });
    await bundle(
        'cjs',
        runTime.filter(entry => entry.require),
    );
    await bundle('esm', runTime, { splitting: true, outExtension: { '.js': '.mjs' } });
    const required = entries.filter(entry => entry.require);
    const config = {
        roots: ['spec'],
        testMatch: ['**/*.spec.js'],
        cacheDirectory: 'jest-cache',
        moduleNameMapper: Object.fromEntries(
            required.map(one => [`^${one.specifier}$`, inPackage(one.require.default)]),
        ),
        setupFiles: [join(root, 'scripts/expose-gc.js')],
        setupFilesAfterEnv: [inPackage('dist/jest.js')],
    };
    writeFileSync('jest.config.json', JSON.stringify(config));
}

async function failureUnderJest(spec, options) {
    const args = [join(root, 'node_modules/jest/bin/jest.js'), '--config=jest.config.json', '--ci', '--runInBand'];
    const { status, signal, stderr } = await runNode(
        [...args, '--runTestsByPath', `spec/${spec}.jest.spec.js`],
        options,
    );
    return status === 0 ? undefined : { message: stderr, signal };
}

/** To Stryker, each whole run of a host is one test. */
export const HOST_RUNS = [
    ...RUNS.filter(run => run.about).map(run => ({
        id: `${run.suite}, in ${run.host}`,
        about: run.about,
        run: options => failureOf(run, projectRoot(), options),
    })),
    ...Object.entries(UNDER_JEST).map(([spec, about]) => ({
        id: `${spec}, in jest`,
        about,
        run: options => failureUnderJest(spec, options),
    })),
];

/** What is wrong with a run, if anything is. A `signal` says that it was ended for taking too long. */
export function failureWith({ run }, mutantId) {
    return run({ env: { MUTANT: mutantId }, timeout: MOST_MS, killSignal: 'SIGKILL', bail: true });
}

/** The mutants that a run reaches, and its time once the caches are warm. It throws if the run fails. */
export async function measure(hostRun) {
    const file = resolve('coverage.txt');
    writeFileSync(file, '');
    const cold = await hostRun.run({ env: { MUTANT_COVERAGE: file } });
    const started = performance.now();
    const failure = cold ?? (await failureWith(hostRun, undefined));
    if (failure !== undefined) throw new Error(`With no mutant, ${hostRun.id} fails: ${failure.message}`);
    const ids = readFileSync(file, 'utf8').match(/\d+/g) ?? [];
    rmSync(file);
    return { timeSpentMs: performance.now() - started, coverage: Object.fromEntries(ids.map(id => [id, 1])) };
}
