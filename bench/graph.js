import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * Writes a project of `count` ES modules: a binary tree whose last module calls `leaf.js`. `total()` of `m1.js` adds
 * one for each module to the leaf's `value()`, which is 0.
 */
export function writeGraph(count, files = {}, name = 'graph') {
    const folder = fileURLToPath(new URL(`.tmp/${name}-${count}`, import.meta.url));
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const write = (file, text) => writeFileSync(join(folder, file), text);
    write('package.json', '{ "type": "module", "mockswap": {} }\n');
    write('leaf.js', 'export function value() {\n    return 0;\n}\n');
    for (let number = 1; number <= count; number++) {
        const children = [2 * number, 2 * number + 1].filter(child => child <= count);
        const imports = children.map(child => `import { total as total${child} } from './m${child}.js';`);
        const terms = children.map(child => `total${child}()`);
        if (number === count) {
            imports.push("import { value } from './leaf.js';");
            terms.push('value()');
        }
        const body = `const OWN = 1;\nexport function total() {\n    return ${['OWN', ...terms].join(' + ')};\n}\n`;
        write(`m${number}.js`, [...imports, body].join('\n'));
    }
    for (const [file, text] of Object.entries(files)) write(file, text);
    return folder;
}
