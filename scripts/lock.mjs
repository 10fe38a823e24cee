import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import lockfile from 'proper-lockfile';
import { scratch } from './root.mjs';

/**
 * Runs `body` while no other process in this checkout holds the lock of that name.
 * `body` gets the environment that lets a child process of its own through the same lock.
 */
export async function withLock(name, body) {
    const path = join(scratch, 'locks', encodeURIComponent(name));
    const env = { MOCKSWAP_HELD_LOCK: path };
    if (process.env.MOCKSWAP_HELD_LOCK === path) return body(env);
    mkdirSync(join(scratch, 'locks'), { recursive: true });
    const release = await lockfile.lock(path, {
        realpath: false,
        // A job that reads declarations keeps the event loop busy, and so from renewing the lock, for a long time.
        stale: 120_000,
        retries: { retries: 3600, factor: 1, minTimeout: 250 },
    });
    try {
        return await body(env);
    } finally {
        await release();
    }
}
