import { pathToFileURL } from 'node:url';
import { swap } from 'mockswap';
import { announcement } from '../../src/contract/live-module';
import { howToChoose } from '../../src/replace/config-advice';
import { howToStopIgnoring } from '../../src/replace/host-advice';
import { sourceOfFile } from '../../src/replace/module-source';

const SET = 'Set this under "mockswap" in /app/package.json:';
const adviceFor = (config: object, source: any) =>
    howToChoose({ root: '/app', inOptions: [], ...config }, source)?.split('\n');

describe('the advice for a package that the config leaves out', () => {
    it('has the whole new list, and the place where it counts', () => {
        expect(adviceFor({}, { package: 'zod' })).toEqual([
            `The package zod is not in "packages". ${SET}`,
            '  "packages": ["zod"]',
        ]);
        expect(adviceFor({ packages: ['uuid', 'wow!'], inOptions: ['packages'] }, { package: 'zod' })).toEqual([
            'The package zod is not in "packages". Set this in the options of withMockswap or of the plugin:',
            '  "packages": ["uuid", "wow!", "zod"]',
        ]);
    });

    it('is none where another entry would not help', () => {
        for (const packages of [['uuid', 'zod'], ['!z*']])
            expect(adviceFor({ packages }, { package: 'zod' })).toBeUndefined();
    });
});

describe('the advice for a file that the config leaves out', () => {
    const CLOCK = { file: '/app/src/clock.ts' };
    const CHOOSE = `The config must choose src/clock.ts. ${SET}`;

    it('adds it to include', () => {
        expect(adviceFor({ include: ['lib'] }, CLOCK)).toEqual([CHOOSE, '  "include": ["lib", "src/clock.ts"]']);
    });

    it('takes its own entry out of exclude, and makes an exception to any other', () => {
        expect(adviceFor({ exclude: ['src/clock.ts'] }, CLOCK)).toEqual([CHOOSE, '  "exclude": []']);
        expect(adviceFor({ include: [], exclude: ['src/*', 'src/clock.ts'] }, CLOCK)).toEqual([
            CHOOSE,
            '  "include": ["src/clock.ts"]',
            SET,
            '  "exclude": ["src/*", "!src/clock.ts"]',
        ]);
    });

    it('is for scripts of any kind, with forward slashes', () => {
        for (const name of ['a.js', 'a.mjs', 'a.cts', 'a.tsx'])
            expect(adviceFor({ root: 'C:\\app', include: [] }, { file: `C:\\app\\src\\${name}` })![1]).toBe(
                `  "include": ["src/${name}"]`,
            );
    });

    it('is none where the lists are not the cause', () => {
        const cases: [object, object][] = [
            [{}, CLOCK],
            [{ include: ['src/clock.ts'] }, CLOCK],
            [{ exclude: ['src', '!src/clock.ts'] }, CLOCK],
            [{ include: [] }, { file: '/application/clock.ts' }],
            [{ include: [] }, { file: '/app/limits.json' }],
            [{ include: [] }, { builtin: 'fs' }],
        ];
        expect(cases.filter(([config, source]) => adviceFor(config, source) !== undefined)).toEqual([]);
    });
});

describe("the pattern that shows Jest's transformer the listed packages", () => {
    const namesIn = (advice: string) => /pnpm(.*)\)\/\)'\]$/.exec(advice)![1];

    it('has each glob as a pattern, and no exception', () => {
        expect(namesIn(howToStopIgnoring(['zod']))).toBe('|zod');
        swap(announcement(), { setUp: { chosen: { packages: ['@ours/**', '!@ours/old'] } } as any });
        expect(namesIn(howToStopIgnoring(['zod']))).toBe('|@ours/[^/]*|zod');
    });
});

describe('the source of a file', () => {
    it('is the innermost package that holds it', () => {
        const paths = [
            '/app/node_modules/zod/lib/index.js',
            'C:\\app\\node_modules\\zod\\index.js',
            '/app/node_modules/.pnpm/zod@4/node_modules/zod/index.js',
            '/app/node_modules/outer/node_modules/zod/index.js',
        ];
        for (const path of paths) expect(sourceOfFile(path)).toEqual({ package: 'zod' });
        expect(sourceOfFile('/app/node_modules/@scope/zod/lib/index.js')).toEqual({ package: '@scope/zod' });
    });

    it('is the file itself, outside a package or in a cache', () => {
        for (const file of ['/app/clock.js', '/app/node_modules/.vite/deps/zod.js'])
            expect(sourceOfFile(file)).toEqual({ file });
        expect(sourceOfFile(pathToFileURL(__filename).href)).toEqual({ file: __filename });
    });
});
