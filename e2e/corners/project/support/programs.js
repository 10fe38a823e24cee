import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';

export const ROOT = process.cwd();
export const HOST = process.env.CORNERS_HOST;

/** In Jest it goes through Jest's registry. */
export const requireFile = createRequire(join(ROOT, 'package.json'));

const tools = () => requireFile('./support/tools.cjs');

/** Stands for a file's text, once that compiler has made CommonJS of it. */
export const compiledBy = (compiler, source) => ({ compiler, source });

/** Imports each module and each package in turn, and exports them by their names. It leaves out other folders. */
function mainFor(files) {
    const modules = Object.keys(files).flatMap(file => {
        const [, ofPackage, ofFile] = /^(?:node_modules\/([\w-]+)\/index|([\w-]+))\.(?:c?js|json)$/.exec(file) ?? [];
        const name = (ofPackage ?? ofFile)?.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
        return name === undefined ? [] : [{ name, specifier: ofPackage ?? `./${file}` }];
    });
    const all = `{ ${modules.map(({ name }) => name).join(', ')} }`;
    const lines = line => modules.map(line).join('\n');
    return Object.keys(files).some(file => /^[\w-]+\.js$/.test(file))
        ? { 'main.spec.js': `${lines(m => `import * as ${m.name} from '${m.specifier}';`)}\nexport default ${all};` }
        : {
              'main.spec.cjs': `${lines(m => `const ${m.name} = require('${m.specifier}');`)}\nmodule.exports = ${all};`,
          };
}

const manifestsFor = files =>
    Object.keys(files).flatMap(file => {
        const [, folder, main] = /^(node_modules\/.*)\/(index\.c?js)$/.exec(file) ?? [];
        return folder === undefined ? [] : [[`${folder}/package.json`, JSON.stringify({ main, type: 'module' })]];
    });

const uses = new Map();

/**
 * Writes a program into a folder that is named after its text, so that a second run finds it there, and in the hosts'
 * caches. It gives the path of its `main.spec`, which is made up unless it is among the files.
 */
export function write(files, options = {}) {
    const text = JSON.stringify([HOST, files, options]);
    uses.set(text, (uses.get(text) ?? 0) + 1);
    const name = createHash('sha1')
        .update(text + uses.get(text))
        .digest('hex');
    const all = Object.keys(files).some(file => file.startsWith('main.')) ? files : { ...files, ...mainFor(files) };
    const path = file => join(ROOT, 'programs', name.slice(0, 10), file);
    const main = path(Object.keys(all).find(file => file.startsWith('main.')));
    for (const [file, given] of existsSync(main) ? [] : [...manifestsFor(all), ...Object.entries(all)]) {
        const source = (given.source ?? given).replace(/^\n/, '');
        mkdirSync(dirname(path(file)), { recursive: true });
        writeFileSync(path(file), given.compiler ? tools().COMPILERS[given.compiler](source) : source);
    }
    return main;
}

async function bundle(files, options) {
    const main = write(files, options);
    const outfile = join(dirname(main), 'bundle.js');
    if (!existsSync(outfile)) await tools().BUNDLERS[options.bundler](main, outfile, options);
    return outfile;
}

/** What a program's `main.spec` exports, in a bundle that runs here. `plugin: false` leaves the transform out. */
export async function loadBundle(files, options) {
    return (await import(pathToFileURL(await bundle(files, options)))).default;
}

/** The same, in a realm that has none of Node's globals. */
export async function loadWithoutNode(files, options, globals = {}) {
    const code = readFileSync(await bundle(files, { ...options, browser: true }), 'utf8');
    return vm.runInNewContext(`${code};main.default`, { console, setTimeout, ...globals });
}

/** What a program's `main.spec` exports, loaded the host's own way. */
export async function load(files) {
    if (HOST === 'esbuild' || HOST === 'rollup') return loadBundle(files, { bundler: HOST });
    const main = write(files);
    if (main.endsWith('.cjs')) return requireFile(main);
    return (await import(HOST.startsWith('jest') ? main : pathToFileURL(main).href)).default;
}
