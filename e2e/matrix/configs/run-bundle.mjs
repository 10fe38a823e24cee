import { spawnSync } from 'node:child_process';

export function runBundle(file) {
    process.exitCode = spawnSync(process.execPath, ['--enable-source-maps', file], { stdio: 'inherit' }).status;
}

export function report(error) {
    console.error(error);
    process.exitCode = 1;
}
