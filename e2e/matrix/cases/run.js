import { basename, dirname } from 'node:path';
import { projectFor, run } from '../harness/run.js';
import { MODULES } from './modules.js';

const NAMES = 'Mock, reload, swap, verifyThat, when';

/** Without the line break that a template literal starts with. */
export const textOf = source => `${source.replace(/^\n/, '')}\n`;

/** A test file, with the imports that all of them need on its first line. */
export function testFileOf(source, isCommonJs) {
    const imports = isCommonJs
        ? `const assert = require('node:assert'); const { ${NAMES} } = require('mockswap');`
        : `import assert from 'node:assert'; import { ${NAMES} } from 'mockswap';`;
    return `${imports} ${textOf(source)}`;
}

/** Writes a case and its modules into a folder of the project, and gives the path of its test file. */
export function writeCase(project, folder, { test: source, files, error, isCommonJs }) {
    for (const [file, text] of Object.entries({ ...MODULES, ...files }))
        project.write(`${folder}/${file}`, textOf(text));
    const spec = `${folder}/case.spec.${isCommonJs ? 'cjs' : 'js'}`;
    const text = testFileOf(source, isCommonJs) + (error ? "it('', () => {});" : '');
    project.write(spec, text.replace("it('',", `it('${spec}',`));
    return spec;
}

/** For a host with no runner: it loads each test file in turn, in one process, and writes what a runner would. */
function driverOf(files) {
    return `
        import { writeFileSync } from 'node:fs';
        import { tests } from './collect.js';
        async function main() {
            const testResults = [];
            for (const [name, load] of [${files.map(file => `['${file}', () => import('./${file}')]`)}]) {
                try {
                    await load();
                    await tests.get(name)();
                    testResults.push({ name, assertionResults: [{ failureMessages: [] }] });
                } catch (error) {
                    testResults.push({ name, message: error.stack, assertionResults: [] });
                }
            }
            writeFileSync('results.json', JSON.stringify({ testResults }));
        }
        main();`;
}

const COLLECT = 'export const tests = new Map(); globalThis.it = (name, body) => tests.set(name, body);';

/** Runs all the cases in one run of the host. For each, it gives the number of its tests and the text of its errors. */
export async function runCases(test, host, cases) {
    const project = projectFor(test, host);
    const specs = Object.values(cases).map((one, at) => writeCase(project, at, one));
    project.write('collect.js', COLLECT);
    project.write('driver.js', driverOf(specs));
    const report = ['--outputFile=results.json', host.settings?.use ? '--json' : '--reporter=json'];
    const reporting = host.findsFiles ? { ...host, args: settings => [...host.args(settings), ...report] } : host;

    const { output } = await run(project, reporting, {
        entry: host.findsFiles ? (host.settings?.use ? '.spec.c?js' : '**/*.spec.js') : 'driver.js',
    });

    try {
        const names = Object.keys(cases);
        return Object.fromEntries(
            JSON.parse(project.read('results.json')).testResults.map(({ name, message, assertionResults }) => [
                names[basename(dirname(name))],
                {
                    tests: assertionResults.length,
                    errors: [message, ...assertionResults.flatMap(one => one.failureMessages)].join('\n').trim(),
                },
            ]),
        );
    } catch (cause) {
        throw new Error(`The host left no results:\n${output}`, { cause });
    }
}
