import fc from 'fast-check';
import { internals, swap } from 'mockswap';
import { evaluate, load, transformed } from './transformed';

describe('a transformed module', () => {
    it.each([
        ['a function', 'function hour() { return 1; }'],
        ['a constant', 'const hour = () => 1;'],
        ['a destructured constant', 'const { hour } = { hour: () => 1 };'],
        ['a var in a block', 'if (true) { var hour = () => 1; }'],
    ])('sees a swap of %s in its own calls, until that is undone', (_, declaration) => {
        const unit = load(`${declaration}\nmodule.exports = { hour, next: () => hour() + 1 };`);

        const swapped = swap(unit, { hour: () => 9 });
        expect(unit.next()).toBe(10);
        swapped.restore();
        expect(unit.next()).toBe(2);
    });

    it('shows its private names to internals, but not those of an inner scope', () => {
        const unit = load('const RATE = 2; exports.total = net => { const inner = net; return inner * RATE; };');

        swap(internals<{ RATE: number }>(unit), { RATE: 3 });

        expect(unit.total(10)).toBe(30);
        expect(() => swap(internals<{ inner: number }>(unit), { inner: 1 })).toThrow(/inner/);
    });

    it('gives a swap to the copy that it took from a require', () => {
        const clock = load('exports.hour = () => 1;', {}, { name: 'src/clock.js' });
        const unit = load("const { hour } = require('./clock'); exports.next = () => hour() + 1;", {
            './clock': clock,
        });

        swap(clock, { hour: () => 9 });

        expect(unit.next()).toBe(10);
    });

    it('registers also where its top level returns early', () => {
        const unit = load('const hour = () => 1; module.exports = { hour, next: () => hour() + 1 }; return;\nthrow 1;');

        swap(unit, { hour: () => 9 });

        expect(unit.next()).toBe(10);
    });

    it('still throws at an assignment to a constant', () => {
        const unit = load('const LIMIT = 1; exports.raise = () => { LIMIT = 2; };');

        expect(unit.raise).toThrow('Assignment to constant variable');
    });

    it.each(['globalThis', 'Symbol', 'Object', 'undefined'])('may have a variable of its own named %s', name => {
        const unit = load(
            `const ${name} = 5; const hour = () => ${name}; module.exports = { hour, own: () => hour() };`,
        );

        expect(unit.own()).toBe(5);
        swap(unit, { hour: () => 9 });
        expect(unit.own()).toBe(9);
    });

    it('takes any file name and any export name as text', () => {
        const text = fc.string({ unit: fc.constantFrom('"', "'", '`', '\\', '\n', '\u2028', '${', '*/', 'a') });
        const property = fc.property(text, text, (name, key) => {
            const source = `const own = () => 1; module.exports = { ${JSON.stringify(key)}: own, read: () => own() };`;
            const unit = load(source, {}, { name });
            swap(unit, { [key]: () => 2 });
            expect(unit.read()).toBe(2);
        });
        fc.assert(property, { seed: 1 });
    });
});

describe('the output', () => {
    it('keeps each line and column of the source, and so needs no map', () => {
        const source = 'const a = 1, b = 2;\nexport const c = () => a + b;\n// The end';

        const { code, map } = transformed(source)!;

        expect(code.slice(0, source.length)).toBe(source.replace(/const/g, 'let  '));
        expect(map).toBeUndefined();
    });

    it('has a map once a character has moved', () => {
        expect(transformed('export let a = 1; export const raise = () => a++;')!.map?.mappings).toBeTruthy();
    });

    it('runs where the source ends in a comment, and adds no export', () => {
        expect(evaluate(transformed('exports.a = 1 // The end')!.code)).toEqual({ a: 1 });
    });

    it.each([
        ['does not parse', 'export const = ;', 'src/unit.js'],
        ['is a script with no exports', 'console.log(1);', 'src/unit.js'],
        ['is a test file with no exports', "import './unit.js'; it('a', () => {});", 'src/unit.test.js'],
    ])('is missing for a file that %s', (_, source, name) => {
        expect(transformed(source, { name })).toBeUndefined();
    });
});
