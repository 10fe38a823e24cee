// Runs before anything is installed, so it imports no package.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { runOrThrow } from './run.mjs';

const FLAGS = ['--include=dev', '--prefer-offline', '--no-audit', '--no-fund'];

const readJson = path => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);
const tarballStamp = folder => join(folder, 'node_modules', '.mockswap-tarball');

/** Installs a project's dependencies, unless what is there already matches its lockfile. */
export async function installDependencies(folder, { show = false } = {}) {
    const manifest = readJson(join(folder, 'package.json'));
    const locked = readJson(join(folder, 'package-lock.json'))?.packages;
    const lockIsCurrent =
        locked !== undefined &&
        ['dependencies', 'devDependencies'].every(key => isDeepStrictEqual(manifest[key] ?? {}, locked[''][key] ?? {}));
    const isInstalled = ([path, { version, optional, link }]) =>
        path === '' || optional || link || readJson(join(folder, path, 'package.json'))?.version === version;
    if (lockIsCurrent && Object.entries(locked).every(isInstalled)) return;

    // `npm ci` empties node_modules, which another run may be using. `npm install` also renews the lockfile.
    const clean = process.env.CI || (lockIsCurrent && !existsSync(join(folder, 'node_modules')));
    rmSync(tarballStamp(folder), { force: true });
    await runOrThrow('npm', [clean ? 'ci' : 'install', ...FLAGS], { cwd: folder, show });
}

/** Installs our tarball into a project under the given name, and leaves its manifest and lockfile alone. */
export async function installTarball(folder, tarball, name = 'mockswap') {
    const stamp = tarballStamp(folder);
    const present = existsSync(stamp) && existsSync(join(folder, 'node_modules', name));
    if (present && readFileSync(stamp, 'utf8') === tarball) return;
    await runOrThrow('npm', ['install', '--no-save', ...FLAGS, `${name}@file:${tarball}`], { cwd: folder });
    writeFileSync(stamp, tarball);
}
