import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { figures } from '../../matrix/harness/coverage.js';
import { projectFor, Run, runToPass, writeSpec, writeTestFile } from '../../matrix/harness/run.js';
import { browser } from '../hosts.js';

const INSIDE_ROUTER = `import { swap } from 'mockswap';
import * as router from 'react-router';
import { scenario, sees } from './check';

// \`resolvePath\` calls \`parsePath\`, inside the package.
const read = () => router.resolvePath('/real').pathname;
it(...scenario('inside', () => sees(read, () => swap(router, { parsePath: () => ({ pathname: '/fake' }) }), '/fake', '/real')));`;

const MOCKS_RATES = `import { Mock } from 'mockswap';
import { scenario } from './check';
import * as rates from './mocked/rates';
import { told } from '@app/told';

Mock.module(rates, { currency: () => 'fake' });
it(...scenario('told', told));`;

describe("Vitest's browser mode", () => {
    it('reaches inside react-router, whose own dependencies are CommonJS', async test => {
        const project = projectFor(test, browser);
        project.configure({ packages: ['react-router'] });
        writeTestFile(project, browser, 'all.spec', INSIDE_ROUTER);

        assert.deepEqual((await runToPass(project, browser)).results, { inside: 'yes' });
    });

    for (const [coverage, statements] of Object.entries({ istanbul: 2, v8: 1 })) {
        it(`has the same ${coverage} coverage as without the transform, and ${statements} statements in a default export`, async test => {
            const project = projectFor(test, browser);
            // It imports CommonJS.
            project.write('app/mixed.ts', 'export const figures = () => String(20);\n');
            writeSpec(project, browser, ['unswapped']);

            const without = await figures(project, browser, { coverage, hasTransform: false });

            const transformed = await figures(project, browser, { coverage });

            assert.match(without['checkout.ts'], /functions 1\/3/);
            assert.ok(transformed['unswapped.ts'].includes(`statements ${statements}/${statements}`));
            const ofApp = all => ({ ...all, 'unswapped.ts': undefined, total: undefined });
            assert.deepEqual(ofApp(transformed), ofApp(without));
        });
    }

    it('sees in watch mode that a file has come to import a mocked module', async test => {
        const project = projectFor(test, browser);
        writeTestFile(project, browser, 'all.spec', MOCKS_RATES);
        const edit = () => project.write('app/told.ts', "export { currency as told } from '../mocked/rates';");
        const watching = new Run(project, browser, { isWatching: true });
        try {
            await watching.waitFor(/told\|real/);
            await watching.waitFor(/told\|fake/, edit);
        } finally {
            await watching.stop();
        }
    });
});
