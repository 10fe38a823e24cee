import { fileOf } from '../../src/hosts/rollup/plugin';
import { Selection } from '../../src/transform/selection';

// Node's own rules for Windows, on any system.
jest.mock('node:path', () => jest.requireActual<typeof import('node:path')>('node:path').win32);

const selection = new Selection({
    root: 'C:\\work\\shop',
    origin: 'a test',
    inOptions: [],
    include: ['src'],
    exclude: ['src\\generated'],
    packages: ['@scope/listed'],
    intercept: ['src/checkout.*'],
});

describe.each([
    ["Node's paths", (path: string) => `C:\\work\\shop\\${path.replace(/\//g, '\\')}`],
    ["Vite's ids", (path: string) => `C:/work/shop/${path}`],
    ['a drive in lower case', (path: string) => `c:/work/shop/${path}`],
])('on Windows, with %s', (_, spell) => {
    it('names a file from the root, with forward slashes', () => {
        expect(selection.nameOf(spell('src/cart/total.ts'))).toBe('src/cart/total.ts');
        expect(selection.nameOf(spell('../shop-admin/a.ts'))).toBe('../shop-admin/a.ts');
    });

    it.each([
        ['src/cart/total.ts', true],
        ['src/generated/api.ts', false],
        ['scripts/build.ts', false],
        ['node_modules/@scope/listed/index.js', true],
        ['node_modules/other/index.js', false],
    ])('says of %s that the config chooses it: %s', (path, isChosen) => {
        expect(selection.has(spell(path))).toBe(isChosen);
    });

    it('finds the files under intercept, and the file of an id with a query', () => {
        expect(selection.intercepts(spell('src/checkout.ts'))).toBe(true);
        expect(fileOf(`${spell('src/a.ts')}?v=1`)).toBe(spell('src/a.ts'));
    });
});

it("names a file of a project that is a drive's root", () => {
    expect(new Selection({ root: 'D:\\', origin: 'a test', inOptions: [] }).nameOf('D:/src/a.ts')).toBe('src/a.ts');
});
