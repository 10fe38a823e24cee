import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { testFileOf } from '../cases/run.js';
import { hosts } from '../harness/hosts.js';
import { projectFor, run, runToPass } from '../harness/run.js';

const FILES = {
    'named.js': "export { camelCase } from 'change-case';",
    'star.js': "export * from 'change-case';",
    'user.js': `
        import { camelCase } from './named.js';
        import { camelCase as starred } from './star.js';
        export const names = () => [camelCase('a b'), starred('a b')].join();`,
};

const SPEC = `
    import * as cases from 'change-case';
    import * as named from './named.js';
    import { names } from './user.js';
    for (const [name, target] of Object.entries({ 'on the package': cases, 'on the barrel': named })) {
        it(name, () => {
            let result;
            try {
                const swapped = swap(target, { camelCase: () => 'fake' });
                result = names();
                swapped.restore();
            } catch (error) {
                result = error.message;
            }
            assert.equal(names(), 'aB,aB');
            console.log(['<result', name, result, '>'].join('|'));
        });
    }`;

const REACHED = { 'on the package': 'fake,fake', 'on the barrel': 'fake,fake' };

function start(test, host) {
    const project = projectFor(test, host);
    project.configure({});
    for (const [file, text] of Object.entries(FILES)) project.write(file, text);
    project.write('all.spec.js', (host.lacksIt ? "import { it } from 'node:test';" : '') + testFileOf(SPEC));
    return project;
}

describe('a swap on an ES package that a project file re-exports', { concurrency: 2 }, () => {
    for (const name of ['Vitest', 'webpack, development']) {
        it(`reaches that file's importers in ${name}`, async test => {
            assert.deepEqual((await runToPass(start(test, hosts[name]), hosts[name])).results, REACHED);
        });
    }

    for (const name of ['node:test', 'Rspack', 'esbuild']) {
        it(`gives advice that works in ${name}`, async test => {
            const project = start(test, hosts[name]);

            const { output, results } = await run(project, hosts[name]);

            assert.match(output, /misses some files: named\.js re-exports it from change-case/);
            assert.match(output, /misses some files: star\.js re-exports it from change-case/);
            project.configure(JSON.parse(`{${/"packages": .*/.exec(results['on the barrel'])[0]}}`));
            assert.deepEqual((await runToPass(project, hosts[name])).results, REACHED);
        });
    }
});
