import childProcess from 'node:child_process';
import { Mock, reload, swap, verifyThat, withSwap } from 'mockswap';
import * as uuid from 'uuid';
import * as aliased from './aliased';
import * as early from './early';
import * as library from './library';
import * as namesake from './namesake';

const fake = () => 'fake';
const kept = library.saved;

/** The place that the warning names once the swap has come off, or `quiet`. */
async function placeOf(target: object, replacements: object, use?: () => unknown) {
    const swapped = swap(target, replacements);
    await use?.();
    return placeIn(swapped.restore);
}

function placeIn(body: () => unknown) {
    Object.assign(globalThis, { mockswapConfig: { warnings: 'error' } });
    try {
        body();
        return 'quiet';
    } catch (error) {
        return /too late for (\S+), which[^]*reload[^]*Mock\.module/.exec(String(error))?.[1] ?? String(error);
    } finally {
        Object.assign(globalThis, { mockswapConfig: undefined });
    }
}

export default {
    builtin: () => placeOf(childProcess, { exec: Mock.fn() }),
    package: () => placeOf(uuid, { v4: fake }),
    table: () => placeOf(library, { inTable: fake }),
    'own table': () => placeOf(library, { inOwnTable: fake }),
    renamed: () => placeOf(library, { renamed: fake }),
    destructured: () => placeOf(library, { taken: fake }),
    constant: () => placeOf(library, { LIMIT: 9 }),
    member: () => placeOf(library.settings, { port: 1 }),
    environment: () => placeOf(process.env, { READS_REGION: 'eu' }),
    'private function': () => placeOf(process.env, { READS_ZONE: 'a' }),
    'base class': () => placeOf(library, { Base: class {} }),
    'default export': () => placeOf(library, { inDefault: fake }),
    'default alias': () => placeOf(aliased, { parse: fake }),
    'table: under withSwap': () => placeIn(() => withSwap(library, { inTable: Mock.fn() }, fake)),
    async 'table: after a reload that has ended'() {
        (await reload(early)).restore();
        return placeOf(library, { inTable: fake });
    },
    async 'table: in a failure'() {
        const inTable = Mock.fn();
        const swapped = swap(library, { inTable });
        const during = placeIn(() => verifyThat(inTable).wasCalled());
        placeIn(swapped.restore);
        return during === placeIn(() => verifyThat(inTable).wasCalled()) && during;
    },

    'quiet: a recorded function that was called'() {
        const both = Mock.fn();
        return placeOf(library, { both }, () => [early.useBoth(), both.mockClear()]);
    },
    'quiet: a function reads it too': () => placeOf(library, { both: fake }),
    'quiet: a function reads the key too': () => placeOf(process.env, { READS_BOTH: 'a' }),
    'quiet: a function imports it': () => placeOf(library, { lazily: fake }),
    'quiet: only a barrel and a function name it': () => placeOf(library, { later: Mock.fn() }),
    'quiet: an instance field': () => placeOf(library, { inField: Mock.fn() }),
    'quiet: a method that was called once': () => placeOf(library.log, { info: Mock.fn() }),
    "quiet: the test's own copy": () => placeOf(library, { saved: () => kept() }),
    'quiet: a namesake with the same value': () => placeOf(namesake, { IS_ON: true }),
    'quiet: a default that takes its variable along': () => placeOf(aliased, { default: Mock.fn() }),
    'quiet: reloaded': () => placeOf(library, { inTable: fake }, () => reload(early)),
    'quiet: reloaded for a while': () => placeOf(library, { LIMIT: 1 }, async () => (await reload(early)).restore()),
};
