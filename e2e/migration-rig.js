const { spawnSync } = require('node:child_process');
const { mkdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

/** A scratch project below `home`, whose packages it uses, and a tally of what held when it was migrated. */
exports.MigrationRig = class {
    #passed = 0;
    #failed = 0;

    constructor(home) {
        this.home = home;
        this.folder = join(home, '.tmp', 'scratch');
        rmSync(this.folder, { recursive: true, force: true });
        mkdirSync(this.folder, { recursive: true });
        // A repository of its own, to which ours doesn't apply its ignore rules.
        mkdirSync(join(this.folder, '.git'));
        this.write('package.json', '{ "private": true }');
    }

    write(file, text) {
        writeFileSync(join(this.folder, file), text);
    }

    read(file) {
        return readFileSync(join(this.folder, file), 'utf8');
    }

    /** Runs a script of an installed package in the scratch project. */
    run(script, args, nodeOptions = []) {
        const command = [...nodeOptions, join(this.home, 'node_modules', script), ...args];
        const options = { cwd: this.folder, encoding: 'utf8', maxBuffer: 2 ** 28 };
        const { status, stdout, stderr } = spawnSync(process.execPath, command, options);
        return { status, output: stdout + stderr };
    }

    migrate(...args) {
        const { status, output } = this.run('mockswap/dist/bin.js', ['migrate', ...args]);
        this.check('the command succeeds', status === 0, output);
        return output;
    }

    /** Each test's status and failure by its name. `args` make the runner write Jest's JSON report to `report.json`. */
    verdicts(script, args, nodeOptions) {
        rmSync(join(this.folder, 'report.json'), { force: true });
        const { output } = this.run(script, [...args, '--outputFile=report.json'], nodeOptions);
        let files;
        try {
            files = JSON.parse(this.read('report.json')).testResults;
        } catch {
            throw new Error(`${script} wrote no report:\n${output}`);
        }
        const verdicts = new Map();
        for (const { name, assertionResults, message } of files) {
            if (assertionResults.length === 0) this.check(`${name} runs`, false, message);
            for (const [at, { fullName, status, failureMessages }] of assertionResults.entries())
                verdicts.set(`${name}, test ${at + 1}: ${fullName}`, { status, why: failureMessages?.join('\n') });
        }
        return verdicts;
    }

    /** Each test must have passed, and must still pass. */
    compare(before, after) {
        for (const name of new Set([...before.keys(), ...after.keys()])) {
            const [was, is] = [before.get(name), after.get(name)];
            const detail = `before: ${was?.status} ${was?.why ?? ''}\nafter: ${is?.status} ${is?.why ?? ''}`;
            this.check(name, was?.status === 'passed' && is?.status === 'passed', detail);
        }
    }

    check(name, holds, detail) {
        if (holds) return void this.#passed++;
        this.#failed++;
        console.log(`FAILED ${name}\n${detail}\n`);
    }

    finish() {
        console.log(`${this.#passed} passed, ${this.#failed} failed`);
        process.exitCode = this.#failed === 0 ? 0 : 1;
    }
};
