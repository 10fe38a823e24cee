import { runInThisContext } from 'node:vm';

const { measuresHeap, plant } = JSON.parse(process.env.BIG_SUITE);

// From outside Jest's sandbox, so that they outlive it and don't keep it alive.
const { refs, kept, Ref } = runInThisContext('globalThis.ballast ??= { refs: new Set(), kept: [], Ref: WeakRef }');

/** A fake that weighs 200 kB, so that the heap shows it if it is kept. */
export function withBallast(value) {
    if (!measuresHeap) return () => value;
    const ballast = new Array(25_000).fill(0.5);
    refs.add(new Ref(ballast));
    if (plant === 'kept fakes') kept.push(ballast);
    return () => ballast.length && value;
}

export function fakesAlive() {
    for (const ref of refs) if (ref.deref() === undefined) refs.delete(ref);
    return refs.size;
}
