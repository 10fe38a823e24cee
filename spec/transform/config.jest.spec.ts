import { findConfig, type MockswapConfig } from '../../src/transform/config';
import { Selection } from '../../src/transform/selection';
import { scratchProject } from '../scratch-project';

describe('the config', () => {
    const project = scratchProject();

    it('comes from the nearest package.json that has the key, and options win key by key', () => {
        project.write({
            'repo/package.json': '{ "mockswap": { "include": ["a"], "exclude": ["b"] } }',
            'repo/app/package.json': '{}',
        });

        expect(findConfig(project.path('repo/app'), { exclude: ['c'] })).toMatchObject({
            root: project.path('repo'),
            include: ['a'],
            exclude: ['c'],
        });
    });

    it.each([
        ['{ "mockswap": { "exlude": [] } }', /Unknown key "exlude".*'exclude'/],
        ['{ "mockswap": { "include": "src" } }', /"include" .* must be a list of strings/],
        ['{ "mockswap": [] }', /Expected an object/],
        ['{', /Make it valid JSON/],
    ])('is refused for %s', (manifest, message) => {
        project.write({ 'bad/package.json': manifest });

        expect(() => findConfig(project.path('bad'))).toThrow(message);
    });

    it.each<[MockswapConfig, string, boolean]>([
        [{}, 'src/a.ts', true],
        [{}, 'src/a.css', false],
        [{}, 'node_modules/dep/a.js', false],
        [{ packages: ['dep'] }, 'node_modules/.pnpm/dep@1/node_modules/dep/a.js', true],
        [{ packages: ['dep'] }, 'node_modules/dep/node_modules/other/a.js', false],
        [{ include: ['src'] }, 'src-old/a.ts', false],
        [{ include: ['app/[id]/page.tsx'] }, 'app/[id]/page.tsx', true],
        [{ include: ['src'], intercept: ['tools/a.ts'] }, 'tools/a.ts', true],
        [{ exclude: ['src/**', '!src/a.ts'] }, 'src/a.ts', true],
        [{ exclude: ['src/**', '!src/a.ts'] }, 'src/b.ts', false],
    ])('%j says of %s that it is chosen: %s', (config, file, isChosen) => {
        const selection = new Selection({ ...config, root: project.path(''), origin: 'a test', inOptions: [] });

        expect(selection.has(project.path(file))).toBe(isChosen);
    });
});
