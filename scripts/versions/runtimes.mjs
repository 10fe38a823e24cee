import { join } from 'node:path';
import { inProject } from '../projects.mjs';

const EXE = process.platform === 'win32' ? '.exe' : '';

/** Installs the run-times, and gives the program of each: `{ nodes, bun, deno }`. */
export function findRuntimes() {
    return inProject('e2e/versions/runtimes', ({ cwd }) => {
        const installed = path => join(cwd, 'node_modules', path);
        return {
            nodes: Object.fromEntries([20, 22, 24].map(major => [major, installed(`node-${major}/bin/node${EXE}`)])),
            bun: installed('bun/bin/bun.exe'),
            deno: installed(`deno/deno${EXE}`),
        };
    });
}
