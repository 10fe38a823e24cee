import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { entries } from './entries.js';
import { checkOutcome, combine } from './outcome.mjs';
import { packedTarball } from './pack.mjs';
import { root } from './root.mjs';
import { run, runOrThrow } from './run.mjs';

/** publint on the tarball, and whether each resolver finds the right types for each entry. */
export async function checkTarball() {
    const tarball = await packedTarball();
    const attw = (profile, chosen) =>
        run('attw', [tarball, '--profile', profile, '--entrypoints', ...chosen.map(entry => entry.subpath)]);
    const importOnly = entries.filter(entry => entry.importOnly);
    const dual = entries.filter(entry => !entry.importOnly);
    const results = [
        await run('publint', ['run', tarball, '--strict']),
        await attw('strict', dual),
        await attw('esm-only', importOnly),
    ];
    return combine(results.map(checkOutcome));
}

/** Installs the last commit by its git URL, outside the checkout, and loads it both ways. */
export async function checkGitInstall() {
    const cwd = mkdtempSync(join(tmpdir(), 'mockswap-git-'));
    try {
        writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
        const url = `git+${pathToFileURL(join(root, '.git'))}`;
        await runOrThrow('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', url], { cwd });
        const script = `
            const target = { value: 1 };
            require('mockswap').swap(target, { value: 2 });
            assert.equal(target.value, 2);
            import('mockswap').then(({ restoreAll }) => (restoreAll(), assert.equal(target.value, 1)));`;
        return checkOutcome(await run(process.execPath, ['-e', script], { cwd }));
    } finally {
        rmSync(cwd, { recursive: true, force: true });
    }
}
