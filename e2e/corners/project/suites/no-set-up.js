import assert from 'node:assert/strict';
import { addMatchers, intercept, Mock, proxyJestModule, replaceProperties, swap } from 'mockswap';
import { itIn, refusal, same } from '../support/checks.js';
import { HOST, requireFile } from '../support/programs.js';

const WRAP_JEST = [
    "Wrap Jest's config (in a monorepo, each project's own):",
    "  const { withMockswap } = require('mockswap/config');",
    '  module.exports = withMockswap(config);',
];
const ON_NODE = "Start the tests with Node's loader hook:";
const IN_BUNDLE = "  In a bundle, add esbuild(), rollup() or vite() from 'mockswap/plugin' to its plugins instead.";

const ADVICE = {
    'node alone': [
        ON_NODE,
        '  node --import mockswap/node-test --test',
        '  Or, without the undo after each test: node --import mockswap/register',
        IN_BUNDLE,
    ],
    'mocha alone': [
        ON_NODE,
        '  mocha --require mockswap/mocha',
        '  Or, without the undo after each test: mocha --require mockswap/register',
        IN_BUNDLE,
    ],
    'jasmine alone': [ON_NODE, '  jasmine --require=mockswap/register', IN_BUNDLE],
    'jest alone': [
        ...WRAP_JEST,
        'Or add the transform alone, where `use` names your transformer:',
        "  transform: { '\\\\.[cm]?[jt]sx?$': ['mockswap/jest-transform', { use: 'ts-jest' }] }",
    ],
    'vitest alone': [
        "Wrap Vitest's config (in a monorepo, each project's own):",
        "  import { withMockswap } from 'mockswap/config';",
        '  export default withMockswap(config);',
        'Or add the plugin alone:',
        "  import { vite as mockswap } from 'mockswap/plugin';",
        '  plugins: [mockswap()]',
    ],
}[HOST];
const OTHERWISE =
    'If that is there already, look at "include", "exclude" and "packages" under "mockswap" in package.json.';

describe('with no set-up', () => {
    it("what needs the transform gives this host's lines", async () => {
        same((await refusal(() => intercept({ __esModule: true }, 'pay', 'charge'))).slice(1), [...ADVICE, OTHERWISE]);
    });

    it('Mock.module gives them, and then its own spelling', async () => {
        same(await refusal(() => Mock.module('node:os')), [
            `Mock.module needs mockswap's transform, which has not seen this file. ${ADVICE[0]}`,
            ...ADVICE.slice(1),
            OTHERWISE,
            'Then call it at the top level of a test file:',
            "  import { Mock } from 'mockswap';",
            "  import * as db from './db';",
            '  Mock.module(db, { query: Mock.fn() });',
        ]);
    });

    itIn('node alone')('a timestamp is real, though the clock was faked before mockswap loaded', () => {
        const swapped = swap(Date, { now: () => 0 });
        const { getCalls, Mock } = requireFile('mockswap');
        const fn = Mock.fn(undefined, { timestamps: true });
        fn();
        swapped.restore();
        assert.notEqual(getCalls(fn)[0].time, 0);
    });

    itIn('node alone')('proxyJestModule and replaceProperties say what they need', async () => {
        same(await refusal(() => proxyJestModule('node:os')), [
            "proxyJestModule works only in Jest's CommonJS mode.",
            "Elsewhere, use swap(module, mocks), or in Vitest: vi.mock('./clock.js', async () => proxyModule(await vi.importActual('./clock.js')))",
        ]);
        const swapped = swap(globalThis, { beforeAll: undefined });
        const lines = await refusal(() => replaceProperties({}, {}));
        swapped.restore();
        same(lines, [
            "replaceProperties needs the runner's beforeAll and afterAll, but there are no such globals.",
            'Pass them as its last argument: replaceProperties(..., { beforeAll, afterAll }). Inside a test, use swap(target, mocks).',
        ]);
    });

    itIn(
        'jest alone',
        'vitest alone',
        'jasmine alone',
    )('making a mock adds the matchers', () => {
        const { expect } = globalThis;
        // As in a project that has turned the runner's globals off.
        if (HOST !== 'jasmine alone') delete globalThis.expect;
        const { mock } = Mock.auto();
        globalThis.expect = expect;
        expect(mock.send).wasNotCalled();
    });

    itIn('jasmine alone')(
        'addMatchers serves as a hook',
        () => addMatchers({}, 'more') ?? expect(Mock.fn()).wasNotCalled(),
    );

    if (HOST === 'jasmine alone') {
        describe('a mock that is made in a describe', () => {
            const { mock } = Mock.auto();
            it('adds them for its tests', () => expect(mock.send).wasNotCalled());
        });
    }
});

describe('a swap that nothing undoes', () => {
    const clock = { hour: 15, minute: 30 };
    it('is made in one test', () => void swap(clock, { hour: 9 }));
    it('is still there in the next, which ends with a warning', () => assert.equal(clock.hour, 9));
    it('stays', () => assert.equal(clock.hour, 9));
});
