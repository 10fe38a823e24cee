import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL(`../.tmp/${basename(process.argv[1])}`, import.meta.url));
const clear = () => rmSync(root, { recursive: true, force: true });
clear();
process.on('exit', clear);

let count = 0;

/** Writes files to a new folder. The config leaves out a `plain` one, and has an `intercepted` one under `intercept`. */
export function write(files, kind = 'live') {
    const folder = join(root, String(++count), kind);
    const path = name => join(folder, name);
    for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(path(name)), { recursive: true });
        writeFileSync(path(name), text);
    }
    const require = name => createRequire(path('_'))(path(name));
    return { path, require, import: name => import(pathToFileURL(path(name))) };
}

/** Writes the files, and loads each in turn: by `require` if it is `.cjs`. */
export async function load(files, kind) {
    const project = write(files, kind);
    const modules = [];
    for (const name of Object.keys(files))
        modules.push(name.endsWith('.cjs') ? project.require(name) : await project.import(name));
    return modules;
}
