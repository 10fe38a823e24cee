// Small programs, made from a seed. Module `i` exports a function `v<i>`, and `use<i>`, which calls those it imports.
import fc from 'fast-check';

const edge = fc.record({
    to: fc.nat(),
    form: fc.constantFrom('named', 'renamed', 'whole', 'member'),
    barrel: fc.constantFrom(undefined, undefined, 'star', 'named', 'imported'),
    isKept: fc.nat(3).map(number => number === 0),
});

const module = fc.record({
    style: fc.nat(3),
    awaits: fc.nat(3).map(number => number === 0),
    callsItself: fc.nat(3).map(number => number === 0),
    edges: fc.array(edge, { maxLength: 3 }),
});

const program = fc.record({
    kind: fc.constantFrom('es', 'es', 'commonjs', 'mixed'),
    hasCycles: fc.boolean(),
    modules: fc.array(module, { minLength: 2, maxLength: 6 }),
});

/** Settles what each edge leads to. In a mixed program, the lower half is CommonJS, which never requires the rest. */
function linked({ kind, hasCycles, modules }, canAwait) {
    const commonJs = { es: 0, commonjs: modules.length, mixed: modules.length >> 1 }[kind];
    const all = modules.map((one, at) => {
        const isCommonJs = at < commonJs;
        const choices = !hasCycles ? at : isCommonJs ? commonJs : modules.length;
        const edges = choices === 0 ? [] : one.edges.map(link => ({ ...link, to: link.to % choices }));
        return { ...one, at, isCommonJs, awaits: one.awaits && canAwait && !isCommonJs, edges };
    });
    const leadsToCycle = (at, way = []) =>
        way.includes(at) || all[at].edges.some(({ to }) => leadsToCycle(to, [...way, at]));
    return all.map(one => ({ ...one, mayBeUnfinished: leadsToCycle(one.at) }));
}

const extension = ({ isCommonJs }) => (isCommonJs ? 'cjs' : 'js');
const pathOf = one => `./m${one.at}.${extension(one)}`;
const keyOf = one => (one.style === 3 && !one.isCommonJs ? 'default' : `v${one.at}`);

function definition({ at, style, isCommonJs, mayBeUnfinished }) {
    const [name, body] = [`v${at}`, `() { return 'real'; }`];
    if (!isCommonJs) {
        return [
            `export function ${name}${body}`,
            `export const ${name} = function ${body};`,
            `let ${name} = () => 'real'\nexport { ${name} }`,
            `export default function ${name}${body}`,
        ][style];
    }
    const whole = !mayBeUnfinished && style > 1;
    return whole
        ? `const ${name} = () => 'real';\nmodule.exports = { ${name}, use${at} };`
        : `function ${name}${body}\n${style ? 'module.' : ''}exports.${name} = ${name};\nexports.use${at} = use${at};`;
}

/** A barrel in the importer's format, and the name that it exports. */
function barrelOf(barrel, from, target) {
    const [path, key] = [pathOf(target), keyOf(target)];
    if (from.isCommonJs) {
        if (barrel === 'star') return [`module.exports = { ...require('${path}') };`, key];
        if (barrel === 'named') return [`exports.passed = require('${path}').${key};`, 'passed'];
        return [`const { ${key} } = require('${path}');\nmodule.exports = { passed: ${key} };`, 'passed'];
    }
    if (barrel === 'star' && key !== 'default') return [`export * from '${path}';`, key];
    if (barrel === 'imported')
        return [`import { ${key} as local } from '${path}';\nexport { local as passed };`, 'passed'];
    return [`export { ${key} as passed } from '${path}';`, 'passed'];
}

/** The line that imports one name, and the expression for it. */
function importOf(form, local, path, key, isCommonJs) {
    if (!isCommonJs) {
        return form === 'whole' || form === 'member'
            ? [`import * as ${local} from '${path}';`, `${local}.${key}`]
            : [`import { ${key} as ${local} } from '${path}';`, local];
    }
    if (form === 'whole') return [`const ${local} = require('${path}');`, `${local}.${key}`];
    if (form === 'member') return [`const ${local} = require('${path}').${key};`, local];
    return [`const { ${key}: ${local} } = require('${path}');`, local];
}

function filesOfModule(one, all) {
    const files = {};
    const [imports, kept] = [[], []];
    const uses = one.callsItself ? [`['live', ${one.at}, v${one.at}()]`] : [];
    for (const [number, { to, form, barrel, isKept }] of one.edges.entries()) {
        const target = all[to];
        // In a cycle, a copy that is taken at load time may be of nothing yet.
        const mayCopy = !target.mayBeUnfinished;
        let [path, key] = [pathOf(target), keyOf(target)];
        if (barrel !== undefined && (mayCopy || !target.isCommonJs)) {
            path = `./barrel${one.at}-${number}.${extension(one)}`;
            [files[path.slice(2)], key] = barrelOf(barrel, one, target);
        }
        const [line, value] = importOf(
            mayCopy || !one.isCommonJs ? form : 'whole',
            `i${number}`,
            path,
            key,
            one.isCommonJs,
        );
        imports.push(line);
        if (isKept && mayCopy) uses.push(`['kept', ${to}, table[${kept.push(value) - 1}]()]`);
        else uses.push(`['live', ${to}, ${value}()]`);
    }
    files[pathOf(one).slice(2)] = [
        ...imports,
        `globalThis.steps.push('start ${one.at}');`,
        one.awaits ? 'await null;' : '',
        definition(one),
        `const table = [${kept}];`,
        `${one.isCommonJs ? '' : 'export '}function use${one.at}() { return [${uses}]; }`,
        `globalThis.steps.push('end ${one.at}');`,
    ].join('\n');
    return files;
}

/** Its default export lists each module, with the name to swap. */
function mainOf(all) {
    const lines = all.map(one => `import ${one.isCommonJs ? '' : '* as '}m${one.at} from '${pathOf(one)}';`);
    return `${lines.reverse().join('\n')}\nexport default [${all.map(one => `[m${one.at}, '${keyOf(one)}']`)}];`;
}

/** The files of so many programs, each in a folder `p<n>`, and of `programs.js`, which lists their loaders. */
export function programFiles({ seed, count, canAwait }) {
    const programs = fc.sample(program, { seed, numRuns: count }).map(one => linked(one, canAwait));
    const files = programs.flatMap((all, number) =>
        Object.entries(Object.assign({ 'main.js': mainOf(all) }, ...all.map(one => filesOfModule(one, all)))).map(
            ([name, text]) => [`p${number}/${name}`, text],
        ),
    );
    const loaders = programs.map((_, number) => `() => import('./p${number}/main.js')`);
    return Object.fromEntries([...files, ['programs.js', `export default [${loaders}];`]]);
}
