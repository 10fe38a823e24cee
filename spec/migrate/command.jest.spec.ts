import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { Progress } from '../../src/migrate/progress';
import { repository } from '../scratch-project';
import { lines, project } from './project';

const DB = { 'db.js': 'exports.query = () => 1;' };
const BEFORE = lines("const db = require('./db');", "jest.mock('./db');");
const AFTER = lines("const { Mock } = require('mockswap');", "const db = require('./db');", 'Mock.module(db);');

describe('mockswap migrate', () => {
    it('prints a diff and a summary, and changes nothing', async () => {
        const { run, read } = project({ ...DB, 'a.test.js': BEFORE });
        const { code, stdout } = await run('migrate');
        expect(stdout).toContain(
            lines(
                '--- a/a.test.js',
                '+++ b/a.test.js',
                '@@ -1,2 +1,3 @@',
                "+const { Mock } = require('mockswap');",
                " const db = require('./db');",
                "-jest.mock('./db');",
                '+Mock.module(db);',
                '',
                'Would change 1 of 1 file: 1 call to Mock.module.',
                'No file was changed. Add --write to change them.',
            ),
        );
        expect([code, read('a.test.js')]).toEqual([0, BEFORE]);
    });

    it('changes the file with --write, and keeps its mode', async () => {
        const { run, read, path } = project({ ...DB, 'a.test.js': BEFORE });
        chmodSync(path('a.test.js'), 0o751);
        expect((await run('migrate', '--write')).code).toBe(0);
        expect([read('a.test.js'), statSync(path('a.test.js')).mode & 0o777]).toEqual([AFTER, 0o751]);
        expect(readdirSync(path('.'))).toEqual(['a.test.js', 'db.js', 'package.json']);
    });

    it('takes test and set-up files, and skips sources, dependencies and what git ignores', async () => {
        const taken = ['__tests__/a.js', 'b.spec.tsx', 'boot.js', 'out/kept.test.js'];
        const skipped = ['source.js', 'node_modules/x/a.test.js', 'out/a.test.js', 'deep/a.test.js'];
        const { run } = project({
            ...Object.fromEntries([...taken, ...skipped].map(name => [name, "jest.mock('fs');"])),
            '__tests__/a.js': "jest.mock('fs');\nit('x', () => {});",
            'boot.js': "jest.mock('os');",
            '.gitignore': 'out/*\n!out/kept.test.js',
            'deep/.gitignore': '*.js',
            'jest.config.js': "module.exports = { setupFilesAfterEnv: ['<rootDir>/boot.js'] };",
        });
        const { stdout } = await run('migrate');
        expect(stdout.match(/(?<=^\+\+\+ b\/).*/gm)?.sort()).toEqual(taken);
    });

    it('takes only the paths that it is given', async () => {
        const { run } = project(
            Object.fromEntries(['a/a', 'b', 'c'].map(name => [`${name}.test.js`, "jest.mock('fs');"])),
        );
        const { stdout } = await run('migrate', 'a', 'b.test.js');
        expect(stdout.match(/(?<=^\+\+\+ b\/).*/gm)).toEqual(['a/a.test.js', 'b.test.js']);
    });

    it('ends with the line of set-up, unless the config has it', async () => {
        const endOf = async (config: string) =>
            (await project({ ...DB, 'a.test.js': BEFORE, 'jest.config.js': config }).run('migrate')).stdout;
        expect(await endOf('module.exports = {};')).toMatch(
            /jest\.config\.js:\n\n.*\n {4}module\.exports = withMockswap\(config\);\n$/,
        );
        expect(await endOf('module.exports = withMockswap({});')).not.toContain('set-up');
    });

    it("runs none of the project's code", async () => {
        const mark = "require('fs').writeFileSync(__dirname + '/ran', '');";
        const { run, path } = project({ 'db.js': mark, 'jest.config.js': mark, 'a.test.js': BEFORE + mark });
        expect((await run('migrate', '--write')).code).toBe(0);
        expect(existsSync(path('ran'))).toBe(false);
    });

    it('has --help', async () => {
        const { code, stdout } = await project({}).run('migrate', '--help');
        expect([code, stdout.split('\n')[0]]).toEqual([0, 'Usage: mockswap migrate [paths...] [--write]']);
    });

    it.each([
        [[], 'mockswap needs a command.'],
        [['migrat'], "mockswap has no command 'migrat'."],
        [['migrate', '--wirte'], "mockswap migrate has no option '--wirte'."],
    ])('exits with 2 for %j', async (args, message) => {
        const { code, stderr } = await project({}).run(...args);
        expect([code, stderr.slice(0, message.length)]).toEqual([2, message]);
    });

    it('shows progress only once a run has taken a second', () => {
        const shown: string[] = [];
        jest.useFakeTimers();
        const progress = new Progress({ write: text => shown.push(text) }, 900);
        progress.show(1);
        jest.advanceTimersByTime(1000);
        progress.show(300);
        jest.useRealTimers();
        expect(shown).toEqual(['300 of 900 files\n']);
    });
});

