import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { command, entries } from './entries.js';
import { root } from './root.mjs';

const STUBS_HEADING = '# Written by the build, for resolvers that ignore "exports".\n';

/** Brings the committed files that list the entries into line with the table. It writes only what differs. */
export async function syncManifests() {
    const stubs = entries.flatMap(entry => entry.stub ?? []);
    await editJson('package.json', manifest => {
        manifest.exports = Object.fromEntries(entries.map(entry => [entry.subpath, conditionsOf(entry)]));
        for (const { subpath } of entries.filter(entry => entry.builders))
            manifest.exports[`${subpath}/package.json`] = `${subpath}/package.json`;
        manifest.exports['./package.json'] = './package.json';
        manifest.bin = { [command.name]: command.file };
        manifest.files = ['dist', ...stubs];
    });
    await editJson('spec/tsconfig.json', ({ compilerOptions }) => {
        compilerOptions.paths = Object.fromEntries(entries.map(entry => [entry.specifier, [`../${entry.source}`]]));
    });
    const ignoreFile = join(root, '.gitignore');
    const ignored = readFileSync(ignoreFile, 'utf8');
    const missing = stubs.map(stub => `/${stub}/\n`).filter(line => !ignored.includes(`\n${line}`));
    if (missing.length > 0) writeFileSync(ignoreFile, ignored.replace(STUBS_HEADING, STUBS_HEADING + missing.join('')));
}

function conditionsOf(entry) {
    const paths = files => ({ types: `./${files.types}`, default: `./${files.default}` });
    if (entry.require) return { import: paths(entry.import), require: paths(entry.require) };
    // TypeScript looks up a tsconfig's "types" as `require` would, so they stand outside "import".
    return { types: paths(entry.import).types, import: paths(entry.import).default };
}

async function editJson(file, edit) {
    const filepath = join(root, file);
    const value = JSON.parse(readFileSync(filepath, 'utf8'));
    const before = JSON.stringify(value);
    edit(value);
    if (JSON.stringify(value) === before) return;
    const { format, resolveConfig } = await import('prettier');
    const options = { ...(await resolveConfig(filepath)), filepath };
    writeFileSync(filepath, await format(JSON.stringify(value, null, 1), options));
}
