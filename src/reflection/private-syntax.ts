import { type AnyFunction, sourceOf } from './functions';

/** A comment, a string, a template, or a regular expression with the token before it. */
const TEXT =
    /\/\/.*|\/\*[^]*?\*\/|'(?:\\[^]|[^'\\\n])*'|"(?:\\[^]|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`|(?:[(,=:[!&|?{};>]|\breturn)\s*\/(?![*/])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//g;

/** The helpers that tsc, esbuild, Babel and SWC call in the place of `#name`, when they compile for an older target. */
const HELPER =
    /(?:^|[^\w$.]|(?:^|[^\w$])(?!this\.)[\w$]+\.)(?:__private(?:Get|Set|Add|In|Method|Wrapper)|_{1,2}class_?(?:static_?)?private_?(?:field|method|getter|setter)\w*?|_assertClassBrand)\d*(?:\.\w+)?\)?\(/i;

/** A function's code without the text in it. What a template interpolates is code. */
function codeOf(fn: AnyFunction): string {
    return sourceOf(fn).replace(TEXT, text =>
        text.startsWith('`') ? (text.match(/\$\{[^}]*/g) ?? []).join(' ') : ' ',
    );
}

const answers = new WeakMap<AnyFunction, boolean>();

/** Whether a function's code, or a class's, uses a `#private` name. The language has no other way to ask. */
export function hasPrivateSyntax(fn: AnyFunction): boolean {
    let answer = answers.get(fn);
    if (answer === undefined) {
        const code = /#|private|Brand/i.test(sourceOf(fn)) ? codeOf(fn) : '';
        answers.set(fn, (answer = code.includes('#') || HELPER.test(code)));
    }
    return answer;
}
