// `Mock.module`, `reload` and swaps on a live module need transformed code, which spec/ doesn't have. So the scenarios and
// cases of the end-to-end rigs are bundled with the esbuild plugin, and run as spec files too.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { commonJs } from '../e2e/matrix/cases/commonjs.js';
import { refused, working } from '../e2e/matrix/cases/mock-module.js';
import { reloading } from '../e2e/matrix/cases/reload.js';
import { writeCase } from '../e2e/matrix/cases/run.js';
import { Project } from '../e2e/matrix/harness/project.js';
import { addFolder } from '../e2e/transform/harness.mjs';
import { inProject } from '../scripts/projects.mjs';

const SCENARIOS = ['kinds', 'packages', 'limits', 'dependencies', 'imported', 'commonjs/scenarios.cjs'];
const READS = ['reads/cases', 'reads/required-cases.cjs'];

const loading = file => `require(${JSON.stringify(`./${file}`)})`;

/** A test for each function of these files. `check` is code, which sees its `name` and its `result`. */
function scenariosSpec(files, check = '') {
    return `const scenariosOf = file => file.default ?? file;
        for (const [name, run] of Object.entries({ ${files.map(file => `...scenariosOf(${loading(file)})`)} })) {
            it(name, async () => { const result = await run(); ${check} });
        }`;
}

function casesSpec(project, folder, cases) {
    const tests = Object.values(cases).map((one, at) => {
        const file = writeCase(project, `${folder}-${at}`, one);
        return one.error
            ? `it('${file}', () => expect(() => ${loading(file)}).toThrowError(${one.error}));`
            : `describe('${file}', () => void ${loading(file)});`;
    });
    return tests.join('\n');
}

function filesSpec(project) {
    const folder = new URL('../e2e/matrix/scenarios/files/', import.meta.url);
    const tests = readdirSync(folder).map(file => {
        const name = `files/${file.slice(0, -3)}`;
        project.writeSource(name, readFileSync(new URL(file, folder), 'utf8'));
        return `describe('${name}', () => void ${loading(`${name}.js`)});`;
    });
    project.write('check.js', project.read('check.js').replace('console.log(', 'String('));
    return tests.join('\n');
}

/** The body of each spec file, by its name. It starts with the folder of src/ that it is about. */
function specsFor(project) {
    // Lines in a bundle's stacks are not those of the source.
    const withoutStacks = cases => Object.values(cases).filter(({ test }) => !test.includes('.stack'));
    return {
        'replace/scenarios': scenariosSpec(SCENARIOS),
        'replace/reads': scenariosSpec(
            READS,
            "expect(result).toMatch(name.startsWith('quiet') ? /^quiet$/ : /^reads\\/\\S+:\\d+$/);",
        ),
        'replace/reloading': casesSpec(project, 'reloading', withoutStacks(reloading)),
        'replace/commonjs': casesSpec(project, 'commonjs', commonJs),
        'mock/files': filesSpec(project),
        'mock/working': casesSpec(project, 'working', withoutStacks(working)),
        'mock/refused': casesSpec(project, 'refused', refused),
    };
}

/**
 * The bundle exports a function for each spec file, which declares its tests. Their names are listed in a JSON file
 * beside it. The package stays outside it.
 */
export function writeBundle(outfile) {
    return inProject('e2e/matrix', async ({ cwd }) => {
        const require = createRequire(join(cwd, 'package.json'));
        const project = new Project({});
        try {
            addFolder(project, 'reads');
            const bodies = specsFor(project);
            const specs = Object.entries(bodies).map(([name, body]) => `'${name}'() { ${body} }`);
            project.write('all.spec.cjs', `module.exports = { ${specs.join(',\n')} };`);
            await require('esbuild').build({
                absWorkingDir: project.root,
                entryPoints: ['all.spec.cjs'],
                outfile,
                bundle: true,
                platform: 'node',
                external: ['mockswap'],
                plugins: [require('mockswap/plugin').esbuild()],
            });
            writeFileSync(`${outfile}.json`, JSON.stringify(Object.keys(bodies)));
        } finally {
            project.remove();
        }
    });
}
