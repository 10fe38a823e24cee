import { interleave } from '../rounds.js';
import { writeSuites } from '../suite.js';

const FILES = 30;

/** The CPU time of each contender. The round that warms up fills the runner's cache. */
function measure(contenders) {
    const timed = Object.entries(contenders).map(([name, run]) => [name, () => run().time]);
    return interleave(Object.fromEntries(timed), { rounds: 5 });
}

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
    const vitestSwap = await measure({ mockswap: () => run('swap'), 'vi.spyOn': () => run('spyOn') });
    const { notIsolated, ...vitestModule } = await measure({
        mockswap: () => run('module'),
        notIsolated: () => run('module', '--no-isolate'),
        automock: () => run('automock'),
        'a factory': () => run('factory'),
    });
    return {
        vitestSwap,
        vitestModule,
        notIsolated: {
            mockswap: notIsolated,
            'mockswap, isolated': vitestModule.mockswap,
            'automock, isolated': vitestModule.automock,
        },
    };
}
