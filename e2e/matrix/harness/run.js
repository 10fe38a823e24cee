import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { home, Project } from './project.js';

const PATIENCE_MS = 300_000;

/** A project for this host, which is removed after the test. */
export function projectFor(test, host, options) {
    const project = new Project({ ...host.project, ...options });
    if (!process.env.MATRIX_KEEP) test.after(() => project.remove());
    return project;
}

/** Writes a test file. The import that some hosts need goes on its first line, so that no line moves. */
export function writeTestFile(project, host, name, source) {
    project.writeSource(name, source, host.lacksIt ? "import { it } from 'node:test'; " : '');
}

/** Adds the test files of scenarios/files, and returns the settings that run them beside `all.spec`. */
export function addTestFiles(project, host) {
    const folder = join(home, 'scenarios', 'files');
    const names = readdirSync(folder).map(file => `files/${file.slice(0, -3)}`);
    for (const name of names)
        writeTestFile(project, host, name, readFileSync(join(folder, '..', `${name}.ts`), 'utf8'));
    return settingsToRun(project, host, [...names, 'all.spec']);
}

/** A runner finds the test files itself. Any other host gets one file that imports them, so that they share a process. */
export function settingsToRun(project, host, names) {
    if (host.findsFiles) return { entry: `**/*.spec.${project.language}` };
    project.writeSource('index', names.map(name => `import './${name}.EXTENSION';`).join('\n'));
    const entry = `index.${project.language}`;
    project.write(
        entry,
        project.read(entry).replaceAll('.EXTENSION', project.hasAliases ? '' : `.${project.language}`),
    );
    return { entry };
}

/** Writes a spec with a test for each scenario of these files. A test that passes prints what it gave. */
export function writeSpec(project, host, files) {
    const imports = files.map((file, at) => `import scenarios${at} from './${file}';`);
    project.writeSource(
        'all.spec',
        `${host.lacksIt ? "import { it } from 'node:test';" : ''}
        ${imports.join('\n')}
        for (const [name, scenario] of Object.entries({ ${files.map((_, at) => `...scenarios${at}`)} })) {
            it(name, async () => console.log(['<result', name, (await scenario()) ?? 'yes', '>'].join('|')));
        }`,
    );
}

/** One process of a host, in a project. */
export class Run {
    output = '';

    constructor(project, host, more) {
        const settings = { entry: `all.spec.${project.language}`, hasTransform: true, ...host.settings, ...more };
        // Without this variable, node:test in the child reports as it does to a user.
        const env = {
            ...process.env,
            NODE_TEST_CONTEXT: undefined,
            CI: undefined,
            MATRIX_SETTINGS: JSON.stringify(settings),
            ...host.env,
        };
        host.prepare?.(project, settings);
        this.child = spawn(host.program ?? process.execPath, host.args(settings), {
            cwd: project.root,
            env,
            timeout: PATIENCE_MS,
        });
        for (const pipe of [this.child.stdout, this.child.stderr]) {
            pipe.setEncoding('utf8').on('data', text => (this.output += stripVTControlCharacters(text)));
        }
        this.ended = once(this.child, 'close').then(([code]) => Object.assign(this, { code }));
    }

    /** Resolves when new output matches. `prompt` is called at once, and again every few seconds. */
    async waitFor(pattern, prompt) {
        this.output = '';
        for (let turn = 0; !pattern.test(this.output); turn++) {
            if (turn % 100 === 0) prompt?.();
            assert.ok(this.code === undefined, `It ended before it printed ${pattern}:\n${this.output}`);
            await setTimeout(50);
        }
    }

    stop() {
        this.child.kill();
        return this.ended;
    }

    /** What each scenario gave, by its name. */
    get results() {
        return Object.fromEntries(
            [...this.output.matchAll(/<result\|(.*?)\|([^]*?)\|>/g)].map(match => match.slice(1)),
        );
    }
}

/** A run that must pass, with no warning from anyone. */
export async function runToPass(project, host, settings) {
    const ended = await run(project, host, settings);
    assert.equal(ended.code, 0, ended.output);
    assert.doesNotMatch(ended.output, /warn|circular|deprecat|\(!\)/i);
    return ended;
}

export const run = (project, host, settings) => new Run(project, host, settings).ended;
