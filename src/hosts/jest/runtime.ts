import type { RunnerReset } from '../../calls/runner-resets';
import { realProcess } from '../../values/host';
import { warn } from '../../warnings/warn';

type Methods = Record<`${RunnerReset}AllMocks` | 'teardown', (this: unknown) => unknown>;

interface Listener {
    onReset(kind: RunnerReset): void;
    onTeardown(): void;
}

const RUNTIME_FILE = /[\\/]jest-runtime[\\/]build[\\/]index\.js$/;

/** The prototypes of Jest's `Runtime`, which lives outside the sandbox. There is one for each loaded copy of Jest. */
function runtimePrototypes(): Methods[] {
    const process = realProcess();
    // `getBuiltinModule` came with Node 20.16.
    const loader = process?.mainModule?.constructor ?? process?.getBuiltinModule?.('module');
    const cache = (loader as { _cache?: NodeJS.Dict<NodeJS.Module> } | undefined)?._cache ?? {};
    return Object.keys(cache).flatMap(file => {
        const exports = RUNTIME_FILE.test(file) ? (cache[file]?.exports as { default?: unknown }) : undefined;
        const prototype = (exports?.default as { prototype?: Methods } | undefined)?.prototype;
        return typeof prototype?.teardown === 'function' ? [prototype] : [];
    });
}

/**
 * Jest tells a test file neither of its resets nor of its teardown. Each module has a `jest` object of its own, but
 * all of them, and the config's `clearMocks`, call the file's `Runtime`. A process runs one file at a time.
 */
export function watchRuntime({ onReset, onTeardown }: Listener): void {
    const prototypes = runtimePrototypes();
    if (prototypes.length === 0) {
        const message =
            "mockswap/jest can't find jest-runtime, so Jest's clearMocks and its kin won't reach our mocks.";
        warn('mocks-not-cleared', 'jest-runtime', `${message}\nClear them yourself: beforeEach(Mock.clearAll)`);
    }
    const watched = prototypes.map(prototype => {
        const { clearAllMocks, resetAllMocks, restoreAllMocks, teardown } = prototype;
        return { prototype, originals: { clearAllMocks, resetAllMocks, restoreAllMocks, teardown } };
    });
    for (const { prototype, originals } of watched) {
        for (const kind of ['clear', 'reset', 'restore'] as const) {
            prototype[`${kind}AllMocks`] = function resetOursToo(): void {
                originals[`${kind}AllMocks`].call(this);
                onReset(kind);
            };
        }
        prototype.teardown = function undoAndTearDown(): void {
            // These functions would keep the whole sandbox alive.
            for (const each of watched) Object.assign(each.prototype, each.originals);
            try {
                onTeardown();
            } catch {
                // Only a file that failed to load has anything left here, and its own error must be the one reported.
            }
            originals.teardown.call(this);
        };
    }
}
