const FULL_RECORDERS = ['jest-mock', '@vitest/spy', 'tinyspy', 'sinon'];
const ALL_PEERS = [...FULL_RECORDERS, 'ts-mocking-bird'];

/**
 * What each measure is called. Each list under `against` is one comparison, with the best of those peers. The README
 * repeats the first comparison of each `isHeadline`.
 */
export const MEASURES = {
    jestSwap: { title: 'Jest suite that swaps a function', against: [['jest.spyOn']], isHeadline: true },
    jestModule: { title: 'Jest suite that mocks a module', against: [['automock'], ['a factory']], isHeadline: true },
    vitestSwap: { title: 'Vitest suite that swaps a function', against: [['vi.spyOn']], isHeadline: true },
    vitestModule: {
        title: 'Vitest suite that mocks a module',
        against: [['automock'], ['a factory']],
        isHeadline: true,
    },
    notIsolated: {
        title: 'Vitest suite that mocks a module, without isolation',
        against: [['automock, isolated'], ['mockswap, isolated']],
        isHeadline: true,
    },
    testWork: { title: 'Make a function, call it three times, read its calls', against: [ALL_PEERS], isHeadline: true },
    create: { title: 'Make a function and call it once', against: [ALL_PEERS] },
    call: { title: 'One recorded call, unread', against: [FULL_RECORDERS, ['ts-mocking-bird']] },
    callAndRead: { title: 'One call, and reading it back', against: [FULL_RECORDERS] },
    heap: { title: 'Heap kept per call, unread', isBytes: true, against: [FULL_RECORDERS] },
    heapAfterRead: { title: 'Heap kept per call, once read', isBytes: true, against: [FULL_RECORDERS] },
    replace: { title: 'Replace a leaf under 200 modules', against: [['vi.spyOn'], ['vi.doMock', 'esmock']] },
    load: { title: 'Load with require', against: [['jest-mock']], isHeadline: true },
    startUp24: { title: 'Start 200 modules on Node 24', against: [['no hook']] },
    startUp20: { title: 'Start 200 modules on Node 20', against: [['no hook'], ['empty hook']] },
};

export function ratiosOf(name, figures) {
    return MEASURES[name].against.map(peers => {
        const [peer] = [...peers].sort((a, b) => figures[a] - figures[b]);
        return { peer, ratio: figures.mockswap / figures[peer] };
    });
}

export function printFigure(name, figure) {
    if (MEASURES[name].isBytes) return `${Math.round(figure).toLocaleString('en')} B`;
    const [unit, size] = [
        ['s', 1e9],
        ['ms', 1e6],
        ['µs', 1e3],
        ['ns', 1],
    ].find(([, least]) => figure >= least);
    return `${Number((figure / size).toPrecision(3))} ${unit}`;
}
