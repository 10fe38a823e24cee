import { announcement, type Registry, REGISTRY_KEY } from '../contract/live-module';
import { checkWarningSettings, type WarningSettings } from '../contract/warning-settings';
import { builtin, realProcess } from '../environment/host';

// Taken at load, since a test may replace them or change the working directory.
const readFileSync = builtin('fs')?.readFileSync;
const { parse } = JSON;
const startFolder = workingDirectory();

function workingDirectory(): string | undefined {
    try {
        return readFileSync && realProcess()?.cwd();
    } catch {
        // The folder was deleted, or Deno has no permission to read it.
        return undefined;
    }
}

function manifestIn(folder: string): { mockswap?: unknown } | undefined {
    try {
        return Object(parse(readFileSync!(`${folder}/package.json`, 'utf8').replace(/^\uFEFF/, ''))) as object;
    } catch {
        return undefined;
    }
}

/** From the nearest `package.json` that has the key, as the transform finds it. `undefined` if there is none at all. */
function readFromManifest(): WarningSettings | undefined {
    let found: WarningSettings | undefined;
    for (let folder = startFolder; folder !== undefined; folder = /^(.*)[\\/]/s.exec(folder)?.[1]) {
        const manifest = manifestIn(folder);
        if (manifest?.mockswap !== undefined) {
            return checkWarningSettings(Object(manifest.mockswap), `the "mockswap" key of ${folder}/package.json`);
        }
        if (manifest !== undefined) found = {};
    }
    return found;
}

let manifest: { settings: WarningSettings | undefined } | undefined;

/** What the project's config says, or `undefined` where we can't reach one, as in a browser with no plugin. */
export function projectSettings(): WarningSettings | undefined {
    const registry = (globalThis as Record<symbol, Registry | undefined>)[Symbol.for(REGISTRY_KEY)];
    return registry?.setUp ?? announcement().setUp ?? (manifest ??= { settings: readFromManifest() }).settings;
}

/** What the running code has set, in every host. */
export function globalSettings(): WarningSettings {
    const { mockswapConfig } = globalThis as { mockswapConfig?: unknown };
    return checkWarningSettings(Object(mockswapConfig), 'globalThis.mockswapConfig');
}
