const FULL_RECORDERS = ['jest-mock', '@vitest/spy', 'tinyspy', 'sinon'];
const ALL_PEERS = [...FULL_RECORDERS, 'ts-mocking-bird'];

/** What each measure is called. Each list under `against` is one comparison, with the best of those peers. */
export const MEASURES = {
    call: { title: 'One recorded call', against: [FULL_RECORDERS, ['ts-mocking-bird']] },
    callAndRead: { title: 'One call, and reading it back', against: [FULL_RECORDERS] },
    create: { title: 'Create a function and call it once', against: [ALL_PEERS] },
    heap: { title: 'Heap kept per call, unread', isBytes: true, against: [FULL_RECORDERS, ['ts-mocking-bird']] },
    load: { title: 'Load with require', against: [['jest-mock']] },
    replace: { title: 'Replace a leaf under 200 modules', against: [['vi.doMock', 'esmock'], ['vi.spyOn']] },
    startUp: { title: 'Start 200 modules in Node', against: [['empty hook']] },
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
        ['ms', 1e6],
        ['µs', 1e3],
        ['ns', 1],
    ].find(([, least]) => figure >= least);
    return `${Number((figure / size).toPrecision(3))} ${unit}`;
}
