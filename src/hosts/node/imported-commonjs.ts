import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { literal, MARK } from '../../transform/rewrite/registration';

export interface Loaded {
    format?: string | null | undefined;
    source?: string | ArrayBuffer | NodeJS.TypedArray | null | undefined;
    shortCircuit?: boolean | undefined;
}

// Until late in 22, 24 and 25, any hook on the calling thread changes how Node imports CommonJS. It runs the file with
// an imitation of `require`, which has no cache and can't load all modules. Beside an off-thread hook, it throws.

const MAY_IMITATE_REQUIRE = parseInt(process.versions.node) < 26 && !('deno' in process.versions);

/** Node's own format for an import that it leaves to the CommonJS loader. */
const BY_REAL_LOADER = 'commonjs-sync';

/** An off-thread hook gives no source for CommonJS, nor Node for `require('node:test')`. Those releases refuse that. */
export function loadAllowingNoSource(url: string, load: () => Loaded): Loaded {
    try {
        return load();
    } catch (error) {
        const { code, message } = Object(error) as NodeJS.ErrnoException;
        const lacksSource = code === 'ERR_INVALID_RETURN_PROPERTY_VALUE' && /"source".*(null|undefined)/.test(message);
        if (!MAY_IMITATE_REQUIRE || !lacksSource) throw error;
        if (isBuiltin(`node:${url}`)) return { format: 'builtin', source: '', shortCircuit: true };
        if (!url.startsWith('file:')) throw error;
        return { format: 'commonjs', source: readFileSync(new URL(url)), shortCircuit: true };
    }
}

/** Whether this is CommonJS as it is on disk, which `require` would load just the same. */
export function isPlainCommonJs(url: string, { format, source }: Loaded): boolean {
    if (!format?.startsWith('commonjs') || !url.startsWith('file:') || source === undefined || source === null)
        return false;
    try {
        return readFileSync(new URL(url)).equals(Buffer.from(source as string));
    } catch {
        // Another hook made the file up.
        return false;
    }
}

/** Makes Node load plain CommonJS as it does with no hooks, unless an ES module has taken its place. */
export function byRealLoader(loaded: Loaded): Loaded {
    return MAY_IMITATE_REQUIRE && loaded.format !== 'module' ? { ...loaded, format: BY_REAL_LOADER } : loaded;
}

/** Every release imitates `require` for CommonJS that an off-thread hook has compiled. This code gets it the real one. */
export function withRealRequire(source: string): string {
    // Under the file's own URL, V8's coverage of this code would be taken for the file's.
    return `module._compile(${literal(source)}, __filename);\n${MARK}\n//# source${'URL'}=mockswap:commonjs`;
}
