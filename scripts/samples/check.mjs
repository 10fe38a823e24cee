import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { installTarball } from '../dependencies.mjs';
import { withLock } from '../lock.mjs';
import { checkOutcome, combine, failure, testOutcome } from '../outcome.mjs';
import { packedTarball } from '../pack.mjs';
import { root, scratch } from '../root.mjs';
import { run } from '../run.mjs';
import { asTest } from './as-test.mjs';
import { isFragmentOf, readSamples } from './blocks.mjs';
import { hostOf, hosts } from './hosts.mjs';

// Inside the checkout, so that it finds the runners there. Only our tarball is installed into it.
const PROJECT = join(scratch, 'samples');
const TEST_FILE = /\.(spec|test)\.[jt]s$/;

/** Type-checks and runs the code samples of one page, or of all. */
export async function checkSamples(onePage) {
    const pages = (onePage ? [onePage] : allPages()).map(readPage);
    const problems = pages.flatMap(page => page.problems).map(failure);
    const files = pages.flatMap(page => page.files);
    if (!onePage && !files.some(file => file.isTest)) problems.push(failure('No sample was found to run.'));

    const tarball = await packedTarball();
    return withLock('samples', async () => {
        rmSync(join(PROJECT, 'pages'), { recursive: true, force: true });
        write('package.json', JSON.stringify({ name: 'samples', private: true, mockswap: { intercept: ['pages'] } }));
        await installTarball(PROJECT, tarball);
        for (const { path, text } of files) write(path, text);
        const outcomes = [];
        for (const host of Object.keys(hosts)) outcomes.push(...(await runInHost(host, files)));
        return combine([...problems, ...outcomes]);
    });
}

function allPages() {
    const docs = existsSync(join(root, 'docs')) ? readdirSync(join(root, 'docs'), { recursive: true }) : [];
    return ['README.md', ...docs.filter(name => name.endsWith('.md')).map(name => `docs/${name}`)];
}

/** The files that a page's samples become, with the page's line numbers, and what is wrong with the rest. */
function readPage(page) {
    let samples;
    try {
        samples = readSamples(readFileSync(join(root, page), 'utf8'));
    } catch (error) {
        return { files: [], problems: [`${page}: ${error.message}`] };
    }
    const problems = samples.flatMap(sample => {
        const problem = problemWith(sample, samples);
        return problem === undefined ? [] : `${page}:${sample.line}: ${problem}`;
    });
    const files = samples
        .filter(sample => sample.from === undefined)
        .map(({ line, language, code, file, typesOnly }) => {
            const isTest = !typesOnly && (file === undefined || TEST_FILE.test(file));
            return {
                path: `pages/${page}/${file ?? `line-${line}.${language}`}`,
                text: '\n'.repeat(line - 1) + (isTest ? asTest(code, `${page}:${line}`) : code),
                // The others are checked along with the sample that imports them.
                host: isTest || typesOnly ? hostOf(code) : undefined,
                isTest,
            };
        });
    return { files, problems };
}

function problemWith(sample, samples) {
    const { code, file, from, language, typesOnly } = sample;
    if (from !== undefined) {
        if (!existsSync(join(root, from))) return `there is no file ${from}.`;
        return isFragmentOf(code, readFileSync(join(root, from), 'utf8')) ? undefined : `this is not in ${from}.`;
    }
    if (typesOnly && language === 'js') return 'a "js" block has no types to check.';
    if (file === undefined) return undefined;
    if (samples.find(other => other.file === file) !== sample) return `the page already has a ${file}.`;
    const imported = new RegExp(`/${basename(file, extname(file))}(\\.js)?['"]`);
    if (typesOnly || TEST_FILE.test(file) || samples.some(other => !other.from && imported.test(other.code))) return;
    return `no sample imports ${file}, so nothing runs it. Import it, or mark it with "from=".`;
}

async function runInHost(host, allFiles) {
    const { compilerOptions, config, args } = hosts[host];
    const files = allFiles.filter(file => file.host === host);
    if (files.length === 0) return [];
    write(`tsconfig.${host}.json`, JSON.stringify({ compilerOptions, files: files.map(file => file.path) }));
    const types = checkOutcome(await run('tsc', ['-p', `tsconfig.${host}.json`], { cwd: PROJECT }));

    const tests = files.filter(file => file.isTest).map(file => file.path);
    if (tests.length === 0) return [types];
    // Vite looks for the nearest tsconfig.json, which must not be the repository's.
    write('tsconfig.json', JSON.stringify({ compilerOptions }));
    write(`${host}.config.mjs`, config(tests));
    return [types, testOutcome(await run(host, args, { cwd: PROJECT }))];
}

function write(path, text) {
    mkdirSync(dirname(join(PROJECT, path)), { recursive: true });
    writeFileSync(join(PROJECT, path), text);
}
