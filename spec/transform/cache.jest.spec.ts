import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from '../../src/transform/cache';
import { scratchProject } from '../scratch-project';

describe('the cache', () => {
    const project = scratchProject();
    const ask = (root: string, key: string, value: string) => cached(project.path(root), 'a.ts', key, () => value);
    function entriesOf(root: string) {
        const folder = project.path(`${root}/node_modules/.cache/mockswap`);
        return readdirSync(folder).map(name => join(folder, name));
    }

    it('keeps one entry for a file, with the result for its latest key', () => {
        expect([ask('one', 'v1', 'a'), ask('one', 'v1', 'b'), ask('one', 'v2', 'c')]).toEqual(['a', 'a', 'c']);
        expect(entriesOf('one')).toHaveLength(1);
    });

    it('does not use an entry that was changed or cut short', () => {
        for (const damage of [(text: string) => text.replace('kept', 'bent'), (text: string) => text.slice(0, -2)]) {
            ask('two', 'v1', 'kept');
            const [entry] = entriesOf('two') as [string];
            writeFileSync(entry, damage(readFileSync(entry, 'utf8')));

            expect(ask('two', 'v1', 'fresh')).toBe('fresh');
        }
    });

    it('gives the result where it cannot be written', () => {
        project.write({ 'three/node_modules': 'a file' });

        expect([ask('three', 'v1', 'a'), ask('three', 'v1', 'b')]).toEqual(['a', 'b']);
    });
});
