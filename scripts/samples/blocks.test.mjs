import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isFragmentOf, readSamples } from './blocks.mjs';

const page = (...lines) => lines.join('\n');

it('finds samples in lists and comments, and leaves other languages alone', () => {
    const markdown = page(
        '```sh',
        'ls',
        '```',
        '- item',
        '  ```ts',
        '  a();',
        '  ```',
        '<!--',
        '```js',
        'b();',
        '```',
        '-->',
    );
    assert.deepEqual(
        readSamples(markdown).map(({ line, code }) => [line, code]),
        [
            [6, 'a();\n'],
            [10, 'b();\n'],
        ],
    );
});

it("keeps the page's line numbers in a continued sample", () => {
    const [sample] = readSamples(page('```ts', 'a();', '```', '', '```ts continued', 'b();', '```'));
    assert.equal(sample.code, 'a();\n\n\n\nb();\n');
});

it('refuses a block that would go unchecked', () => {
    assert.throws(() => readSamples(page('```ts skip', 'a();', '```')), /"skip" is not one of/);
    assert.throws(() => readSamples(page('```mjs', 'a();', '```')), /not "mjs"/);
});

it('accepts a fragment only if its whole lines stand in the file, in order', () => {
    const file = page('one', '    two', '', 'three', 'four');
    assert.equal(isFragmentOf(page('// file.js', 'two', 'three'), file), true);
    assert.equal(isFragmentOf(page('one', '// ...', 'four'), file), true);
    assert.equal(isFragmentOf(page('one', 'four'), file), false);
    assert.equal(isFragmentOf(page('four', '// ...', 'one'), file), false);
    assert.equal(isFragmentOf('thre', file), false);
    assert.equal(isFragmentOf('// ...', file), false);
});
