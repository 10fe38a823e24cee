import { shared } from '../state/shared-state';
import type { Matcher } from './matcher';

/** What `m.partial` has returned. It only changes a type, but is easily taken for a matcher. */
export const partials = shared('partials', () => ({
    marked: new WeakSet<object>(),
    /** How often a comparison has met one as a wanted value. */
    timesMet: 0,
    /** Set while we try whether the comparison would have held, had they been matchers. */
    asMatcher: undefined as ((part: object) => Matcher | undefined) | undefined,
}));

export function matcherOfPartial(wanted: object): Matcher | undefined {
    if (!partials.marked.has(wanted)) return undefined;
    partials.timesMet++;
    return partials.asMatcher?.(wanted);
}
