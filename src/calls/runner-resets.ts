import { shared } from '../state/shared-state';
import { howToWrapConfig } from '../warnings/set-up-advice';
import { warn } from '../warnings/warn';
import { engine } from './call';

/** Which of the runner's `clearAllMocks`, `resetAllMocks` and `restoreAllMocks` ran, by its config or by a call. */
export type RunnerReset = 'clear' | 'reset' | 'restore';

interface Spy {
    reset(): void;
    readonly restore: (() => void) | undefined;
}

const state = shared('runner resets', () => ({
    /** Set by `withMockswap`. Without it, only the listeners hear of the runner's resets. */
    reachAll: false,
    /** The epoch of the latest reset of each kind. Recorded functions catch up with it when they are next used. */
    epochs: { clear: 0, reset: 0 },
    listeners: new Set<(kind: RunnerReset) => void>(),
    spies: new Set<WeakRef<Spy>>(),
}));

/** Calls `listener` each time the runner has cleared, reset or restored its own mocks. It needs a runner entry. */
export function onRunnerReset(listener: (kind: RunnerReset) => void): void {
    state.listeners.add(listener);
}

/** Whether the runner's config went through `withMockswap`. */
export function isConfigWrapped(): boolean {
    return state.reachAll;
}

/** From now on the runner's resets reach every recorded function but those of `Mock.create`. */
export function letRunnerResetsReachAll(): void {
    state.reachAll = true;
}

/** A spy has to come off at once, so it can't wait for its next use as other recorded functions do. */
export function noteSpy(spy: Spy): void {
    if (state.reachAll) state.spies.add(new WeakRef(spy));
}

/** For a runner entry to call. */
export function runnerDidReset(kind: RunnerReset): void {
    if (kind === 'restore') restoreSpies();
    else state.epochs[kind] = ++engine.epoch;
    for (const listener of state.listeners) listener(kind);
}

function restoreSpies(): void {
    const spies = [...state.spies].reverse();
    state.spies.clear();
    for (const spy of spies.map(ref => ref.deref())) {
        spy?.reset();
        spy?.restore?.();
    }
}

/** What the runner has done since `epoch`. It is 'missed' where the set-up keeps that from our mocks. */
export function runnerResetSince(epoch: number): 'clear' | 'reset' | 'missed' | undefined {
    const kind = epoch < state.epochs.reset ? 'reset' : epoch < state.epochs.clear ? 'clear' : undefined;
    return kind === undefined || state.reachAll ? kind : 'missed';
}

export function warnOfMissedReset(subject: string): void {
    warn(
        'mocks-not-cleared',
        '',
        `The runner has cleared its own mocks, but ${subject} still has its calls from before that, ` +
            `so a check may pass on those.\nWith withMockswap, it clears mockswap's too. ${howToWrapConfig()}`,
    );
}
