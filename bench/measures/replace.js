import { fileURLToPath } from 'node:url';
import { writeGraph } from '../graph.js';
import { interleave, runNode } from '../rounds.js';

const VITEST = fileURLToPath(new URL('../node_modules/vitest/vitest.mjs', import.meta.url));
const STATIC_IMPORTS = "import * as leaf from './leaf.js';\nimport { total } from './m1.js';";

/** The body of one test in each tool: replace the leaf with a recorded function, run the code, and undo it. */
const BODIES = {
    swap: `const swapped = swap(leaf, { value: Mock.fn(() => 5) });
        const sum = total();
        swapped.restore();
        return sum;`,
    nothing: 'return total() + 5;',
    spyOn: `const spy = vi.spyOn(leaf, 'value').mockImplementation(() => 5);
        const sum = total();
        spy.mockRestore();
        return sum;`,
    doMock: `vi.resetModules();
        vi.doMock('./leaf.js', () => ({ value: vi.fn(() => 5) }));
        const sum = (await import('./m1.js')).total();
        vi.doUnmock('./leaf.js');
        return sum;`,
    esmock: "return (await esmock('./m1.js', {}, { './leaf.js': { value: () => 5 } })).total();",
};

/** No test is left out to warm up. */
function script(imports, body, { modules, tests }) {
    return `${imports}
    async function oneTest() { ${BODIES[body]} }
    async function measure() {
        const start = process.hrtime.bigint();
        for (let done = 0; done < ${tests}; done++) if ((await oneTest()) !== ${modules + 5}) throw new Error('Not replaced');
        process.stdout.write('\\nresult: ' + Number(process.hrtime.bigint() - start) / ${tests} + '\\n');
    }
    ${imports.includes('vitest') ? "it('replaces', measure, 60_000);" : 'await measure();'}`;
}

function writeProject(modules) {
    const [many, few] = [100, 20].map(tests => ({ modules, tests }));
    const ours = `import { Mock, swap } from 'mockswap';\n${STATIC_IMPORTS}`;
    const vitest = "import { it, vi } from 'vitest';";
    return writeGraph(modules, {
        'swap.js': script(ours, 'swap', many),
        'swap.test.js': script(`${vitest}\n${ours}`, 'swap', many),
        'spy-on.test.js': script(`${vitest}\n${STATIC_IMPORTS}`, 'spyOn', many),
        'nothing.test.js': script(`${vitest}\n${STATIC_IMPORTS}`, 'nothing', many),
        'do-mock.test.js': script(vitest, 'doMock', few),
        'esmock.js': script("import esmock from 'esmock';", 'esmock', few),
        'plain.config.js': 'export default {};',
        'mockswap.config.js': "import { vite } from 'mockswap/plugin';\nexport default { plugins: [vite()] };",
    });
}

export async function measureReplace() {
    const folder = writeProject(200);
    const inNode =
        (...args) =>
        () =>
            runNode(args, folder).result;
    const inVitest = (file, config) => inNode(VITEST, 'run', file, '--config', `${config}.config.js`);
    const contenders = {
        mockswap: inVitest('swap.test.js', 'mockswap'),
        'mockswap in Node': inNode('--import', 'mockswap/register', 'swap.js'),
        'vi.spyOn': inVitest('spy-on.test.js', 'plain'),
        'nothing replaced': inVitest('nothing.test.js', 'plain'),
        'vi.doMock': inVitest('do-mock.test.js', 'plain'),
        esmock: inNode('esmock.js'),
    };
    return { replace: await interleave(contenders, { rounds: 7 }) };
}
