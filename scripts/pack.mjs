import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { withLock } from './lock.mjs';
import { scratch } from './root.mjs';
import { runOrThrow } from './run.mjs';

const TARBALLS = join(scratch, 'tarballs');
const KEEP_MS = 60 * 60_000;

let packing;

/** Builds and packs, once per process. The tarball is named by its content, so no other run changes it. */
export function packedTarball() {
    return (packing ??= withLock('build', pack));
}

async function pack(env) {
    mkdirSync(TARBALLS, { recursive: true });
    for (const path of readdirSync(TARBALLS).map(name => join(TARBALLS, name))) {
        if (Date.now() - statSync(path).mtimeMs > KEEP_MS) rmSync(path, { recursive: true });
    }
    const folder = mkdtempSync(join(TARBALLS, 'packing-'));
    // Built first, since npm reads "files" before `prepare` has brought it up to date.
    await runOrThrow(process.execPath, ['scripts/build.mjs'], { env });
    await runOrThrow('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], { env });
    const packed = join(folder, readdirSync(folder)[0]);
    const hash = createHash('sha256').update(readFileSync(packed)).digest('hex');
    const tarball = join(TARBALLS, `mockswap-${hash.slice(0, 16)}.tgz`);
    renameSync(packed, tarball);
    rmSync(folder, { recursive: true });
    return tarball;
}
