import assert from 'node:assert/strict';
import { swap } from 'mockswap';
import { HOST, ROOT } from './programs.js';

export const { deepEqual: same, match } = assert;

/** `it`, for a test that only these hosts run. */
export function itIn(...hosts) {
    return hosts.includes(HOST) ? it : (globalThis.xit ?? it.skip);
}

/** What `read` gives under a swap. Afterwards it must give what it gave before. */
export function under(target, replacements, read) {
    const before = read();
    const swapped = swap(target, replacements);
    const seen = read();
    swapped.restore();
    same(read(), before);
    return seen;
}

/** With no path that differs from run to run. */
export function portable(text) {
    return text
        .replaceAll(ROOT, '<root>')
        .replaceAll('\\programs\\', '/programs/')
        .replace(/programs[\\/]\w+[\\/]/g, '');
}

/** The lines of the `MisuseError` that `attempt` throws, or that its promise rejects with. */
export async function refusal(attempt) {
    try {
        await attempt();
    } catch (error) {
        if (error.name === 'MisuseError') return portable(error.message).split('\n');
        throw error;
    }
    assert.fail('It was not refused.');
}

/** The lines of the warning that `attempt` gives, with only the id of the last one. `undefined` if it gives none. */
export async function warning(attempt) {
    globalThis.mockswapConfig = { warnings: 'error' };
    try {
        await attempt();
    } catch (error) {
        if (!error.message.includes('To silence this warning')) throw error;
        return portable(error.message)
            .replace(/To silence this warning.*\["(.*)"\]$/, '$1')
            .split('\n');
    } finally {
        delete globalThis.mockswapConfig;
    }
}
