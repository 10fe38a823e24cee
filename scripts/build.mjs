import { createHash } from 'node:crypto';
import {
    chmodSync,
    cpSync,
    existsSync,
    mkdirSync,
    readFileSync,
    readdirSync,
    rmSync,
    statSync,
    writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { build, transform } from 'esbuild';
import { command, entries, hostFiles } from './entries.js';
import { withLock } from './lock.mjs';
import { syncManifests } from './manifest.mjs';
import { root, scratch } from './root.mjs';
import { runOrThrow } from './run.mjs';

const INPUTS = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json'];
const STAMP = join(scratch, 'built-from');

await withLock('build', async () => {
    await syncManifests();
    const inputs = hashInputs();
    const outputs = entries.map(entry => join(root, entry.stub ?? 'dist'));
    if ([STAMP, ...outputs].every(existsSync) && readFileSync(STAMP, 'utf8') === inputs) return;

    for (const path of [STAMP, ...outputs]) rmSync(path, { recursive: true, force: true });
    await Promise.all([
        runOrThrow('tsc', ['-p', 'tsconfig.build.json']),
        ...[...entries, ...hostFiles].flatMap(entry => [
            entry.node ? passOn(entry) : !entry.split && bundle(entry, 'esm', entry.import.default),
            entry.require && bundle(entry, 'cjs', entry.require.default),
        ]),
        bundleTogether([...entries, ...hostFiles].filter(entry => entry.split)),
        bundle(command, 'cjs', command.file),
    ]);
    chmodSync(join(root, command.file), 0o755);
    entries.forEach(writeModuleDeclarations);
    entries.filter(entry => entry.stub).forEach(writeStub);
    writeFileSync(STAMP, inputs);
});

function hashInputs() {
    const below = folder => readdirSync(join(root, folder), { recursive: true }).map(file => join(folder, file));
    const hash = createHash('sha256');
    for (const file of [...INPUTS, ...below('src'), ...below('scripts')].sort()) {
        const path = join(root, file);
        if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(`${file}\0`).update(readFileSync(path));
    }
    return hash.digest('hex');
}

/** One self-contained file. Copies share their state through `globalThis`, so entries may repeat each other's code. */
async function bundle(entry, format, file) {
    await compile(entry, { entryPoints: [entry.source], format, outfile: file });
}

/** Two ES modules, whose common code is in a third beside them. */
async function bundleTogether(list) {
    const entryPoints = list.map(entry => ({ in: entry.source, out: basename(entry.import.default, '.mjs') }));
    await compile(
        { external: list.flatMap(entry => entry.external ?? []) },
        {
            entryPoints,
            format: 'esm',
            splitting: true,
            chunkNames: 'shared',
            outdir: 'dist',
            outExtension: { '.js': '.mjs' },
        },
    );
}

async function compile({ node, external }, options) {
    const target = node ? 'node20' : 'es2019';
    const { outputFiles, warnings } = await build({
        ...options,
        absWorkingDir: root,
        bundle: true,
        target,
        ...(node
            ? { platform: 'node', packages: 'external' }
            : { platform: 'neutral', mainFields: ['module', 'main'], external }),
        // Only this drops every comment. The second pass lays the code out again, for readable stack traces.
        minifyWhitespace: true,
        // V8 checks such a literal as it parses the file, which loads Unicode's tables.
        supported: { 'regexp-unicode-property-escapes': false },
        write: false,
    });
    if (warnings.length > 0) throw new Error(`esbuild warned about ${outputFiles[0].path}.`);
    for (const { path, text } of outputFiles) {
        const code = asAscii(safeToMinify((await transform(text, { target })).code));
        // With no import and no export, tools take a file for CommonJS.
        const isBare = options.format === 'esm' && !/^(import|export)\b/m.test(code);
        write(relative(root, path), isBare ? `${code}export {};\n` : code);
    }
}

/** One other character makes Node decode and keep the whole file in two bytes each. esbuild leaves those in patterns. */
function asAscii(code) {
    return code.replace(/[\u0080-\uffff]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** webpack 5.114's minifier turns esbuild's form of `x ??= y` into `x??x=y`, which doesn't parse. */
function safeToMinify(code) {
    return code.replace(/(?<![\w$.])([\w$]+) != null \? \1 : \1 = /g, '$1 = $1 != null ? $1 : ');
}

/** The ES module of a Node-only entry. An `import` of the bundle would start Node's CommonJS lexer, which takes longer. */
async function passOn(entry) {
    const options = { absWorkingDir: root, entryPoints: [entry.source], format: 'esm', metafile: true, write: false };
    const names = Object.values((await build(options)).metafile.outputs)[0].exports;
    const lines = names.map(name => `export ${name === 'default' ? name : `const ${name} =`} entry.${name};\n`);
    write(
        entry.import.default,
        `import { createRequire } from 'node:module';\nconst entry = createRequire(import.meta.url)('./${basename(entry.require.default)}');\n${lines.join('')}`,
    );
}

/** Both formats share one tree of declarations, so that their types are the same types. */
function writeModuleDeclarations(entry) {
    const source = readFileSync(join(root, entry.declarations), 'utf8');
    if (entry.importOnly) {
        // From a CommonJS declaration file, `declare module 'vitest'` would extend Vitest's CommonJS types.
        write(entry.import.types, source.replace(/((?:from |import ?\(?)['"]\.[^'"]*)/g, '$1.js'));
        rmSync(join(root, entry.declarations));
    } else {
        const from = `'./${basename(entry.declarations, '.d.ts')}.js'`;
        const byDefault = `import entry = require(${from});\ndeclare const _default: typeof entry.default;\nexport default _default;\n`;
        write(entry.import.types, `export * from ${from};\n${/^export default /m.test(source) ? byDefault : ''}`);
    }
}

/** Jest 27 and webpack 4 ignore "exports", and look for a folder of the subpath's name. */
function writeStub(entry) {
    const files = entry.require ?? entry.import;
    const manifest = { main: `../${files.default}`, types: `../${files.types}` };
    if (entry.builders) {
        manifest.builders = 'builders.json';
        cpSync(join(root, entry.builders), join(root, entry.stub), { recursive: true });
    }
    write(join(entry.stub, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

function write(file, text) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
}
