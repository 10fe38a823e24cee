/**
 * Gives each wanted item an actual item of its own, and returns the first wanted item for which
 * that can't be done. A matcher may fit several items, so an earlier choice gives way when it must.
 */
export function firstUnpaired<A, W>(
    actual: readonly A[],
    wanted: readonly W[],
    fits: (actual: A, wanted: W) => boolean,
): { readonly item: W } | undefined {
    /** For each actual item that is taken: the wanted item that has it. */
    const holders = new Map<number, number>();
    const place = (newcomer: number): boolean => {
        const seekers: Seeker[] = [{ want: newcomer }];
        const asked = new Set<number>();
        // An array's iterator also visits the seekers that are added on the way.
        for (const seeker of seekers) {
            // Starting at its own position pairs collections that are in the same order in linear time.
            for (let offset = 0; offset < actual.length; offset++) {
                const at = (seeker.want + offset) % actual.length;
                if (asked.has(at) || !fits(actual[at] as A, wanted[seeker.want] as W)) continue;
                const holder = holders.get(at);
                if (holder === undefined) {
                    moveUp(seeker, at, holders);
                    return true;
                }
                asked.add(at);
                seekers.push({ want: holder, yields: { at, to: seeker } });
            }
        }
        return false;
    };
    const unpaired = wanted.findIndex((_, want) => !place(want));
    return unpaired === -1 ? undefined : { item: wanted[unpaired] as W };
}

/** A wanted item that looks for an actual one, maybe to give up the one that it has. */
interface Seeker {
    readonly want: number;
    readonly yields?: { readonly at: number; readonly to: Seeker };
}

function moveUp(last: Seeker, free: number, holders: Map<number, number>): void {
    for (let move: Seeker['yields'] = { at: free, to: last }; move !== undefined; move = move.to.yields) {
        holders.set(move.at, move.to.want);
    }
}
