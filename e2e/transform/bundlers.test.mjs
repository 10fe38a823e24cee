import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bundlers, outputOf } from './bundling.mjs';
import { addTestFiles, HOSTS, projectWith, runToPass, writeSpec } from './harness.mjs';

async function printed({ root }, name, entry, hasTransform, options) {
    return outputOf(root, [await bundlers[name](root, entry, hasTransform, options)], { NODE_ENV: 'staging' });
}

describe("esbuild's output prints the same with the plugin as without", () => {
    const files = {
        'main.tsx': `
            import { describe } from './traits';
            const React = { createElement: (tag: string) => (console.log('made', tag), tag) };
            const h = (tag: string) => 'h ' + tag;
            <p />;
            DEBUG: console.log('labelled');
            console.log(<b />, describe());`,
        'traits.ts': `
            const inner = () => 1;
            class Box { size_?: number; static #count = 1; static count = () => Box.#count; }
            export function describe() {
                const inner = () => 2;
                return [process.env.NODE_ENV, inner.name, Object.keys(new Box()), Box.count(), typeof import.meta.url];
            }
            inner();`,
    };
    const OPTIONS = {
        'for Node': {},
        'for a browser': { platform: 'browser' },
        'minified for a browser': { platform: 'browser', minify: true, keepNames: true },
        'with define': { define: { 'process.env.NODE_ENV': '"defined"' } },
        'with keepNames': { keepNames: true },
        'with an old target': { target: 'es2017' },
        'with dropLabels and mangleProps': { dropLabels: ['DEBUG'], mangleProps: /_$/, keepNames: true },
        'with options for JSX': { jsxFactory: 'h', jsxSideEffects: true },
        'with jsxSideEffects': { jsxSideEffects: true },
        'with tsconfigRaw': { tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } } },
    };
    for (const [name, options] of Object.entries(OPTIONS)) {
        it(name, async test => {
            const project = projectWith(test, {}, files);
            // Without `keepNames`, a bundler is free to rename.
            const print = async hasTransform =>
                (await printed(project, 'esbuild', 'main.tsx', hasTransform, options)).replace(
                    options.keepNames ? /^$/ : /inner\d*/,
                    '',
                );

            const without = await print(false);

            assert.match(without, /'(staging|development|production|defined)'/);
            assert.equal(await print(true), without);
        });
    }
});

describe('a module that import() loads', () => {
    const files = {
        'db.js': "const row = await Promise.resolve('real'); export const query = () => row;",
        'repo.js': "import { query } from './db.js'; const tag = () => '#'; export const find = () => tag() + query();",
        'barrel.js': "export * from './repo.js'; export { query as ask } from './db.js';",
        'set-up.js': "import './db.js'; globalThis.runs = (globalThis.runs ?? 0) + 1;",
        'main.js': `
            import { internals, restoreAll, swap } from 'mockswap';
            const [repo, db, barrel] = [await import('./repo.js'), await import('./db.js'), await import('./barrel.js')];
            const seen = [repo.find()];
            swap(db, { query: () => 'fake' });
            swap(internals(repo), { tag: () => '@' });
            seen.push(repo.find());
            swap(barrel, { ask: () => 'asked' });
            seen.push(barrel.find());
            restoreAll();
            await import('./set-up.js');
            console.log(...seen, repo.find(), globalThis.runs);`,
    };
    const BUILDS = {
        'esbuild, in one file': ['esbuild'],
        'esbuild, with code splitting': ['esbuild', { splitting: true }],
        'Rollup, with code splitting': ['Rollup'],
    };
    for (const [title, [name, options]] of Object.entries(BUILDS)) {
        it(`runs, with a top-level await behind it, and can be swapped: ${title}`, async test => {
            const project = projectWith(test, {}, files);

            assert.equal(await printed(project, name, 'main.js', true, options), '#real @fake @asked #real 1');
        });
    }
});

describe("an ES bundle of esbuild's, in one file", () => {
    it('runs a cycle that awaits and goes through a barrel, and refuses a swap on that barrel alone', async test => {
        const project = projectWith(
            test,
            {},
            {
                'db.js': `
                    import { ask } from './barrel.js';
                    await null;
                    export const query = () => 'real', find = () => ask();`,
                'barrel.js': "export { query as ask } from './db.js';",
                'main.js': `
                    import { swap } from 'mockswap';
                    const [db, barrel] = [await import('./db.js'), await import('./barrel.js')];
                    swap(db, { query: () => 'fake' });
                    try { swap(barrel, { ask: () => 'asked' }); } catch (error) { console.log(db.find(), error.name); }`,
            },
        );

        assert.equal(await printed(project, 'esbuild', 'main.js', true), 'fake MisuseError');
    });

    it('warns of a read at load time through the namespace of a barrel that renames', async test => {
        const project = projectWith(
            test,
            {},
            {
                'db.js': "export const query = () => 'real';",
                'barrel.js': "export { query as ask } from './db.js';",
                'repo.js': "import * as barrel from './barrel.js'; export const table = [barrel.ask];",
                'main.js': `
                    import { swap } from 'mockswap';
                    import * as db from './db.js';
                    import './repo.js';
                    swap(db, { query: () => 'fake' }).restore();`,
            },
        );

        assert.match(await printed(project, 'esbuild', 'main.js', true), /'query' came too late for repo\.js:1,/);
    });
});

it("the matrix's scenarios hold in an ES bundle of esbuild's, whose modules don't import themselves", async test => {
    const project = projectWith(test, HOSTS.esbuild, {});
    const banner = "import { createRequire as $r } from 'node:module'; const require = $r(import.meta.url);";
    const asModule = `format: 'esm', banner: { js: ${JSON.stringify(banner)} }, $&`;
    project.write(
        'esbuild.mjs',
        project.read('esbuild.mjs').replace('bundle.cjs', 'bundle.mjs').replace('bundle: true', asModule),
    );
    writeSpec(project, HOSTS.esbuild, ['kinds', 'packages', 'imported', 'limits', 'dependencies']);

    const { results } = await runToPass(project, HOSTS.esbuild, addTestFiles(project, HOSTS.esbuild));

    assert.match(project.read('out/bundle.mjs'), /self: void 0/);
    assert.deepEqual([results['on barrel'], results.private, results.reload], ['yes', 'yes', 'yes']);
});
