import assert from 'node:assert/strict';
import {
    cpSync,
    mkdirSync,
    mkdtempSync,
    readFileSync,
    readdirSync,
    realpathSync,
    rmSync,
    symlinkSync,
    writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { root } from '../../../scripts/root.mjs';
import { run } from '../../../scripts/run.mjs';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const COMPILERS = Object.keys(devDependencies).filter(name => name.startsWith('typescript-'));
const OLDEST = 'typescript-5.0';
const RESOLUTIONS = { node16: 'node16', bundler: 'esnext', node10: 'commonjs' };

// Outside the checkout, where no folder above holds types that a user doesn't have.
const parent = realpathSync(mkdtempSync(join(tmpdir(), 'mockswap-types-')));
after(() => rmSync(parent, { recursive: true, force: true }));

/** mockswap is copied, so that it sees only the project's packages. */
function makeProject(name, { hasRunners }) {
    const folder = join(parent, name, 'project');
    cpSync('src', folder, { recursive: true });
    cpSync('node_modules/mockswap', join(folder, 'node_modules', 'mockswap'), { recursive: true });
    if (hasRunners) symlinkSync(resolve('node_modules'), join(parent, name, 'node_modules'), 'junction');
    return folder;
}

const [bare, full] = [makeProject('bare', { hasRunners: false }), makeProject('full', { hasRunners: true })];

const typeSpecs = readdirSync(join(root, 'spec'), { recursive: true }).filter(file => file.endsWith('.types.ts'));
assert.ok(typeSpecs.length > 0);
mkdirSync(join(full, 'runners'));
for (const [file, from] of Object.entries({ 'jest.ts': '@jest/globals', 'vitest.mts': 'vitest' })) {
    writeFileSync(join(full, 'runners', file), `import { expect } from '${from}';${readFileSync('src/matchers.ts')}`);
}

function copyTypeSpecs(compiler) {
    for (const file of typeSpecs) {
        const text = readFileSync(join(root, 'spec', file), 'utf8');
        mkdirSync(dirname(join(full, 'spec', file)), { recursive: true });
        // `using` came with TypeScript 5.2.
        writeFileSync(join(full, 'spec', file), compiler === OLDEST ? text.replace(/^( *)using /gm, '$1const ') : text);
    }
}

const BARE = { target: 'es2019', lib: ['es2019'], types: [], skipDefaultLibCheck: true };
const FULL = { target: 'es2022', lib: ['es2022'], skipLibCheck: true, noEmit: true };

/** Each program: its project, its files and its options. `modern` files need a resolution that knows "exports". */
const PROGRAMS = {
    'every entry, with no other types and no skipLibCheck': {
        cwd: bare,
        files: ['usage.ts', 'entries.ts'],
        modern: ['both-formats.mts'],
        options: BARE,
    },
    'exports that need a declaration': {
        cwd: bare,
        files: ['shared-by-tests.ts'],
        options: { ...BARE, skipLibCheck: true, declaration: true },
    },
    "the type specs, and Jest's global and imported expect": {
        cwd: full,
        files: ['matchers.ts', 'runners/jest.ts', ...typeSpecs.map(file => join('spec', file))],
        options: { ...FULL, types: ['node', 'jest', 'mockswap/jest'] },
    },
    "Jasmine's expect, with no skipLibCheck": {
        cwd: full,
        files: ['matchers.ts'],
        options: { ...BARE, types: ['jasmine', 'mockswap/jasmine'] },
    },
    "Vitest's expect": {
        cwd: full,
        modern: ['runners/vitest.mts'],
        options: { ...FULL, types: ['mockswap/vitest'] },
    },
};

for (const compiler of COMPILERS) {
    describe(`TypeScript ${devDependencies[compiler].split('@')[1]}`, () => {
        before(() => copyTypeSpecs(compiler));

        for (const [moduleResolution, module] of Object.entries(RESOLUTIONS)) {
            // Only old projects have it, and TypeScript 7 refuses it.
            if (moduleResolution === 'node10' && compiler !== OLDEST) continue;

            for (const [name, { cwd, files = [], modern = [], options }] of Object.entries(PROGRAMS)) {
                const chosen = moduleResolution === 'node10' ? files : [...files, ...modern];
                if (chosen.length === 0) continue;

                it(`compiles ${name}, under ${moduleResolution}`, async () => {
                    const compilerOptions = {
                        strict: true,
                        rootDir: '.',
                        outDir: 'out',
                        module,
                        moduleResolution,
                        ...options,
                    };
                    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: chosen }));

                    const tsc = resolve('node_modules', compiler, 'bin', 'tsc');
                    const { code, output } = await run(process.execPath, [tsc, '--pretty', 'false'], { cwd });

                    assert.equal(code, 0, output);
                });
            }
        }
    });
}
