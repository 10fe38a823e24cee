import { type AnyFunction, sourceOf } from '../reflection/functions';

/** What a compiler declares first, such as `var _this = this;`, and then the `return`. */
const START = String.raw`^(?:\s*(?:var|let|const) [^;]*;)*\s*return\s*(?:/\*[^*]*\*/\s*)?(?:\(0, ?)?(?:\w+\.)?`;

/** The bodies that compilers give an `async` method. A method that only holds an async function has none of them. */
const BODIES = [
    // tsc and esbuild
    String.raw`${START}(?:__awaiter|__async)\d*\)?\(this,`,
    // Babel and SWC, in a class
    String.raw`${START}_async_?to_?generator\d*\b[^]*\)(?:\(\)|\.apply\(this, arguments\));?\s*\}$`,
    // Babel and SWC, for ES5
    String.raw`^\s*return _\w+\.apply\(this, arguments\);?\s*\}$`,
].map(source => new RegExp(source, 'i'));

/** Whether a method was `async` before it was compiled for a target that lacks the keyword. */
export function isLoweredAsync(method: AnyFunction): boolean {
    const body = sourceOf(method).replace(/^[^]*?\)\s*\{/, '');
    return BODIES.some(lowered => lowered.test(body));
}
