import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The run-time, from the ground up. A folder imports only from lower floors. */
const FLOORS = [
    ['state'],
    ['reflection', 'environment'],
    ['errors'],
    ['values'],
    ['input'],
    ['contract'],
    ['warnings'],
    ['match', 'slots'],
    ['calls', 'proxy'],
    ['verify', 'replace'],
    ['compat'],
    ['mock', 'chain'],
    ['fake'],
    ['index.ts'],
];
const SAME_FLOOR = { mock: ['chain'] };

const GROUND = FLOORS.slice(
    0,
    FLOORS.findIndex(([name]) => name === 'warnings'),
).flat();

/** Plain text, which an error needs where nothing else of that host has been loaded. */
const ADVICE = readdirSync(new URL('src/hosts', import.meta.url), { recursive: true })
    .filter(file => basename(file) === 'advice.ts')
    .map(file => `hosts/${file}`);

const mayImport = {
    ...Object.fromEntries(
        FLOORS.flatMap((names, floor) =>
            names.map(name => [name, [...FLOORS.slice(0, floor).flat(), ...(SAME_FLOOR[name] ?? [])]]),
        ),
    ),
    transform: GROUND,
    migrate: ['transform', ...GROUND],
    hosts: ['transform', ...FLOORS.slice(0, -1).flat()],
};

const unplaced = readdirSync(new URL('src', import.meta.url)).find(name => !name.startsWith('.') && !mayImport[name]);
if (unplaced) throw new Error(`src/${unplaced} is on no floor. Give it one in eslint.config.mjs.`);

const zones = Object.entries(mayImport).map(([name, allowed]) => ({
    target: `src/${name}`,
    from: 'src',
    except: [name, ...allowed, ...ADVICE],
    message: `src/${name} may import only from: ${[name, ...allowed].join(', ')}.`,
}));

export default defineConfig(
    globalIgnores(['**/dist/', '**/coverage/', '**/.tmp/']),
    js.configs.recommended,
    { languageOptions: { globals: globals.node } },
    {
        files: ['**/*.{ts,mts,cts}'],
        extends: [ts.configs.recommended],
        rules: {
            // The runners' matcher types are global namespaces, extended by interfaces that add nothing of their own.
            '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
            '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
            // What is an error under one runner's types may be none under another's.
            '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }],
            '@typescript-eslint/no-unused-vars': [
                'error',
                { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreUsingDeclarations: true },
            ],
        },
    },
    {
        files: ['src/**/*.ts'],
        plugins: { 'import-x': importX },
        settings: {
            'import-x/extensions': ['.ts'],
            'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
            'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js'] })],
        },
        rules: {
            'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
            'import-x/no-cycle': ['error', { ignoreExternal: true }],
            '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
            '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
        },
    },
    {
        // The run-time loads in a browser.
        files: ['src/**/*.ts'],
        ignores: [
            'src/transform/**',
            'src/migrate/**',
            'src/hosts/*/!(runner).ts',
            'src/hosts/{config,plugin,watched-project}.ts',
        ],
        rules: { 'import-x/no-nodejs-modules': 'error' },
    },
    {
        files: ['spec/**', 'examples/**', 'e2e/**'],
        languageOptions: { globals: { ...globals.jest, ...globals.jasmine, ...globals.mocha } },
        rules: {
            // Tests pass wrong values on purpose, read getters for their effect and load modules by hand.
            '@typescript-eslint/no-explicit-any': 'off',
            '@typescript-eslint/no-require-imports': 'off',
            '@typescript-eslint/no-unused-expressions': 'off',
        },
    },
);
