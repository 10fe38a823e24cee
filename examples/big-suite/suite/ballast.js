import { createRequire } from 'node:module';

const { log, plant } = JSON.parse(process.env.BIG_SUITE);

/** A fake that weighs 200 kB, so that the heap shows it if it is kept. */
export function withBallast(value) {
    const ballast = new Array(25_000).fill(0.5);
    // A builtin outlives Jest's sandbox.
    if (plant === 'kept fakes') (createRequire(log)('node:os').constants.kept ??= []).push(ballast);
    return () => ballast.length && value;
}
