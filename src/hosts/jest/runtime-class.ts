import { realProcess } from '../../environment/host';

const RUNTIME_FILE = /[\\/]jest-runtime[\\/]build[\\/]index\.js$/;

/** The prototypes of Jest's `Runtime`, which lives outside the sandbox. There is one for each loaded copy of Jest. */
export function runtimePrototypes<Methods>(): Methods[] {
    const process = realProcess();
    // `getBuiltinModule` came with Node 20.16.
    const loader = process?.mainModule?.constructor ?? process?.getBuiltinModule?.('module');
    const cache = (loader as { _cache?: NodeJS.Dict<NodeJS.Module> } | undefined)?._cache ?? {};
    return Object.keys(cache).flatMap(file => {
        const exports = RUNTIME_FILE.test(file) ? (cache[file]?.exports as { default?: unknown }) : undefined;
        const prototype = (exports?.default as { prototype?: { teardown?: unknown } } | undefined)?.prototype;
        return typeof prototype?.teardown === 'function' ? [prototype as Methods] : [];
    });
}
