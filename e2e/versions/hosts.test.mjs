// Runs the scenarios in each host that the project in the working directory has, on the Node that runs this file.
import assert from 'node:assert/strict';
import {
    cpSync,
    mkdtempSync,
    readFileSync,
    readdirSync,
    realpathSync,
    rmSync,
    symlinkSync,
    writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { testOutcome } from '../../scripts/outcome.mjs';
import { root } from '../../scripts/root.mjs';
import { runOrThrow } from '../../scripts/run.mjs';

const OWN = join(root, 'e2e', 'versions', 'scenarios');
const { devDependencies: versions } = JSON.parse(readFileSync('package.json', 'utf8'));
const major = name => parseInt(versions[name] ?? '0');
const node = parseInt(process.versions.node);

// The harness of e2e/matrix uses the packages beside it, so a copy of it is put beside this project's.
const parent = realpathSync(mkdtempSync(join(tmpdir(), 'mockswap-versions-')));
const matrix = join(parent, 'matrix');
after(() => rmSync(parent, { recursive: true, force: true }));
cpSync(join(root, 'e2e', 'matrix'), matrix, { recursive: true, filter: path => !path.endsWith('node_modules') });
symlinkSync(resolve('node_modules'), join(matrix, 'node_modules'), 'junction');
// For the TypeScript that the harness strips types with.
symlinkSync(join(root, 'node_modules'), join(parent, 'node_modules'), 'junction');
const { hosts } = await import(pathToFileURL(join(matrix, 'harness', 'hosts.js')));
const { projectFor, run, writeSpec } = await import(pathToFileURL(join(matrix, 'harness', 'run.js')));

/** The number of tests in each file of scenarios/ that needs a runner entry. */
const IN_ANY_RUNNER = { matchers: 2, undo: 4, 'on-purpose': 2 };
const IN_VITEST = { ...IN_ANY_RUNNER, 'jest-protocol': 1, scoped: 2, concurrent: 5 };
const IN_JEST = { ...IN_VITEST, 'proxy-jest-module': 2 };

const jest = { entry: '\\.spec\\.[jt]s$' };
const jasmine = hosts['Jasmine on Node'];
const jasmineWith = (...flags) => ({
    ...jasmine,
    // Jasmine 4 takes `--require=mockswap/register` for a file, so there the helper imports it.
    args: settings => [
        ...jasmine.args({ ...settings, hasTransform: major('jasmine') > 4 }),
        '--helper=helper.js',
        ...flags,
    ],
});
const inJasmine = { of: 'jasmine', specs: IN_ANY_RUNNER, settings: { entry: '*.spec.js' } };
const tsJest = {
    isolatedModules: true,
    tsconfig: { module: 'commonjs', moduleResolution: 'node', allowJs: true },
};

/** For each host of the matrix: the package that gives its version, and what it runs beyond the matrix's scenarios. */
const CASES = {
    'Jest with Babel': { of: 'jest', specs: IN_JEST, settings: jest },
    'Jest with ts-jest': {
        of: 'jest',
        when: major('ts-jest') > 0,
        specs: IN_JEST,
        // ts-jest 28 takes its options only from there.
        settings: { ...jest, ...(major('ts-jest') === 28 && { overrides: { globals: { 'ts-jest': tsJest } } }) },
    },
    'Jest in ESM mode': { of: 'jest', when: major('jest') >= 29, specs: IN_VITEST, settings: jest },
    Jasmine: { ...inJasmine, host: jasmineWith() },
    'Jasmine in parallel mode': { ...inJasmine, when: major('jasmine') >= 5, host: jasmineWith('--parallel=2') },
    Vitest: {
        of: 'vitest',
        when: major('vitest') < 5 || node >= 22,
        specs: IN_VITEST,
        settings: { entry: '*.spec.js' },
    },
    'webpack, development': { of: 'webpack' },
    'webpack, production': { of: 'webpack' },
    Mocha: { of: 'mocha' },
    'node:test': { of: 'mocha', title: 'node:test' },
};

for (const [name, { of, when = true, host = hosts[name], specs = {}, settings, title }] of Object.entries(CASES)) {
    if (versions[of] === undefined || !when) continue;

    it(`holds in ${title ?? `${name} (${versions[of]})`}, on Node ${process.versions.node}`, async test => {
        const project = projectFor(test, host);
        for (const file of readdirSync(OWN)) {
            const [stem, kind] = file.split('.');
            if (kind !== 'spec' || stem in specs)
                project.writeSource(file.slice(0, -3), readFileSync(join(OWN, file), 'utf8'));
        }
        project.write(
            'helper.js',
            `${major('jasmine') === 4 ? "import 'mockswap/register';" : ''}import 'mockswap/jasmine';`,
        );
        if (major('webpack') === 4) {
            const adapt = `require(${JSON.stringify(join(root, 'e2e', 'versions', 'jest-27', 'for-webpack-4.cjs'))})`;
            project.write('webpack.config.cjs', `${project.read('webpack.config.cjs')}\n${adapt}(module.exports);`);
        }
        const commonJs = host.runsCommonJs ? ['commonjs/scenarios.cjs'] : [];
        writeSpec(project, host, ['kinds', 'packages', 'mocks', ...commonJs]);

        const ended = await run(project, host, settings);

        const { results, output } = ended;
        const scenarios = Object.values(results).filter(result => result === 'yes').length;
        assert.ok(scenarios >= 18, output);
        const knownFailures = specs['on-purpose'] ? ['on purpose', 'Expected send to be called once'] : [];
        const passes = Object.values(specs).reduce((sum, count) => sum + count, scenarios - knownFailures.length);
        const outcome = testOutcome(ended, { passes, knownFailures });
        assert.equal(outcome.failed, 0, outcome.output);
        assert.doesNotMatch(output, /warning|deprecat/i);
        if (specs['on-purpose']) assert.equal(results['after the failures'], 'It is 15');
        // Jest 27 starts concurrent tests while the file loads, so what they swap counts as the file's.
        const left = of === 'jest' && major('jest') === 27 ? 'It is 9, Lunch is at 13' : 'It is 15, Lunch is at 12';
        if (specs.concurrent) assert.equal(results['after concurrent tests'], left);
    });
}

// The types don't depend on Node, so one is enough. Jest 27's `expect` has none that can be added to.
const EXPECTS = node === 24 && major('jest') > 27 ? { jest: '@jest/globals', vitest: 'vitest' } : {};

for (const [runner, from] of Object.entries(EXPECTS).filter(([name]) => versions[name])) {
    it(`types the matchers on the expect of ${from} ${versions[runner]}`, async () => {
        const all = readFileSync(join(root, 'e2e', 'versions', 'typescript', 'src', 'matchers.ts'), 'utf8');
        // Jest 28's `expect` doesn't pass on its subject's type, so any arguments compile.
        const matchers = runner === 'jest' && major('jest') === 28 ? all.replace(/.*: the argument is .*/g, '') : all;
        writeFileSync(join(matrix, 'matchers.mts'), `import { expect } from '${from}';${matchers}`);
        const compilerOptions = { strict: true, module: 'node16', skipLibCheck: true, types: [`mockswap/${runner}`] };
        writeFileSync(join(matrix, 'types.json'), JSON.stringify({ compilerOptions, files: ['matchers.mts'] }));

        await runOrThrow('tsc', ['-p', 'types.json', '--noEmit'], { cwd: matrix });
    });
}
