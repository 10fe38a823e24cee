/**
 * Gives each wanted item an actual item of its own, and returns the first wanted item for which
 * that can't be done. A matcher may fit several items, so an earlier choice gives way when it must.
 */
export function firstUnpaired<A, W>(
    actual: readonly A[],
    wanted: readonly W[],
    fits: (actual: A, wanted: W) => boolean,
): { readonly item: W } | undefined {
    const holders = new Map<number, number>();
    const place = (want: number, tried: Set<number>): boolean => {
        const taken: number[] = [];
        // Starting at its own position pairs collections that are in the same order in linear time.
        for (let offset = 0; offset < actual.length; offset++) {
            const at = (want + offset) % actual.length;
            if (tried.has(at)) continue;
            if (holders.has(at)) taken.push(at);
            else if (fits(actual[at] as A, wanted[want] as W)) return Boolean(holders.set(at, want));
        }
        for (const at of taken) {
            if (tried.has(at) || !fits(actual[at] as A, wanted[want] as W)) continue;
            if (place(holders.get(at) as number, tried.add(at))) return Boolean(holders.set(at, want));
        }
        return false;
    };
    const unpaired = wanted.findIndex((_, want) => !place(want, new Set()));
    return unpaired === -1 ? undefined : { item: wanted[unpaired] as W };
}
