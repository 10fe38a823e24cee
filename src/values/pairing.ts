import { fingerprintOf } from './fingerprint';

/** With fewer items, trying every pair is as quick as taking their fingerprints. */
const FEW = 8;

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
    const holders = wanted.length > FEW ? pairLookAlikes(actual, wanted, fits) : new Map<number, number>();
    const placed = new Set(holders.values());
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
    const unpaired = wanted.findIndex((_, want) => !placed.has(want) && !place(want));
    return unpaired === -1 ? undefined : { item: wanted[unpaired] as W };
}

/** Pairs, in linear time and in any order, the items that a fingerprint leads to. Gives each one's holder. */
function pairLookAlikes<A, W>(
    actual: readonly A[],
    wanted: readonly W[],
    fits: (actual: A, wanted: W) => boolean,
): Map<number, number> {
    const free = new Map<string, number[]>();
    for (let at = actual.length - 1; at >= 0; at--) {
        const fingerprint = fingerprintOf(actual[at]);
        const alike = free.get(fingerprint);
        if (alike === undefined) free.set(fingerprint, [at]);
        else alike.push(at);
    }
    const holders = new Map<number, number>();
    wanted.forEach((item, want) => {
        const alike = free.get(fingerprintOf(item)) ?? [];
        // The two ends, for items that differ too far inside to show, in the same order or in reverse.
        const end = [alike.length - 1, 0].find(end => end in alike && fits(actual[alike[end] as number] as A, item));
        if (end !== undefined) holders.set(alike.splice(end, 1)[0] as number, want);
    });
    return holders;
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
