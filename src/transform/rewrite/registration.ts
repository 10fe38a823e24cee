import { REGISTRY_KEY, type SetUp } from '../../contract/live-module';

/** Starts the appended line. */
export const MARK = '/* mockswap: live bindings */';

const RESERVED_IF_STRICT = /^(implements|interface|let|package|private|protected|public|static|yield)$/;

/** Text or data as code. Two line separators that JSON allows would count as lines. */
export function literal(value: unknown): string {
    return JSON.stringify(value).replace(/[\u2028\u2029]/g, character => `\\u${character.charCodeAt(0).toString(16)}`);
}

/** The global object, by a name that the module hasn't taken. */
export function globalObject(isTaken: (name: string) => boolean): string {
    if (!isTaken('globalThis')) return 'globalThis';
    if (!isTaken('global') && !isTaken('self')) return '(typeof self === "object" ? self : global)';
    return '"".constructor.constructor("return this")()';
}

/** `[name, getter, setter]` for each name. `value` is a name that none of them is. */
export function bindingsCode(names: Iterable<[name: string, isAssignable: boolean]>, value: string): string {
    const one = ([name, isAssignable]: [string, boolean]): string =>
        `[${literal(name)}, () => ${name}${isAssignable ? `, ${value} => { ${name} = ${value}; }` : ''}]`;
    return `() => [${[...names].map(one).join(', ')}]`;
}

/**
 * The one-line expression that enters a `LiveModule` in the registry. `fields` holds code. Its own variables are
 * out of sight of that code, and its syntax is old enough for webpack 4.
 */
export function registrationCode(
    global: string,
    fields: Record<string, string | undefined>,
    setUp: SetUp,
    isBundled: boolean,
): string {
    const steps = [
        `var k = g.Symbol.for(${literal(REGISTRY_KEY)}), r = g[k];`,
        'if (!r) { g.Object.defineProperty(g, k, { value: r = new g.WeakMap(), configurable: true });',
        'r.dependents = new g.WeakMap(); r.commonJs = []; r.latest = new g.Map(); r.runs = 0; }',
        `r.setUp = ${literal(setUp)};`,
        // After `module.exports = require(…)`, the exports are the other module's.
        `if (g.Object(m.self) === m.self && !r.has(m.self)) { r.set(m.self, m); ${isBundled ? 'if (m.isCommonJs) r.commonJs.push(m.self); ' : ''}}`,
        // An ES barrel that is required passes a swap on to the copies, as a CommonJS one does.
        '(function depend(m, modules) { modules.forEach(d => { if (g.Object(d) !== d) return; var e = r.get(d), list = r.dependents.get(d = e && e.self || d);',
        'if (!list) r.dependents.set(d, [m]); else if (list[list.length - 1] !== m) list.push(m);',
        'if (!list && e && !e.isCommonJs) depend(e, e.namespaces()); }); })(m, m.required);',
        // A facade has no `self`, and is no instance of the file that it stands for.
        'if ("self" in m) { k = r.latest.has(m.file); r.latest.set(m.file, { record: m, run: ++r.runs });',
        'if (k && r.onRunAgain) r.onRunAgain(m); }',
        'if (r.onLoad) r.onLoad(m);',
    ];
    const record = Object.entries(fields).flatMap(([name, code]) => (code === undefined ? [] : [`${name}: ${code}`]));
    return `((g, m) => { ${steps.join(' ')} })(${global}, { ${record.join(', ')} })`;
}

/**
 * V8's coverage counts every function and branch of a script, but what `eval` runs is another script. In a class's
 * heritage it is strict even in a sloppy file, where it would otherwise slow down the lookup of every global.
 */
export function hiddenFromCoverage(code: string, isStrict: boolean, names: Iterable<string>): string {
    const canBeStrict = [...names].every(name => !RESERVED_IF_STRICT.test(name));
    return isStrict || !canBeStrict ? `eval(${literal(code)})` : `(class extends (eval(${literal(code)}), null) {})`;
}

/** Whether a file has been through the transform, as happens where two hooks see it. */
export function isRegistered(source: string): boolean {
    return source.includes(`\n${MARK}`);
}
