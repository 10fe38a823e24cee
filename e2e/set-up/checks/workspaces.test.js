import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { assertPassed, CLOCK, project } from './project.js';
import { SWAPS } from './scenarios.js';

describe("withMockswap in pnpm's workspaces", () => {
    const RUNNERS = {
        jest: {
            file: 'jest.config.cjs',
            config: "module.exports = require('mockswap/config').withMockswap",
            root: "{ projects: ['<rootDir>/packages/app', { rootDir: 'packages/app', displayName: 'inline' }] }",
            imports: "const { swap } = require('mockswap'); const clock = require('@shop/clock/clock.js');",
        },
        vitest: {
            file: 'vitest.config.mjs',
            config: "import { withMockswap } from 'mockswap/config'; export default withMockswap",
            root: "{ test: { projects: ['packages/app', { test: { root: 'packages/app', name: 'inline' } }] } }",
            imports: `import { expect, it } from 'vitest'; import { swap } from 'mockswap';
                import * as clock from '@shop/clock/clock.mjs';`,
        },
    };
    for (const [runner, { file, config, root, imports }] of Object.entries(RUNNERS)) {
        it(`reaches inside a sibling, from a project in place and one with its own config, in ${runner}`, test => {
            const { run } = project(test, {
                'pnpm-workspace.yaml': "packages: ['packages/*']",
                'packages/clock/package.json': '{ "name": "@shop/clock", "version": "1.0.0" }',
                'packages/clock/clock.js': CLOCK['clock.js'],
                'packages/clock/clock.mjs': CLOCK['clock.mjs'],
                'packages/app/package.json': '{ "name": "app", "dependencies": { "@shop/clock": "workspace:*" } }',
                'packages/app/a.test.js': imports + SWAPS,
                [`packages/app/${file}`]: `${config}({});`,
                [file]: `${config}(${root});`,
            });
            const installed = run(
                'pnpm',
                'install',
                '--offline',
                '--store-dir=.store',
                '--config.update-notifier=false',
            );
            assert.equal(installed.code, 0, installed.output);
            assertPassed(run(runner), 4);
        });
    }
});

describe("the alias of ts-mocking-bird in npm's workspaces", () => {
    const page = readFileSync(new URL('../../../docs/migrating.md', import.meta.url), 'utf8');
    const [atRootAlone, steps, check] = [...page.matchAll(/(?<=```sh\n)npm [^`]*ts-mocking-bird[^`]*/g)].map(String);

    it("reaches each workspace by the manual's steps, and its check tells", test => {
        const { root } = project(test, {});
        cpSync(new URL('../on-ts-mocking-bird', import.meta.url), root, { recursive: true });
        cpSync(readFileSync('node_modules/.mockswap-tarball', 'utf8'), join(root, '../mockswap/mockswap-0.1.0.tgz'));
        const env = { ...process.env, npm_config_prefer_offline: 'true', npm_config_audit: 'false' };
        const follow = lines =>
            execSync(lines.trim().replaceAll('\n', ' && '), { cwd: root, env, stdio: 'pipe' }).toString();
        const copies = () => follow(check).match(/(?<=ts-mocking-bird@)\S+/g);

        follow(`npm ci\n${atRootAlone}`);
        assert.deepEqual(copies(), ['npm:mockswap@0.1.0', '1.3.4', '1.3.4']);

        follow(steps);
        assert.deepEqual(copies(), ['npm:mockswap@0.1.0']);
        for (const name of ['a', 'b']) {
            const required = createRequire(join(root, 'packages', name, 'package.json'));
            assert.equal(typeof required('@morgan-stanley/ts-mocking-bird').swap, 'function');
        }
    });
});
