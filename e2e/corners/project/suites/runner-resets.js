import { Mock, setupFunction, when } from 'mockswap';
import { itIn, same, warning } from '../support/checks.js';
import { HOST, load } from '../support/programs.js';

/** A function with one stub and one call. */
function used(fn = Mock.fn()) {
    when(fn).isCalled.thenReturn('stubbed');
    fn();
    return fn;
}

const stateOf = fn => [fn.mock.calls.length, fn()];

describe("Jest's resets, under withMockswap", () => {
    const wrapped = itIn('jest');

    wrapped('clear and reset our functions, each once', () => {
        const fn = used(Mock.fn(undefined, { name: 'send' }));
        jest.clearAllMocks();
        same(stateOf(fn), [0, 'stubbed']);
        jest.restoreAllMocks();
        same(stateOf(fn), [1, 'stubbed']);
        jest.resetAllMocks();
        same(stateOf(fn), [0, undefined]);
        used(fn);
        jest.clearAllMocks();
        same(stateOf(fn), [0, 'stubbed']);
    });

    wrapped('leave Mock.create alone, which our own resets still reach', () => {
        const { send } = Mock.create().setup(setupFunction('send')).mock;
        used(send);
        jest.resetAllMocks();
        same(stateOf(send), [1, 'stubbed']);
        Mock.clearAll();
        send();
        jest.clearAllMocks();
        same(stateOf(send), [1, 'stubbed']);
    });

    wrapped('take spies off, and leave them with no stubs', () => {
        const real = () => 'real';
        const clock = { hour: real };
        Mock.spy(clock);
        const spy = used(clock.hour);
        jest.restoreAllMocks();
        same([clock.hour, stateOf(spy)], [real, [0, 'real']]);
    });
});

describe("Jest's resets, with a set-up by hand", () => {
    const byHand = itIn('jest, set up by hand');

    byHand('leave our functions, with a warning where one has calls from before', async () => {
        const [fn, idle] = [used(Mock.fn(undefined, { name: 'send' })), Mock.fn()];
        jest.clearAllMocks();
        same(await warning(() => idle.mock.calls), undefined);
        same(await warning(() => fn.mock.calls), [
            'The runner has cleared its own mocks, but send still has its calls from before that, so a check may pass on those.',
            "With withMockswap, it clears mockswap's too. Wrap Jest's config (in a monorepo, each project's own):",
            "  const { withMockswap } = require('mockswap/config');",
            '  module.exports = withMockswap(config);',
            'mocks-not-cleared',
        ]);
        same(stateOf(fn), [1, 'stubbed']);
    });

    byHand('leave our spies on', () => {
        const clock = { hour: () => 'real' };
        Mock.spy(clock);
        used(clock.hour);
        jest.restoreAllMocks();
        same(stateOf(clock.hour), [1, 'stubbed']);
    });
});

describe("Jest's resets on a mocked module", () => {
    it(`reach its automatic members, in ${HOST}`, async () => {
        const { db } = await load({
            'db.js': 'export function close() {}',
            'main.spec.js':
                "import { Mock } from 'mockswap'; import * as db from './db.js'; Mock.module(db); export default { db };",
        });
        used(db.close);
        jest.restoreAllMocks();
        same(stateOf(db.close), [1, 'stubbed']);
        jest.clearAllMocks();
        same(stateOf(db.close), [0, 'stubbed']);
        jest.resetAllMocks();
        same(stateOf(db.close), [0, undefined]);
    });
});
