const FULL_RECORDERS = ['jest-mock', '@vitest/spy', 'tinyspy', 'sinon'];
const ALL_PEERS = [...FULL_RECORDERS, 'ts-mocking-bird'];

/** What each measure is called, and its goals: the peers whose best we are held against, and the highest ratio. */
export const MEASURES = {
    call: {
        title: 'One recorded call',
        goals: [
            [FULL_RECORDERS, 0.15],
            [['ts-mocking-bird'], 2],
        ],
    },
    callAndRead: { title: 'One call, and reading it back', goals: [[FULL_RECORDERS]] },
    create: { title: 'Create a function and call it once', goals: [[ALL_PEERS, 0.2]] },
    heap: {
        title: 'Heap kept per call',
        isBytes: true,
        goals: [
            [FULL_RECORDERS, 0.75],
            [['ts-mocking-bird'], 0.75],
        ],
    },
    load: { title: 'Load with require', goals: [[['jest-mock'], 1.5]] },
    replace: {
        title: 'Replace a leaf under 200 modules',
        goals: [
            [['vi.doMock', 'esmock'], 1 / 500],
            [['vi.spyOn'], 0.5],
        ],
    },
    startUp: { title: 'Start 200 modules in Node', goals: [[['empty hook'], 1.2]] },
};

export function ratiosOf(name, figures) {
    return MEASURES[name].goals.map(([peers, most]) => {
        const [peer] = [...peers].sort((a, b) => figures[a] - figures[b]);
        return { peer, ratio: figures.mockswap / figures[peer], most };
    });
}

export function printFigure(name, figure) {
    if (MEASURES[name].isBytes) return `${Math.round(figure).toLocaleString('en')} B`;
    const [unit, size] = [
        ['ms', 1e6],
        ['µs', 1e3],
        ['ns', 1],
    ].find(([, least]) => figure >= least);
    return `${Number((figure / size).toPrecision(3))} ${unit}`;
}
