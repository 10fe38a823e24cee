import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';

export const repository = join(__dirname, '..');

/** A folder of real files for the enclosing `describe`, for what needs a loader or a process of its own. */
export function scratchProject() {
    let root: string;
    beforeAll(() => void (root = realpathSync(mkdtempSync(join(tmpdir(), 'mockswap-')))));
    afterAll(() => rmSync(root, { recursive: true, force: true }));
    const path = (file: string) => join(root, file);

    return {
        path,
        write(files: Record<string, string>) {
            for (const [file, text] of Object.entries(files)) {
                mkdirSync(dirname(path(file)), { recursive: true });
                writeFileSync(path(file), text);
            }
        },
        /** Builds a source file of the package into `file`, whose extension gives the format. */
        bundle(source: string, file: string) {
            const format = file.endsWith('.mjs') ? 'esm' : 'cjs';
            const entryPoints = [join(repository, source)];
            buildSync({
                entryPoints,
                outfile: path(file),
                format,
                bundle: true,
                target: 'es2019',
                external: ['vitest'],
            });
        },
        /** What Node prints. It throws if Node fails. */
        node(...args: string[]): string {
            const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
            if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stdout}${stderr}`);
            return stdout.trim();
        },
    };
}
