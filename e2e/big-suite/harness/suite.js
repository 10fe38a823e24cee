import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import {
    cpSync,
    existsSync,
    mkdirSync,
    mkdtempSync,
    readFileSync,
    realpathSync,
    rmSync,
    symlinkSync,
    writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generateFile } from './generate.js';

const home = fileURLToPath(new URL('..', import.meta.url));

/** A throw-away project with that many generated files. */
export class Suite {
    /** The result that each test must have, by its name. */
    expected = {};
    #runs = 0;

    /** A control has the same tests, with no mockswap. */
    constructor(files, { isControl = false } = {}) {
        this.isControl = isControl;
        this.parent = realpathSync(mkdtempSync(join(tmpdir(), 'mockswap-big-')));
        this.root = join(this.parent, 'suite');
        cpSync(join(home, 'suite'), this.root, { recursive: true });
        // One folder up, so that the caches in the suite's own node_modules start empty.
        symlinkSync(join(home, '..', 'node_modules'), join(this.parent, 'node_modules'), 'junction');
        writeFileSync(join(this.root, 'package.json'), JSON.stringify({ mockswap: { intercept: ['app/source.js'] } }));
        if (isControl) cpSync(join(this.root, 'idle-steps.js'), join(this.root, 'steps.js'));
        mkdirSync(join(this.root, 'tests'));
        for (let number = 0; number < files; number++) {
            const { source, expected } = generateFile(number);
            writeFileSync(join(this.root, 'tests', `${number}.test.js`), source);
            Object.assign(this.expected, expected);
        }
    }

    /** Gives `results`, as pairs of a name and a result, and the `notes` that the files took. */
    async run(args, settings) {
        const [report, log] = ['json', 'log'].map(extension => join(this.root, `run-${this.#runs}.${extension}`));
        this.#runs++;
        const env = { ...process.env, BIG_SUITE: JSON.stringify({ log, isControl: this.isControl, ...settings }) };
        const options = { cwd: this.root, env, maxBuffer: Infinity, timeout: 300_000 };
        // Tests fail on purpose, so the report is what counts.
        const output = await new Promise(resolve =>
            execFile(process.execPath, [...args, `--outputFile=${report}`], options, (_, out, err) =>
                resolve(out + err),
            ),
        );
        assert.ok(existsSync(report) && existsSync(log), output.slice(-5000));

        const tests = JSON.parse(readFileSync(report, 'utf8')).testResults.flatMap(file => file.assertionResults);
        const resultOf = test => test.failureMessages.map(message => message.split('\n')[0]).join() || test.status;
        return {
            results: tests.map(test => [test.title, resultOf(test)]),
            notes: readFileSync(log, 'utf8').trim().split('\n').map(JSON.parse),
        };
    }

    remove() {
        rmSync(this.parent, { recursive: true, force: true, maxRetries: 3 });
    }
}
