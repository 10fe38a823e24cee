import type { RunnerReset } from '../../calls/runner-resets';
import { warn } from '../../warnings/warn';
import { runtimePrototypes } from './runtime-class';

type Methods = Record<`${RunnerReset}AllMocks` | 'teardown', (this: unknown) => unknown>;

interface Listener {
    onReset(kind: RunnerReset): void;
    onTeardown(): void;
}

/**
 * Jest tells a test file neither of its resets nor of its teardown. Each module has a `jest` object of its own, but
 * all of them, and the config's `clearMocks`, call the file's `Runtime`. A process runs one file at a time.
 */
export function watchRuntime({ onReset, onTeardown }: Listener): void {
    const prototypes = runtimePrototypes<Methods>();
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
