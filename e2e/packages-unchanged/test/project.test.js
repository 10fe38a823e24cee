import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { build } from 'esbuild';
import { intercept, internals } from 'mockswap';
import { esbuild } from 'mockswap/plugin';
import { write } from './scratch.js';

let bundles = 0;

/** Bundles the files with the plugin, and gives the code and each file's namespace. */
async function bundle(project, names, { options, plugin = esbuild, ...rest } = {}) {
    const contents = `${names.map((name, n) => `import * as m${n} from './${name}';`).join('')} export default [${names.map((_, n) => `m${n}`)}];`;
    const outfile = project.path(`plain/${++bundles}.mjs`);
    const stdin = { contents, resolveDir: project.path('') };
    const plugins = [plugin(options)];
    await build({
        stdin,
        absWorkingDir: project.path(''),
        outfile,
        bundle: true,
        format: 'esm',
        plugins,
        logLevel: 'silent',
        ...rest,
    });
    return { outfile, modules: (await project.import(`plain/${bundles}.mjs`)).default };
}

const manifest = mockswap => JSON.stringify({ mockswap });

function isTransformed(module) {
    try {
        return 'a' in internals(module);
    } catch (error) {
        assert.equal(error.name, 'MisuseError');
        return false;
    }
}

describe('the config', () => {
    const FILES = {
        root: 'root.js',
        src: 'src/a.js',
        deep: 'src/deep/b.ts',
        dot: 'src/.hidden/c.js',
        route: 'app/[id]/(group)/d.js',
        dep: 'node_modules/dep/index.js',
        scoped: 'node_modules/@scope/dep/index.js',
        nested: 'node_modules/dep/node_modules/other/index.js',
    };
    const choices = [
        [{}, 'root src deep dot route'],
        [{ include: ['src/**'] }, 'src deep dot'],
        [{ include: ['./src/'] }, 'src deep dot'],
        [{ include: ['src\\deep'] }, 'deep'],
        [{ include: ['.'] }, 'root src deep dot route'],
        [{ include: ['src/*.{js,ts}', 'root.js'] }, 'root src'],
        [{ include: ['src/**', '!src/deep/**'] }, 'src dot'],
        [{ include: ['app/[id]/(group)/d.js'] }, 'route'],
        [{ include: [], intercept: ['root.js'] }, 'root'],
        [{ exclude: ['**/*.ts', 'app'] }, 'root src dot'],
        [{ include: [], packages: ['dep'] }, 'dep'],
        [{ include: [], packages: ['@scope/*', 'other'] }, 'scoped nested'],
    ];
    const sources = Object.fromEntries(Object.values(FILES).map(name => [name, 'export const a = {};']));
    const chosen = async (config, options) => {
        const project = write({ ...sources, 'package.json': manifest(config) });
        const { modules } = await bundle(project, Object.values(FILES), { options });
        return Object.keys(FILES)
            .filter((_, n) => isTransformed(modules[n]))
            .join(' ');
    };
    for (const [config, expected] of choices)
        it(`${JSON.stringify(config)} chooses: ${expected}`, async () => assert.equal(await chosen(config), expected));

    it("gives way to a plugin's options, key by key", async () => {
        assert.equal(await chosen({ include: ['app'], packages: ['dep'] }, { include: ['root.js'] }), 'root dep');
    });

    const mistakes = [
        [
            manifest({ inclde: [] }),
            /Unknown key "inclde" in the "mockswap" key of .*live.package\.json\. Did you mean 'include'/,
        ],
        [manifest({ packages: 'zod' }), /"packages" in .*package\.json must be a list of strings, but is 'zod'/],
        [manifest({ exclude: [1] }), /"exclude" in .*package\.json must be a list/],
        [manifest(true), /Expected an object .*package\.json, but got true/],
        ['{ "mockswap": ', /package\.json: .*\nMake it valid JSON/],
    ];
    for (const [text, message] of mistakes) {
        it(`names the key and the file for ${text}`, () =>
            assert.rejects(bundle(write({ 'package.json': text }), []), message));
    }

    it('names the plugin for a wrong option', () => {
        assert.throws(() => esbuild({ package: [] }), /"package" in the options of mockswap's esbuild\(\) plugin/);
        assert.throws(
            () => esbuild({ include: [/src/] }),
            /"include" .* must be a list of strings, but is \[\/src\/\]/,
        );
    });
});

describe('the cache', () => {
    const CACHE = 'node_modules/.cache/mockswap';
    const start = () => write({ 'package.json': manifest({}), 'a.js': 'export const a = () => String(1);' });
    const entryOf = project => project.path(`${CACHE}/${readdirSync(project.path(CACHE))[0]}`);
    const run = async (project, options) => {
        const [module] = (await bundle(project, ['a.js'], options)).modules;
        assert.ok(isTransformed(module));
        return module;
    };

    it('is used while nothing has changed', async () => {
        const project = start();
        await run(project);
        const { ino, mtimeMs } = statSync(entryOf(project));
        await run(project);
        assert.deepEqual([statSync(entryOf(project)).ino, statSync(entryOf(project)).mtimeMs], [ino, mtimeMs]);
    });

    it('sees an edit and a change of config, and keeps one entry for the file', async () => {
        const project = start();
        await run(project);
        writeFileSync(project.path('a.js'), 'export const a = () => String(2);');
        assert.equal((await run(project)).a(), '2');
        const module = await run(project, { options: { intercept: ['a.js'] } });
        intercept(module, 'a', 'String').mockReturnValue('fake');
        assert.deepEqual([module.a(), readdirSync(project.path(CACHE)).length], ['fake', 1]);
    });

    it("doesn't serve another version of mockswap", async () => {
        const project = start();
        await run(project);
        const before = readFileSync(entryOf(project), 'utf8');
        const copy = project.path('node_modules/mockswap');
        cpSync(fileURLToPath(new URL('../../node_modules/mockswap', import.meta.url)), copy, { recursive: true });
        appendFileSync(`${copy}/dist/plugin.js`, '// The next version.\n');
        await run(project, { plugin: project.require('node_modules/mockswap/dist/plugin.js').esbuild });
        assert.notEqual(readFileSync(entryOf(project), 'utf8'), before);
    });

    const damages = {
        empty: entry => writeFileSync(entry, ''),
        'cut short': entry => writeFileSync(entry, readFileSync(entry).subarray(0, 100)),
        altered: entry => writeFileSync(entry, readFileSync(entry, 'utf8').replace('String(1)', 'String(9)')),
        'a folder': entry => (rmSync(entry), mkdirSync(entry)),
    };
    for (const [name, damage] of Object.entries(damages)) {
        it(`only costs time where an entry is ${name}`, async () => {
            const project = start();
            await run(project);
            damage(entryOf(project));
            assert.deepEqual([(await run(project)).a(), readdirSync(project.path(CACHE)).length], ['1', 1]);
        });
    }

    it("only costs time where it can't be written", async () => {
        const project = start();
        // Root may write anywhere, but not below a file.
        writeFileSync(project.path('node_modules'), '');
        assert.equal((await run(project)).a(), '1');
    });

    it('serves processes that fill it at the same time', async () => {
        const names = Array.from({ length: 20 }, (_, n) => `m${n}.cjs`);
        const project = write({
            'package.json': manifest({}),
            ...Object.fromEntries(names.map(name => [name, 'const a = 1; module.exports = {};'])),
            'main.cjs': `const { internals } = require('mockswap');
                console.log(${JSON.stringify(names)}.reduce((sum, name) => sum + internals(require('./' + name)).a, 0));`,
        });
        const node = () =>
            promisify(execFile)(process.execPath, ['--import', 'mockswap/register', 'main.cjs'], {
                cwd: project.path(''),
            });
        const runs = await Promise.all([node(), node(), node()]);
        assert.deepEqual(
            [runs.map(({ stdout }) => stdout.trim()), readdirSync(project.path(CACHE)).length],
            [['20', '20', '20'], 21],
        );
    });
});

describe('the source map', () => {
    const LINES = [
        'const id = x => x;',
        'export',
        "default class { static a = id('first'); }",
        "export const a = () => id(id('second')) + 'third';",
    ];
    for (const [name, lineEnd] of [
        ['a.js', '\n'],
        ['a.js', '\r\n'],
        ['a.js', '\r'],
        ['a.js', '\u2028'],
        ['a.ts', '\n'],
    ]) {
        it(`leads to each line and column of ${name} with ${escape(lineEnd)}, where the transform moves text`, async () => {
            const project = write({ 'package.json': manifest({ intercept: [name] }), [name]: LINES.join(lineEnd) });
            const { outfile } = await bundle(project, [name], { sourcemap: true });
            const lines = readFileSync(outfile, 'utf8').split('\n');
            const map = new TraceMap(readFileSync(`${outfile}.map`, 'utf8'));
            const positions = ['"first"', '"second"', '"third"'].map(text => {
                const at = lines.findIndex(line => line.includes(text));
                const { source, line, column } = originalPositionFor(map, {
                    line: at + 1,
                    column: lines[at].indexOf(text),
                });
                return `${source}:${line}:${column}`;
            });
            assert.deepEqual(positions, [`../${name}:3:30`, `../${name}:4:29`, `../${name}:4:42`]);
        });
    }
});
