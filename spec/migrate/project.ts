import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runCommand } from '../../src/migrate/command';

export type Files = Record<string, string | Uint8Array>;

const made: string[] = [];
afterEach(() => made.splice(0).forEach(root => rmSync(root, { recursive: true, force: true })));

/** A project of real files, for one test. */
export function project(files: Files) {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'mockswap-')));
    const path = (file: string) => join(root, file);
    made.push(root);
    for (const [file, content] of Object.entries({ 'package.json': '{}', ...files })) {
        mkdirSync(dirname(path(file)), { recursive: true });
        writeFileSync(path(file), content);
    }
    return {
        path,
        read: (file: string) => readFileSync(path(file), 'utf8'),
        async run(...args: string[]) {
            const printed = { stdout: '', stderr: '' };
            const code = await runCommand(args, {
                cwd: root,
                stdout: { write: text => (printed.stdout += text) },
                stderr: { write: text => (printed.stderr += text) },
            });
            return { code, ...printed };
        },
    };
}

export const lines = (...all: string[]) => `${all.join('\n')}\n`;

const SOURCES = {
    'db.ts': lines(
        'export const LIMIT = 10;',
        'export function query(): string { return "rows"; }',
        'export function close(): void {}',
    ),
    'clock.ts': 'export default function now(): number { return 1; }',
    'pool.ts': lines("import { connect } from 'driver';", 'export const pool = connect();'),
    'app.ts': lines(
        "import now from './clock';",
        "import { query } from './db';",
        'export const run = () => query() + now();',
    ),
    'node_modules/driver/index.js': '',
};

/** What becomes of one spec among a few sources. It checks that a second run changes nothing. */
export async function migrated(text: string, { name = 'a.spec.ts', files = {} as Files } = {}) {
    const { run, read } = project({ ...SOURCES, ...files, [name]: text });
    const { code, stdout, stderr } = await run('migrate', '--write');
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect((await run('migrate')).stdout).toMatch(/^Nothing to change/m);
    return { text: read(name), stdout };
}
