// Runs the specs of the run-time against the packed package, under Jasmine, on each run-time.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, resolve } from 'node:path';
import { after, before, it } from 'node:test';
import { build } from 'esbuild';
import ts from 'typescript';
import { testOutcome } from '../../scripts/outcome.mjs';
import { root } from '../../scripts/root.mjs';
import { run } from '../../scripts/run.mjs';

/** These swap exports of compiled CommonJS, and here every spec is an ES module. */
const NEEDS_COMMONJS = /^(replace|compat\/replace-properties)\b/;
const { nodes, bun, deno } = JSON.parse(process.env.RUNTIMES);
const COMMANDS = {
    ...Object.fromEntries(Object.entries(nodes).map(([major, node]) => [`Node ${major}`, [node]])),
    Bun: [bun, 'run', '--no-install'],
    Deno: [deno, 'run', '--no-lock', '--cached-only', '--allow-read', '--allow-env'],
};
const out = resolve('.tmp');
const env = { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: join(out, 'deno'), DO_NOT_TRACK: '1' };

/** Writes a file of spec/, and all that it imports, as ES modules. No bundler: it would rename their functions. */
function compile(name) {
    const compilerOptions = { target: 'es2022', module: 'esnext', useDefineForClassFields: false };
    const { outputText } = ts.transpileModule(readFileSync(join(root, 'spec', `${name}.ts`), 'utf8'), {
        compilerOptions,
    });
    const linked = outputText.replace(/^(import .*')(\.[^']*)';$/gm, (_, start, path) => {
        const imported = posix.join(posix.dirname(name), path);
        if (!existsSync(join(out, `${imported}.mjs`))) compile(imported);
        return `${start}${path}.mjs';`;
    });
    mkdirSync(dirname(join(out, name)), { recursive: true });
    writeFileSync(join(out, `${name}.mjs`), linked);
}

before(async () => {
    rmSync(out, { recursive: true, force: true });
    const specs = readdirSync(join(root, 'spec'), { recursive: true })
        .map(file => file.replaceAll('\\', '/'))
        .filter(file => /^[^.]+\.spec\.ts$/.test(file) && !NEEDS_COMMONJS.test(file))
        .map(file => file.slice(0, -3))
        .sort();
    specs.forEach(compile);
    writeFileSync(join(out, 'specs.mjs'), specs.map(name => `import './${name}.mjs';\n`).join(''));
    const { esbuild } = createRequire(resolve('package.json'))('mockswap/plugin');
    const outfile = join(out, 'bundle.mjs');
    await build({ entryPoints: ['swap-clock.mjs'], bundle: true, format: 'esm', outfile, plugins: [esbuild()] });
});
after(() => rmSync(out, { recursive: true, force: true }));

for (const [name, [program, ...args]] of Object.entries(COMMANDS)) {
    it(`passes the specs on ${name}`, async test => {
        const outcome = testOutcome(await run(program, [...args, 'run-specs.mjs'], { cwd: process.cwd(), env }));

        assert.equal(outcome.failed, 0, outcome.output);
        test.diagnostic(`${outcome.passed} specs`);
    });

    it(`refuses a swap on an untransformed module with the fix for ${name}`, async () => {
        const { output } = await run(program, [...args, 'swap-clock.mjs'], { cwd: process.cwd(), env });

        assert.match(output, /MisuseError: Can't replace 'hour'/);
        assert.match(
            output,
            name.startsWith('Node') ? /node --import mockswap\/register/ : new RegExp(`${name} test.* --preload`, 'i'),
        );
    });

    it(`swaps in a bundle that was built with the plugin on ${name}`, async () => {
        const { output } = await run(program, [...args, join(out, 'bundle.mjs')], { cwd: process.cwd(), env });

        assert.equal(output.trim(), 'hour: 9');
    });
}
