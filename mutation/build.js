// Runs once, in Stryker's copy, whose sources hold every mutant behind a switch.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { entries } from '../scripts/entries.js';
import { prepareHosts } from './hosts.js';

const sources = readdirSync('src', { recursive: true })
    .map(file => `src/${file.replaceAll('\\', '/')}`)
    .filter(file => file.endsWith('.ts') && !/^src\/(hosts|migrate|transform)\//.test(file));
// A spec may import an entry, or one file of the run-time by its path.
const loaders = [
    ...entries.filter(entry => !entry.node && !entry.importOnly),
    ...sources.map(source => ({ specifier: source.slice(0, -'.ts'.length), source })),
].map(({ specifier, source }) => `'${specifier}': () => require('./${source}')`);
await build({
    stdin: { contents: `module.exports = { ${loaders.join(', ')} };`, resolveDir: '.' },
    outfile: 'entries.js',
    bundle: true,
    platform: 'node',
    packages: 'external',
    target: 'node20',
    tsconfigRaw: { compilerOptions: { strict: true, useDefineForClassFields: false } },
    logLevel: 'error',
});

// The specs swap each other's exports, which a bundle would hide.
const compilerOptions = { module: 'commonjs', target: 'es2022', esModuleInterop: true, useDefineForClassFields: false };
for (const file of readdirSync('spec', { recursive: true }).filter(name => /(?<!\.types|\.d)\.ts$/.test(name))) {
    const fileName = join('spec', file);
    const { outputText } = ts.transpileModule(readFileSync(fileName, 'utf8'), { fileName, compilerOptions });
    writeFileSync(fileName.replace(/ts$/, 'js'), outputText);
}

// A spec file for each function of the bundle that run.js has written.
copyFileSync('../../bundle.js', 'bundle.js');
for (const name of JSON.parse(readFileSync('../../bundle.js.json', 'utf8'))) {
    writeFileSync(`spec/${name}.bundled.spec.js`, `describe('${name}', require('../../bundle')['${name}']);`);
}

await prepareHosts();
