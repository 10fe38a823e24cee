import { readFileSync, readdirSync } from 'node:fs';
import { hosts, variants, withCoverage } from '../matrix/harness/hosts.js';
import { addTestFiles, projectFor, run, runToPass, writeSpec, writeTestFile } from '../matrix/harness/run.js';

export { addTestFiles, projectFor, run, runToPass, writeSpec, writeTestFile };

/** The matrix's hosts by their names, and each of the main ones again as `name, with coverage`. */
export const HOSTS = {
    ...hosts,
    ...variants,
    ...Object.fromEntries(Object.keys(hosts).map(name => [`${name}, with coverage`, withCoverage(name)])),
};

/** Copies a folder of this rig into a project. TypeScript is written in the project's language. */
export function addFolder(project, folder) {
    for (const file of readdirSync(new URL(folder, import.meta.url))) {
        const text = readFileSync(new URL(`${folder}/${file}`, import.meta.url), 'utf8');
        if (file.endsWith('.ts')) project.writeSource(`${folder}/${file.slice(0, -3)}`, text);
        else project.write(`${folder}/${file}`, text);
    }
}

/** A project with these files as they are, and `all.spec` as its one test file. */
export function projectWith(test, host, { 'all.spec': spec, ...files }, options) {
    const project = projectFor(test, host, options);
    for (const [file, text] of Object.entries(files)) project.write(file, text);
    if (spec !== undefined) writeTestFile(project, host, 'all.spec', spec);
    return project;
}
