import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { entries } from '../entries.js';
import { combine, failure } from '../outcome.mjs';
import { inProject } from '../projects.mjs';
import { root } from '../root.mjs';
import { loadEntries } from './run-time.mjs';

const FOLDER = join(root, 'api');
const RENEW = 'If that is meant, run `npm run api` and commit api/.';

const committed = () => readdirSync(FOLDER).filter(name => name.endsWith('.api.md'));

/** Holds the packed package to the reports in api/. */
export async function checkReports() {
    const reports = await makeReports();
    const leftOver = committed().filter(name => !reports.some(report => report.name === name));
    const problems = [
        ...reports.flatMap(report => report.problems),
        ...reports.flatMap(changesIn),
        ...leftOver.map(name => `api/${name} is the report of no entry. ${RENEW}`),
    ];
    return combine(problems.map(failure));
}

export async function renewReports() {
    const reports = await makeReports();
    for (const name of committed()) rmSync(join(FOLDER, name));
    for (const { name, text } of reports) writeFileSync(join(FOLDER, name), text);
}

function makeReports() {
    return inProject('api', async options => {
        // TypeScript takes a second to load, which no other job should wait for.
        const { readDeclarations } = await import('./declarations.mjs');
        const installed = join(options.cwd, 'node_modules', 'mockswap');
        const loaded = await loadEntries(options);
        const declared = (entry, way) => readDeclarations(join(installed, entry[way].types), installed);
        return Promise.all(entries.map(entry => reportOn(entry, way => declared(entry, way), loaded[entry.specifier])));
    });
}

async function reportOn(entry, declared, loaded) {
    const ways = ['import', 'require'].filter(way => entry[way]);
    const types = Object.fromEntries(ways.map(way => [way, declared(way)]));
    const list = names => [...names].sort().join(', ') || 'nothing';
    const problems = ways
        .filter(way => list(loaded[way]) !== list(types[way].values))
        .map(
            way =>
                `By ${way}, ${entry.specifier} gives ${list(loaded[way])}, but its types promise ${list(types[way].values)}.`,
        );
    // By import, a default export only points to the other's type.
    const shown = types.require ?? types.import;
    const named = ({ exported }) => exported.filter(text => !text.endsWith(' as default };')).join();
    if (named(shown) !== named(types.import)) {
        problems.push(`${entry.specifier} has other types by import than by require.`);
    }

    const section = (title, language, lines) =>
        lines.length > 0 ? [`## ${title}`, `\`\`\`${language}\n${lines.join('\n')}\n\`\`\``] : [];
    const parts = [
        `# ${entry.specifier}`,
        'Written by `npm run api`, from the packed package.',
        ...ways.flatMap(way => section(`At run time, by ${way}`, 'text', list(loaded[way]).split(', '))),
        ...section('Exports', 'ts', shown.exported),
        ...section('Added to the types of others', 'ts', shown.added),
        ...section('Mentioned above, and not exported', 'ts', shown.mentioned),
    ];
    const name = `${entry.stub ?? 'index'}.api.md`;
    const filepath = join(FOLDER, name);
    return { name, problems, text: await format(parts.join('\n\n'), { ...(await resolveConfig(filepath)), filepath }) };
}

function changesIn({ name, text }) {
    const path = join(FOLDER, name);
    const before = existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '';
    if (before === text) return [];
    const only = (mark, one, other) => {
        const others = new Set(other.split('\n'));
        return one.split('\n').flatMap(line => (others.has(line) ? [] : `${mark} ${line}`));
    };
    return [
        `The build differs from api/${name}. ${RENEW}`,
        ...only('-', before, text),
        ...only('+', text, before),
    ].join('\n');
}
