import { interleave } from '../rounds.js';
import { writeSuites } from '../suite.js';

const FILES = 30;

/** The round that warms up fills the runner's cache. */
const measure = contenders => interleave(contenders, { rounds: 5 });

export async function measureJest() {
    const run = writeSuites('jest', FILES);
    return {
        jestSwap: await measure({ mockswap: () => run('swap'), 'jest.spyOn': () => run('spyOn') }),
        jestModule: await measure({
            mockswap: () => run('module'),
            automock: () => run('automock'),
            'a factory': () => run('factory'),
        }),
    };
}

export async function measureVitest() {
    const run = writeSuites('vitest', FILES);
    const swaps = await measure({
        mockswap: () => run('swap'),
        'mockswap, no isolation': () => run('swap', '--no-isolate'),
        'vi.spyOn': () => run('spyOn'),
    });
    const modules = await measure({
        mockswap: () => run('module'),
        'mockswap, no isolation': () => run('module', '--no-isolate'),
        automock: () => run('automock'),
        'a factory': () => run('factory'),
    });
    return { vitestSwap: swaps, vitestModule: modules };
}
