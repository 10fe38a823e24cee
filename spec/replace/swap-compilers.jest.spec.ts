import { transformSync } from 'esbuild';
import { swap } from 'mockswap';
import ts from 'typescript';
import { misuseOf } from '../misuse-of';
import { scratchProject } from '../scratch-project';

const SOURCES = {
    'clock.js': `export const hour = () => 15; export function minute() { return 30; }`,
    'barrel.js': `export * from './clock.js';`,
    'plain.js': `module.exports = { size: () => 1 };`,
    'lazy.js': `module.exports = { get Native() { return ++this.runs; }, get scheme() { return () => 'light'; }, runs: 0 };`,
    'themed.js': `
        import * as lazy from './lazy.js';
        export const seen = () => lazy;`,
    'user.js': `
        import { hour } from './clock.js';
        import { minute } from './barrel.js';
        import { size } from './plain.js';
        export const report = () => [hour(), minute(), size()];`,
    'test.js': `
        import * as clock from './clock.js';
        import * as barrel from './barrel.js';
        import * as plain from './plain.js';
        import { report } from './user.js';
        export const seen = () => ({ clock, barrel, plain, report });`,
};

const COMPILERS: Record<string, (source: string) => string> = {
    tsc: source => ts.transpile(source, { module: ts.ModuleKind.CommonJS, esModuleInterop: true }),
    esbuild: source => transformSync(source, { format: 'cjs' }).code,
};

describe.each(Object.entries(COMPILERS))('swap on CommonJS from %s', (_, compile) => {
    const project = scratchProject();
    const load = (file: string) => require(project.path(file));
    beforeAll(() => {
        for (const [file, source] of Object.entries(SOURCES))
            project.write({ [file]: source.startsWith('module.exports') ? source : compile(source) });
    });

    it('reaches importers from what require() gives', () => {
        const swapped = swap(load('clock.js'), { hour: () => 9, minute: () => 0 });
        expect(load('user.js').report()).toEqual([9, 0, 1]);
        swapped.restore();
        expect(load('user.js').report()).toEqual([15, 30, 1]);
    });

    it.each([
        ['clock', 'hour', [0, 30, 1]],
        ['barrel', 'minute', [15, 0, 1]],
        ['plain', 'size', [15, 30, 0]],
    ])('reaches importers from import * as %s', (name, key, expected) => {
        const { report, [name]: namespace } = load('test.js').seen();
        const swapped = swap(namespace, { [key]: () => 0 });
        expect([report(), namespace[key]()]).toEqual([expected, 0]);
        swapped.restore();
        expect(report()).toEqual([15, 30, 1]);
    });

    it("runs no other getter of a module that loads its exports lazily, as React Native's index does", () => {
        const lazy = load('themed.js').seen();
        const swapped = swap(lazy, { scheme: () => 'dark' });
        expect([lazy.scheme(), load('lazy.js').scheme()]).toEqual(['dark', 'dark']);
        swapped.restore();
        expect([lazy.scheme(), load('lazy.js').runs]).toEqual(['light', 0]);
    });

    it('refuses a name that a hand-written module lacks', () => {
        expect(misuseOf(() => swap(load('plain.js'), { sise: 1 }))).toContain("Did you mean 'size'?");
        expect(misuseOf(() => swap(load('test.js').seen().plain, { sise: 1 }))).toContain("Did you mean 'size'?");
    });

    it('refuses to replace the whole of a hand-written module', () => {
        expect(misuseOf(() => swap(load('test.js').seen().plain, { default: {} }))).toContain('by name instead');
    });
});
