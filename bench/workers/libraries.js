import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/**
 * Each library's plainest way to record a function. `create` gives the function to call and what `callsOf` needs to
 * list its arguments, so that the benchmark can check that every call was kept.
 */
export const libraries = {
    async mockswap() {
        const { Mock } = await import('mockswap');
        return { create: run => [Mock.fn(run)], callsOf: ([fn]) => fn.mock.calls };
    },
    async 'jest-mock'() {
        const { fn } = require('jest-mock');
        return { create: run => [fn(run)], callsOf: ([mock]) => mock.mock.calls };
    },
    async '@vitest/spy'() {
        const { fn } = await import('@vitest/spy');
        return { create: run => [fn(run)], callsOf: ([mock]) => mock.mock.calls };
    },
    async tinyspy() {
        const { spy } = await import('tinyspy');
        return { create: run => [spy(run)], callsOf: ([mock]) => mock.calls };
    },
    async sinon() {
        const sinon = require('sinon');
        sinon.leakThreshold = Infinity;
        return { create: run => [sinon.spy(run)], callsOf: ([mock]) => mock.args };
    },
    async 'ts-mocking-bird'() {
        const { Mock } = require('@morgan-stanley/ts-mocking-bird');
        function create(run) {
            const handle = Mock.create();
            handle.setupFunction('run', run);
            return [handle.mock.run, handle];
        }
        return { create, callsOf: ([, handle]) => handle.functionCallLookup.run };
    },
    async 'bare function'() {
        function create(run) {
            const calls = [];
            return [(...args) => (calls.push(args), run(...args)), calls];
        }
        return { create, callsOf: ([, calls]) => calls };
    },
};
