import { fileURLToPath } from 'node:url';
import { interleave, runNode } from '../rounds.js';

const PACKAGES = {
    mockswap: ['mockswap', 'Mock'],
    'jest-mock': ['jest-mock', 'fn'],
    '@vitest/spy': ['@vitest/spy', 'fn'],
    tinyspy: ['tinyspy', 'spy'],
    sinon: ['sinon', 'spy'],
    'ts-mocking-bird': ['@morgan-stanley/ts-mocking-bird', 'Mock'],
};

function timeRequire([name, exported]) {
    const script = `const start = process.hrtime.bigint();
        const loaded = require(${JSON.stringify(name)});
        const time = Number(process.hrtime.bigint() - start);
        require('node:assert').ok(loaded.${exported});
        console.log('result:', time);`;
    return runNode(['--no-warnings', '-e', script], fileURLToPath(new URL('..', import.meta.url))).result;
}

export async function measureLoad() {
    const contenders = Object.entries(PACKAGES).map(([name, entry]) => [name, () => timeRequire(entry)]);
    return { load: await interleave(Object.fromEntries(contenders), { rounds: 21 }) };
}
