import { FILES_KEY } from '../../contract/mocked-file';
import { literal } from '../../transform/rewrite/registration';
import type { Mocked, MockGraph } from './mock-graph';

/** In generated code, the module itself. Each host resolves it so. */
export const SELF = 'mockswap:self';

/** Code for the run-time's `MockedModule`. `file` is the test file's name in the project. */
export function mockCode(file: string, at: number): string {
    return `globalThis[Symbol.for(${literal(FILES_KEY)})].get(${literal(file)}).modules[${at}]`;
}

/** An ES module whose exports follow a mock's. `real` is the specifier of the real module, where the mock needs that. */
export function mockFacade(graph: MockGraph, file: string, at: number, real: string | undefined): string {
    const names = graph.namesOf(at);
    const { hasSpread, facts } = graph.mocks[at] as Mocked;
    // Older bundlers know no strings as the names of exports.
    const exported = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name));
    const lines = [
        `import * as self from ${literal(SELF)};`,
        ...names.map((name, index) => `var e${index}; export { e${index} as ${exported(name)} };`),
        `var mock = ${mockCode(file, at)};`,
    ];
    if (real !== undefined) lines.push(`import * as real from ${literal(real)}; mock.giveReal(real);`);
    // For the names that no importer spells out.
    if (real !== undefined && hasSpread && !facts.isComplete) lines.push(`export * from ${literal(real)};`);
    const updates = names.map((name, index) => `e${index} = m[${literal(name)}];`);
    return [...lines, `mock.bind(self, function (m) { ${updates.join(' ')} });`].join('\n');
}
