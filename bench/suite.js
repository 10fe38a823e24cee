import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { writeGraph } from './graph.js';

const TESTS_PER_FILE = 5;
const HEAVY_MODULES = 150;

const installed = path => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));

const RUNNERS = {
    jest: {
        tools: 'jest',
        imports: '',
        command: kind => [installed('jest/bin/jest.js'), '--config', `${kind}.config.js`],
        config: kind => ({
            testMatch: [`**/${kind}-*.test.js`],
            transform: { '\\.js$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }] },
        }),
    },
    vitest: {
        tools: 'vi',
        imports: "import { afterEach, expect, it, vi } from 'vitest';",
        command: kind => [installed('vitest/vitest.mjs'), 'run', '--config', `${kind}.config.js`],
        config: kind => ({ test: { include: [`${kind}-*.test.js`] } }),
    },
};

const withRunnersMock = (top, tools) => ({
    top: `import { report } from './report.js';\nimport { total } from './m1.js';\n${top}
        afterEach(() => void ${tools}.clearAllMocks());`,
    test: 'total.mockReturnValue(5); expect(report()).toBe(6); expect(total).toHaveBeenCalledTimes(1);',
});

/** What a test file looks like in each tool. The first two replace a function, and the others mock a heavy module. */
const kindsFor = tools => ({
    swap: {
        isOurs: true,
        top: `import { Mock, swap, verifyThat } from 'mockswap';
            import * as leaf from './leaf.js';\nimport { next } from './small.js';`,
        test: 'const value = Mock.fn(() => 5); swap(leaf, { value }); expect(next()).toBe(6); verifyThat(value).wasCalledOnce();',
    },
    spyOn: {
        top: `import * as leaf from './leaf.js';\nimport { next } from './small.js';
            afterEach(() => void ${tools}.restoreAllMocks());`,
        test: `const value = ${tools}.spyOn(leaf, 'value').mockImplementation(() => 5); expect(next()).toBe(6); expect(value).toHaveBeenCalledTimes(1);`,
    },
    module: {
        isOurs: true,
        top: `import { Mock, verifyThat, when } from 'mockswap';
            import { report } from './report.js';\nimport * as heavy from './m1.js';\nMock.module(heavy);`,
        test: 'when(heavy.total).isCalled.thenReturn(5); expect(report()).toBe(6); verifyThat(heavy.total).wasCalledOnce();',
    },
    automock: withRunnersMock(`${tools}.mock('./m1.js');`, tools),
    factory: withRunnersMock(`${tools}.mock('./m1.js', () => ({ total: ${tools}.fn() }));`, tools),
});

/** Writes a suite of `count` files for each kind of test. Gives a function that runs one, and returns its output and CPU time. */
export function writeSuites(runner, count, nodeFlags = []) {
    const { tools, imports, command, config } = RUNNERS[runner];
    const files = {
        'small.js': "import { value } from './leaf.js';\nexport const next = () => value() + 1;",
        'report.js': "import { total } from './m1.js';\nexport const report = () => total() + 1;",
    };
    for (const [kind, { isOurs, top, test }] of Object.entries(kindsFor(tools))) {
        const settings = JSON.stringify(config(kind));
        files[`${kind}.config.js`] = isOurs
            ? `import { withMockswap } from 'mockswap/config';\nexport default withMockswap(${settings});`
            : `export default ${settings};`;
        for (let file = 0; file < count; file++) {
            const tests = Array.from({ length: TESTS_PER_FILE }, (_, at) => `it('${file}.${at}', () => { ${test} });`);
            files[`${kind}-${file}.test.js`] = [imports, top, ...tests].join('\n');
        }
    }
    const cwd = writeGraph(HEAVY_MODULES, files, `${runner}-${count}`);
    return (kind, ...flags) => {
        const { output, time } = runCountingCpu([...nodeFlags, ...command(kind), ...flags], cwd);
        assert.match(output, new RegExp(`Tests:? +${count * TESTS_PER_FILE} passed`));
        assert.doesNotMatch(output, /mockswap/i);
        return { output, time };
    };
}

/** Node can't tell the CPU time of its children. The shell's `times` prints it last, as user and system time. */
function runCountingCpu(args, cwd) {
    const script = '"$@" 2>&1 && times';
    const env = { ...process.env, NO_COLOR: '1' };
    const { stdout, status } = spawnSync('sh', ['-c', script, 'sh', process.execPath, ...args], {
        cwd,
        env,
        encoding: 'utf8',
    });
    assert.equal(status, 0, stdout);
    const times = [
        ...stdout
            .trim()
            .split('\n')
            .at(-1)
            .matchAll(/(\d+)m([\d.]+)s/g),
    ];
    const seconds = times.reduce((sum, [, minutes, rest]) => sum + 60 * minutes + Number(rest), 0);
    return { output: stdout.replaceAll(cwd, ''), time: seconds * 1e9 };
}
