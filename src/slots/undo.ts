import { userFacing } from '../errors/errors';
import type { TestRun } from '../state/current-test';
import { shared } from '../state/shared-state';
import { checkSetUp } from './half-set-up';
import { type Layer, liveLayers, newestOrder } from './layers';
import { undoWriteBacks } from './write-back';

/** Takes layers off, newest first. One that fails doesn't keep the others on. */
export function removeLayers(layers: readonly Layer[]): void {
    const errors: unknown[] = [];
    for (const layer of [...layers].sort((a, b) => b.order - a.order)) {
        try {
            layer.remove();
        } catch (error) {
            errors.push(error);
        }
    }
    if (errors.length > 0) throw errors[0];
}

/** Runs `push`, and takes off what it listed if it throws, or if a warning about the set-up does. */
export function allOrNothing(push: (layers: Layer[]) => void): Layer[] {
    const layers: Layer[] = [];
    try {
        push(layers);
        checkSetUp(layers);
    } catch (error) {
        removeLayers(layers);
        throw error;
    }
    return layers;
}

function unheldLayers(): Layer[] {
    return liveLayers().filter(layer => !layer.options.held);
}

/**
 * Undoes every swap, registration, spy and interception. What `replaceProperties` holds for its `describe` stays.
 *
 * @example
 * afterEach(restoreAll);
 */
export const restoreAll: () => void = userFacing(() => {
    undoWriteBacks();
    removeLayers(unheldLayers());
});

/** For the end of a test file: builtins, and in some runners modules, outlive it. */
export function fileEnded(): void {
    undoWriteBacks();
    removeLayers(liveLayers());
}

const tests = shared('tests', () => ({
    running: 0,
    since: 0,
    listeners: new Set<() => void>(),
    ofFile: new WeakSet<Layer>(),
}));

/** For the file's own set-up, where a runner puts it off until a test needs it. What it did lasts as the file's does. */
export function keepForFile(newerThan: number): void {
    for (const layer of liveLayers()) if (layer.order > newerThan) tests.ofFile.add(layer);
}

/** For a file that ran between others, in a runner that loads them all first. */
export function undoNewerThan(order: number): void {
    removeLayers(liveLayers().filter(layer => layer.order > order));
}

export function testStarted(): void {
    undoWriteBacks();
    if (tests.running++ > 0) return;
    tests.since = newestOrder();
    for (const listener of tests.listeners) listener();
}

/** Calls `listener` before each test's first hook. A layer that it pushes comes off with the test's own. */
export function onTestStart(listener: () => void): void {
    tests.listeners.add(listener);
}

/**
 * Undoes what the test did. While concurrent tests overlap, the last to end undoes for all of them. `ordinary` is a
 * test that is not concurrent itself, whose own layers come off at once.
 */
export function testEnded(ordinary?: TestRun): void {
    if (tests.running === 0) return;
    const isLast = --tests.running === 0;
    const isDue = ({ order, run }: Layer): boolean =>
        run !== undefined && (isLast ? order > tests.since : run === ordinary);
    removeLayers(unheldLayers().filter(layer => isDue(layer) && !tests.ofFile.has(layer)));
}

export function isInTest(): boolean {
    return tests.running > 0;
}