describe('mockswap migrate, on bad input', () => {
    it.each([
        ["doesn't parse", Buffer.from(`${BEFORE}it(`), "It doesn't parse: Unexpected token (3:3)"],
        ['is Latin-1', Buffer.from(`${BEFORE}// é`, 'latin1'), 'It is not UTF-8.'],
        ['is UTF-16', Buffer.from(`\uFEFF${BEFORE}`, 'utf16le'), 'It is not UTF-8.'],
        ['is UTF-16 with no mark', Buffer.from(BEFORE, 'utf16le'), 'It is not UTF-8.'],
        ['is read-only', Buffer.from(BEFORE), "It can't be written: it is read-only"],
    ])('reports a file that %s, leaves it, and goes on', async (kind, bytes, message) => {
        const { run, read, path } = project({ ...DB, 'a.test.js': bytes, 'b.test.js': BEFORE });
        if (kind === 'is read-only') chmodSync(path('a.test.js'), 0o444);
        const { code, stderr } = await run('migrate', '--write');
        expect(stderr).toContain(`a.test.js: ${message}`);
        expect([code, bytes.equals(readFileSync(path('a.test.js'))), read('b.test.js')]).toEqual([1, true, AFTER]);
    });

    it.each([
        ['gone.test.js', 'There is no such file or folder.'],
        ['package.json', 'It is not a JavaScript or TypeScript file.'],
    ])('reports the path %s', async (name, message) => {
        expect(await project({}).run('migrate', name)).toMatchObject({ code: 1, stderr: `${name}: ${message}\n` });
    });

    it('follows no link out of the project, found or named', async () => {
        const outside = project({ ...DB, 'a.test.js': BEFORE, 'jest.setup.js': BEFORE });
        const { run, path } = project({
            'jest.config.js': "module.exports = { setupFiles: ['./folder/jest.setup.js'] };",
        });
        symlinkSync(outside.path('a.test.js'), path('a.test.js'));
        symlinkSync(outside.path('.'), path('folder'));
        symlinkSync(path('.'), path('loop'));
        expect((await run('migrate', '--write')).code).toBe(0);
        const named = await run('migrate', '--write', 'a.test.js', 'folder');
        expect([named.code, named.stderr.match(/It lies outside the project/g)?.length]).toEqual([1, 2]);
        expect([outside.read('a.test.js'), outside.read('jest.setup.js')]).toEqual([BEFORE, BEFORE]);
    });
});

describe('the executable', () => {
    const bin = join(repository, '.tmp', 'migrate-spec', 'bin.js');
    beforeAll(() => {
        const entryPoints = [join(repository, 'src/migrate/bin.ts')];
        buildSync({ entryPoints, outfile: bin, bundle: true, platform: 'node', packages: 'external' });
    }, 60_000);

    it('exits with the code of the command', () => {
        const cwd = project({ 'a.test.js': 'jest.mock(' }).path('.');
        const codes = [['--help'], ['migrate'], []].map(
            args => spawnSync(process.execPath, [bin, ...args], { cwd }).status,
        );
        expect(codes).toEqual([0, 1, 2]);
    }, 60_000);

    it('leaves each file whole, and no other behind, when it is interrupted', async () => {
        const names = Array.from({ length: 2000 }, (_, at) => `${at}.test.js`);
        const { path, read } = project({ ...DB, ...Object.fromEntries(names.map(name => [name, BEFORE])) });
        const child = spawn(process.execPath, [bin, 'migrate', '--write'], { cwd: path('.') });
        await once(child.stdout, 'readable');
        child.kill('SIGINT');
        child.stdout.resume();
        expect(await once(child, 'exit')).toEqual([130, null]);
        expect(new Set(names.map(read))).toEqual(new Set([AFTER, BEFORE]));
        expect(readdirSync(path('.'))).toHaveLength(2002);
    }, 120_000);
});
