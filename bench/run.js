import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { inProject } from '../scripts/projects.mjs';
import { chart } from './chart.js';
import { measureCalls } from './measures/calls.js';
import { measureGrowth } from './measures/growth.js';
import { measureLoad } from './measures/load.js';
import { measureMigrate } from './measures/migrate.js';
import { measureReplace } from './measures/replace.js';
import { measureStartUp } from './measures/start-up.js';
import { measureJest, measureVitest } from './measures/suites.js';
import { headline, report } from './report.js';

const PARTS = {
    jest: measureJest,
    vitest: measureVitest,
    calls: measureCalls,
    load: measureLoad,
    replace: measureReplace,
    'start-up': measureStartUp,
    growth: measureGrowth,
    migrate: measureMigrate,
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } });
const unknown = positionals.find(name => !Object.hasOwn(PARTS, name));
if (unknown !== undefined)
    throw new Error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
if (values.write && positionals.length > 0) throw new Error('--write needs a whole run: name no part.');

const results = {};
await inProject('bench', async () => {
    for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
        console.error(`Measuring ${name}...`);
        Object.assign(results, await PARTS[name]());
    }
});

const inRepository = path => fileURLToPath(new URL(`../${path}`, import.meta.url));
const [PAGE, CHART, README] = ['docs/performance.md', 'docs/performance.svg', 'README.md'].map(inRepository);
const markdown = async text => format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE });

async function writeFigures(file, figures) {
    const page = readFileSync(file, 'utf8').replace(
        /(<!-- figures -->)[^]*(<!-- end of figures -->)/,
        (_, start, end) => [start, figures, end].join('\n\n'),
    );
    writeFileSync(file, await markdown(page));
}

console.log(`\n${await markdown(report(results))}`);

if (values.write) {
    await writeFigures(PAGE, report(results));
    await writeFigures(README, headline(results));
    writeFileSync(CHART, chart(results));
}
