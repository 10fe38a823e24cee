import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { figures } from '../../matrix/harness/coverage.js';
import { addTestFiles, projectFor, Run, run, runToPass, writeSpec } from '../../matrix/harness/run.js';
import { angular } from '../hosts.js';

const TYPED = { noCheck: false, lib: ['es2022', 'dom'], types: ['vitest/globals', 'mockswap/vitest'] };

function appFor(test) {
    const project = projectFor(test, angular);
    cpSync(new URL('../angular-app', import.meta.url), join(project.root, 'src'), { recursive: true });
    project.configure({});
    return project;
}

describe("Angular's unit-test builder", () => {
    const app = { entry: 'src/*.spec.ts', sources: 'src' };

    it("replaces a function, a service and a child, with types, under the user's own Vitest config", async test => {
        const project = appFor(test);
        project.write('vitest-base.config.ts', "export default { test: { setupFiles: ['./own.js'] as string[] } };");
        project.write('own.js', "console.log('<result|own|yes|>');");
        const flags = ['--no-watch', '--runner-config'];

        const { output, results } = await runToPass(project, angular, { ...app, flags, compilerOptions: TYPED });

        assert.match(output, /Tests {2}3 passed/);
        assert.deepEqual(results, { own: 'yes' });
    });

    it("does the same with zone.js, and with TypeScript's own output", async test => {
        const settings = { ...app, build: { polyfills: ['zone.js'] }, compilerOptions: { isolatedModules: false } };

        assert.match((await runToPass(appFor(test), angular, settings)).output, /Tests {2}3 passed/);
    });

    it("covers the project's functions, also those that nothing imports, and no generated code", async test => {
        const project = projectFor(test, angular);
        project.write(
            'vitest-base.config.js',
            "export default { test: { coverage: { reportsDirectory: 'coverage' } } };",
        );
        writeSpec(project, angular, ['unswapped']);
        const options = { runnerConfig: true, coverage: true, coverageReporters: ['json-summary'] };

        const found = await figures(project, angular, { ...addTestFiles(project, angular), test: options });

        assert.match(found['checkout.ts'], /functions 1\/3/);
        assert.match(found['rates.cjs'], /functions 2\/2/);
        assert.match(found['users.ts'], /lines 3\/3/);
        assert.doesNotMatch(Object.keys(found).join(), /generated|mockswap/);
    });

    it('sees an edit in watch mode', async test => {
        const project = projectFor(test, angular);
        writeSpec(project, angular, ['names']);
        const edit = () => project.write('app/prices.ts', 'let added; export function total(cents: number) {}');
        const watching = new Run(project, angular, { flags: ['--watch'] });
        try {
            await watching.waitFor(/round,total/);
            await watching.waitFor(/added,total/, edit);
        } finally {
            await watching.stop();
        }
    });

    const REFUSED = {
        'Karma as the runner': [{ runner: 'karma' }, /runs the tests with Vitest, but "runner" is "karma"/],
        'a runnerConfig that is not there': [
            { runnerConfig: 'no.ts' },
            /"runnerConfig" names .*no\.ts, which does not/,
        ],
        'an option that Angular lacks': [{ coverag: true }, /must NOT have additional properties\(coverag\)/],
    };
    for (const [name, [options, message]] of Object.entries(REFUSED)) {
        it(`refuses ${name}`, async test => {
            const { code, output } = await run(projectFor(test, angular), angular, { test: options });

            assert.notEqual(code, 0);
            assert.match(output, message);
        });
    }
});
