import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { checkConfig, findConfig } from '../../src/transform/config';
import { Project } from '../../src/transform/project';
import { repository, scratchProject } from '../scratch-project';

jest.setTimeout(120_000);

describe('a warning in a process of its own', () => {
    const project = scratchProject();
    beforeAll(() => {
        project.bundle('src/warnings/warn.ts', 'warn.js');
        project.bundle('src/warnings/warn.ts', 'copy.js');
        project.write({ 'app/package.json': '{}' });
        symlinkSync(join(repository, 'node_modules'), project.path('node_modules'), 'junction');
    });
    const node = (...args: string[]) =>
        spawnSync(process.execPath, args, { cwd: project.path('app'), encoding: 'utf8' });

    function run(mockswap: object | undefined, code: string) {
        project.write({ 'package.json': JSON.stringify({ mockswap }) });
        return node('-e', `const { warn } = require('../warn.js'); ${code}`);
    }
    const TWO = `warn('no-undo', 'a "b"', 'First.'); warn('no-undo', 'c', 'Second.');`;
    const firstLines = (text: string) => text.match(/^mockswap: .*/gm);

    it('is printed once for each kind and cause, by all loaded copies together', () => {
        const again = `require('../copy.js').warn('no-undo', 'c', 'Again.'); warn('missed-swap', 'c', 'Third.');`;
        expect(firstLines(run(undefined, TWO + again).stderr)).toEqual([
            'mockswap: First.',
            'mockswap: Second.',
            'mockswap: Third.',
        ]);
    });

    it('goes through nothing that a test has replaced', () => {
        const watch = `const fs = require('fs'), seen = () => process.exit(7);
            console.warn = console.error = process.stderr.write = process.emitWarning = process.cwd = seen;
            fs.writeSync = fs.readFileSync = fs.existsSync = JSON.parse = JSON.stringify = seen;`;
        const { status, stderr } = run({ silence: ['no-undo:c'] }, watch + TWO);
        expect([status, firstLines(stderr)]).toEqual([0, ['mockswap: First.']]);
    });

    it('is silenced alone by the line that it shows', () => {
        const line = /in package\.json: (.*)/.exec(run(undefined, TWO).stderr)![1];
        expect(firstLines(run(JSON.parse(`{ ${line} }`), TWO).stderr)).toEqual(['mockswap: Second.']);
    });

    it('shows a line of code where there is no config to read, and that line silences it', () => {
        const asInBrowser = `process.getBuiltinModule = undefined; const { warn } = require('../warn.js');`;
        const line = /run this first: (.*)/.exec(node('-e', asInBrowser + TWO).stderr)![1];
        expect(firstLines(node('-e', asInBrowser + line + TWO).stderr)).toEqual(['mockswap: Second.']);
    });

    it('follows package.json with no transform', () => {
        expect(run({ warnings: 'off' }, TWO)).toMatchObject({ status: 0, stderr: '' });
        expect(run({ warnings: 'error' }, TWO)).toMatchObject({
            status: 1,
            stderr: expect.stringContaining('MisuseError: First.'),
        });
        expect(run({ warnings: 'loud' }, TWO).stderr).toContain('must be "warn", "error" or "off"');
    });

    it("follows a plugin's options, which the transform carries", () => {
        const config = findConfig(
            project.path('app'),
            checkConfig({ warnings: 'warn', silence: ['no-undo:c'] }, 'options'),
        );
        const announce = `globalThis[Symbol.for('mockswap.modules')] = ${JSON.stringify({ setUp: new Project(config).setUp })};`;
        expect(firstLines(run({ warnings: 'off' }, announce + TWO).stderr)).toEqual(['mockswap: First.']);
    });

    it("is printed once for all of a Jest worker's files", () => {
        const test = `it('warns', () => require('../warn.js').warn('no-undo', 'c', 'Once.'));`;
        project.write({ 'package.json': '{}', 'app/a.test.js': test, 'app/b.test.js': test });
        const { status, stderr } = node(
            '../node_modules/jest/bin/jest.js',
            '--runInBand',
            '--silent',
            '--transform={}',
        );
        expect([status, firstLines(stderr)]).toEqual([0, ['mockswap: Once.']]);
    });

    beforeEach(() => project.write({ 'package.json': '{}' }));
});
