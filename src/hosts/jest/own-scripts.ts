import { dirname } from 'node:path';
import vm from 'node:vm';

// Jest compiles each dependency again for each test file, and for mockswap's own bundles that takes longer than most
// tests do. One script can run in any number of sandboxes, and keeps the functions that V8 has compiled so far.

// Taken before `watchSandboxes` replaces it.
const { Script } = vm;

const scripts = new Map<string, { source: string; opening: string; script: vm.Script }>();

/** These have no `import()`, for which a script would have to know its sandbox. */
export function isOwnBundle(filename: string | undefined): filename is string {
    return filename !== undefined && dirname(filename) === __dirname;
}

/** Compiles once for each process. With `parameters`, the script gives a function that has `source` as its body. */
export function ownScript(filename: string, source: string, parameters?: readonly string[]): vm.Script {
    const opening = parameters === undefined ? '' : `(function (${parameters.join(', ')}) {`;
    const known = scripts.get(filename);
    if (known?.source === source && known.opening === opening) return known.script;
    const code = opening === '' ? source : `${opening}${source}\n})`;
    const script = new Script(code, { filename, columnOffset: -opening.length });
    scripts.set(filename, { source, opening, script });
    return script;
}
