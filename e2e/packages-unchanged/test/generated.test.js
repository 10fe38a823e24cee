import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { internals, swap } from 'mockswap';
import { write } from './scratch.js';

const NAMES = ['a', 'b', 'm', 'g', 'Object', 'Symbol', 'globalThis', '$ms_d', '$ms_site', 'async', 'größe'];

// In these, N is the name that the statement declares, R is any declared name, and _ is any kind of gap.
const VALUES = [
    '1',
    "'const'",
    '`${1}\n`',
    '/[/]const/.source',
    '() => R',
    '() => R()',
    '() => (R = 2)',
    'R => R++',
    '() => R?.name.at(0)',
    '() => new R',
    'function_() { return [R].map(x => typeof x) }',
    'class { static n = this.name }',
    '{ run() { return R.run?.() } }',
];
const DECLARATIONS = [
    'const_N = V',
    'let_N_=_V',
    'var_N = V',
    'const{ N = V }={}',
    'const[, N]=[0, V]',
    'function_N() { return (V) }',
    'class_N { static v = V }',
];
const DEFAULTS = ['V', '(V)', 'function_() { return R }', 'class_{}', 'async function*_() {}'];
const GAPS = [' ', '\t', '\n', '\r\n', '/* const */', ' // export default\n', '\u2028'];
const ENDS = [';', ';\n', '\n', '\r\n', ' // end\n', '\n;[1].length\n', '\nvoid 0\n'];

const pick = list => fc.constantFrom(...list);
const filling = fc.record({ value: pick(VALUES), other: fc.nat(), gap: pick(GAPS), end: pick(ENDS) });
const modules = fc.record({
    statements: fc.uniqueArray(
        fc.record({ name: pick(NAMES), form: pick(DECLARATIONS), isExported: fc.boolean(), filling }),
        { selector: ({ name }) => name, minLength: 1 },
    ),
    byDefault: fc.record({ form: pick(DEFAULTS), at: fc.nat(), filling }),
    isModule: fc.boolean(),
});

function fill(form, name, { value, other, gap, end }, statements) {
    const parts = { N: name, R: statements[other % statements.length].name, _: gap };
    return form.replace('V', () => value).replace(/[NR_]/g, letter => parts[letter]) + end;
}

function sourceOf({ statements, byDefault, isModule }) {
    const lines = statements.map(({ name, form, isExported, filling }) =>
        fill(isModule && isExported ? `export_${form}` : form, name, filling, statements),
    );
    if (isModule)
        lines.splice(
            byDefault.at % lines.length,
            0,
            fill(`export_default_${byDefault.form}`, '', byDefault.filling, statements),
        );
    const all = `() => [${statements.map(({ name }) => name)}]`;
    return `${lines.join('')};${isModule ? 'export const ' : 'exports.'}all = ${all}`;
}

/** What can be seen of a value: also what it gives or throws, and on which line. */
function observe(value, depth = 2) {
    if (value === null || typeof value !== 'function' || depth === 0)
        return Object(value) === value ? Object.keys(value) : value;
    try {
        return [value.name, value.n, observe(value(), depth - 1)];
    } catch (error) {
        return [value.name, value.n, error.name, error instanceof RangeError || /a\.c?js:\d+/.exec(error.stack)?.[0]];
    }
}

async function run(source, name, kind) {
    const project = write({ [name]: source }, kind);
    try {
        const module = await (name === 'a.js' ? project.import(name) : project.require(name));
        const values = [...Object.values(module), ...module.all()];
        return {
            module,
            seen: [Object.keys(module), values.map(value => observe(value)), module.all().map(value => typeof value)],
        };
    } catch (error) {
        return { seen: error.name };
    }
}

it('a generated module behaves the same when it is transformed', async () => {
    let loaded = 0;
    const property = fc.asyncProperty(modules, pick(['live', 'intercepted']), async (parts, kind) => {
        const [source, name] = [sourceOf(parts), parts.isModule ? 'a.js' : 'a.cjs'];
        const [plain, { module, seen }] = [await run(source, name, 'plain'), await run(source, name, kind)];
        assert.deepEqual(seen, plain.seen, source);
        if (module === undefined) return;
        loaded++;
        swap(internals(module), { all: 'fake' }).restore();
    });
    await fc.assert(property, { seed: 20, includeErrorInReport: true, numRuns: 200 });
    assert.ok(loaded > 150, `Only ${loaded} of the modules loaded.`);
});
