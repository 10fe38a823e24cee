import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../node_modules/mockswap/dist/bin.js', import.meta.url));
const COUNTS = [200, 2000];
const TESTS_PER_FILE = 12;

const sourceOf = at => `import { save as saveBefore } from './unit${Math.max(0, at - 1)}';
export const LIMIT = ${at};
export function load(id: number): string { return String(id); }
export async function save(text: string): Promise<void> { await saveBefore(text); }
`;

const testOf = at => `
    it('loads number ${at}', async () => {
        jest.mocked(load).mockReturnValue('row ${at}');
        await save(load(${at}));
        expect(load).toHaveBeenCalledWith(${at});
    });
`;

/** About 85 lines, with an automatic mock, a factory and a factory over the real module. */
const specOf = at => `import { load, save } from './unit${at}';

jest.mock('./unit${at}');
jest.mock('./unit${at + 1}', () => ({ __esModule: true, load: jest.fn(), LIMIT: 1 }));
jest.mock('node:fs', () => ({ ...jest.requireActual('node:fs'), readFileSync: jest.fn() }));

describe('unit ${at}', () => {${Array.from({ length: TESTS_PER_FILE }, (_, test) => testOf(test)).join('')}});
`;

function secondsFor(count) {
    const cwd = mkdtempSync(join(tmpdir(), 'mockswap-bench-'));
    try {
        mkdirSync(join(cwd, 'src'));
        writeFileSync(join(cwd, 'package.json'), '{}');
        for (let at = 0; at <= count; at++) writeFileSync(join(cwd, 'src', `unit${at}.ts`), sourceOf(at));
        for (let at = 0; at < count; at++) writeFileSync(join(cwd, 'src', `unit${at}.spec.ts`), specOf(at));
        const options = { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 };
        const start = performance.now();
        const output = execFileSync(process.execPath, [COMMAND, 'migrate', '--write'], options);
        const seconds = (performance.now() - start) / 1000;
        const wanted = `Changed ${count} of ${count} files: ${3 * count} calls`;
        if (!output.includes(wanted)) throw new Error(`Expected "${wanted}", but got:\n${output.slice(-500)}`);
        return seconds;
    } finally {
        rmSync(cwd, { recursive: true });
    }
}

/** One run of `mockswap migrate --write` at each size, from start to exit. */
export function measureMigrate() {
    return { migrate: COUNTS.map(count => ({ count, seconds: secondsFor(count) })) };
}
