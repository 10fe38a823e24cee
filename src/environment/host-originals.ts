import { sharedOn } from '../state/shared-state';
import { builtin } from './host';

/** A property that loaders use too, and what it was before a fake covered it. */
export interface CoveredProperty {
    readonly target: object;
    readonly key: PropertyKey;
    readonly original: PropertyDescriptor;
}

interface State {
    readonly covered: Set<CoveredProperty>;
    /** Set while the originals are back: the fakes that they stand in for. */
    lifted: CoveredProperty[] | undefined;
}

// Taken at load, since a test may replace them.
const { defineProperty, getOwnPropertyDescriptor } = Reflect;

let found: State | undefined;

/** It is kept on a builtin, which Jest's loader and the tests in its sandbox both see. A browser has no loader. */
function state(): State {
    return (found ??= sharedOn(builtin('vm') ?? {}, 'host originals', () => ({
        covered: new Set(),
        lifted: undefined,
    })));
}

export function coveredProperties(): Set<CoveredProperty> {
    return state().covered;
}

/**
 * Puts each `original` in its place, and returns what was there. The newest goes first, since two of Jest's sandboxes
 * may each have covered one builtin.
 */
function exchange(properties: Iterable<CoveredProperty>): CoveredProperty[] {
    const replaced: CoveredProperty[] = [];
    const all = [...properties];
    for (let at = all.length - 1; at >= 0; at--) {
        const { target, key, original } = all[at] as CoveredProperty;
        const present = getOwnPropertyDescriptor(target, key);
        if (present && defineProperty(target, key, original))
            replaced[replaced.length] = { target, key, original: present };
    }
    return replaced;
}

/** Runs a loader's own work, which must not go through a test's fake of `fs`, `path` or `JSON`. */
export function withOriginals<T>(body: () => T): T {
    const current = state();
    if (current.covered.size === 0 || current.lifted !== undefined) return body();
    current.lifted = exchange(current.covered);
    try {
        return body();
    } finally {
        exchange(current.lifted);
        current.lifted = undefined;
    }
}

export function areOriginalsBack(): boolean {
    return state().lifted !== undefined;
}

/** Inside `withOriginals`: runs the user's code, which gets the fakes, and may add or remove some. */
export function withFakes<T>(body: () => T): T {
    const current = state();
    if (current.lifted === undefined) return body();
    exchange(current.lifted);
    current.lifted = undefined;
    try {
        return body();
    } finally {
        current.lifted = exchange(current.covered);
    }
}
