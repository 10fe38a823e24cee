import { loadedModules, runningInJest } from '../environment/host';
import { keptFiles } from '../environment/kept-files';
import { isObject } from '../reflection/properties';
import { shared } from '../state/shared-state';
import { howToStopKeeping, howToUndo } from '../warnings/set-up-advice';
import { warn } from '../warnings/warn';
import type { Layer } from './layers';
import { descriptorUnderLayers } from './property-slot';
import { followTests } from './test-boundaries';

const state = shared('half set-up', () => ({
    hasEntry: false,
    /** Whether we hear of the tests. It is tried at the first swap. */
    isFollowing: undefined as boolean | undefined,
    ofThisTest: [] as Layer[],
    ofLastTest: [] as Layer[],
}));

/** For a runner entry to call. */
export function runnerEntryLoaded(): void {
    state.hasEntry = true;
}

/** Users may undo before a test as well as after one, so only a swap that outlasts the next test has leaked. */
function checkLastTestWasUndone(): void {
    const hasLeaked = !state.hasEntry && state.ofLastTest.some(layer => layer.isOn);
    [state.ofLastTest, state.ofThisTest] = [state.ofThisTest, []];
    if (!hasLeaked) return;
    warn(
        'no-undo',
        '',
        `A swap that one test made was still in place in the next: nothing undoes swaps here.\n${howToUndo()}`,
    );
}

function watchForLeak(layers: readonly Layer[]): void {
    state.isFollowing ??= followTests({
        started: () => void (state.ofThisTest = []),
        ended: checkLastTestWasUndone,
        overlapped: () => void ([state.ofThisTest, state.ofLastTest] = [[], []]),
    });
    if (state.isFollowing) state.ofThisTest.push(...layers.filter(layer => !layer.options.held));
}

function hasSwappedExport(file: string): boolean {
    const exports: unknown = loadedModules().find(module => module.filename === file)?.exports;
    return isObject(exports) && Object.keys(exports).some(key => descriptorUnderLayers(exports, key) !== undefined);
}

/** A file that goes without the transform may be meant to, so it counts only once it is swapped. */
function checkKeptFiles(): void {
    for (const [file, kept] of keptFiles()) {
        const { name, reason, isShadowed } = kept;
        if (!isShadowed && !hasSwappedExport(file)) continue;
        warn(
            'not-transformed',
            isShadowed ? 'transform' : name,
            `Jest kept ${name} from mockswap's transform: ${reason}.\nSo a swap misses that file's own calls, and ` +
                `its copies of what it requires.\n${howToStopKeeping(kept)}`,
        );
    }
}

/** Warns of a set-up under which these new layers may miss, or may leak into other tests. */
export function checkSetUp(layers: readonly Layer[]): void {
    if (runningInJest()) checkKeptFiles();
    if (!state.hasEntry) watchForLeak(layers);
}
