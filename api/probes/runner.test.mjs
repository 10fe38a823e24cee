import './node.mjs';

globalThis.it('loads the entry', () => {});
