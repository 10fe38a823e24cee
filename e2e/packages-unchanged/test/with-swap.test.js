import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import os, { hostname } from 'node:os';
import { afterEach, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { internals, Mock, proxyModule, restoreAll, swap, withSwap } from 'mockswap';
import { load } from './scratch.js';

afterEach(restoreAll);

const [clock, user, common, commonUser] = await load({
    'clock.js': `export const hour = () => 15; export class Clock { static zone = 'UTC'; }
        const secret = () => 15; export const tell = () => secret();`,
    'user.js': "import { hour, Clock } from './clock.js'; export const read = () => hour(), make = () => new Clock();",
    'clock.cjs': 'exports.hour = () => 15;',
    'user.cjs': "const { hour } = require('./clock.cjs'); exports.read = () => hour();",
});
const object = { hour: () => 15 };
const proxy = proxyModule({ hour: () => 15 });

/** Code that no `withSwap` covers, which waits to be let go. */
function gate() {
    let open;
    return { opened: new Promise(resolve => (open = resolve)), open };
}

const targets = {
    'an ES module': [clock, 'hour', user.read],
    'a private function': [internals(clock), 'secret', clock.tell],
    'a CommonJS module': [common, 'hour', commonUser.read],
    'a builtin': [os, 'hostname', () => hostname()],
    'a proxied module': [proxy, 'hour', proxy.hour],
    'a plain object': [object, 'hour', () => object.hour()],
};

for (const [name, [target, key, read]] of Object.entries(targets)) {
    const [real, original] = [read(), target[key]];
    const during = (value, body) => withSwap(target, { [key]: () => value }, body);

    it(`keeps overlapping swaps of ${name} apart, in whatever order they end`, async () => {
        const gates = [gate(), gate(), gate()];
        const runs = gates.map(({ opened }, n) => during(n, async () => [read(), await opened, read()]));
        for (const n of [1, 0, 2]) {
            assert.equal(read(), real);
            gates[n].open('-');
            assert.deepEqual(await runs[n], [n, '-', n]);
        }
        assert.equal(target[key], original);
    });

    it(`covers what fires after the body has ended, and nothing else, on ${name}`, async () => {
        const schedulers = [
            run => setTimeout(run, 1),
            setImmediate,
            process.nextTick,
            queueMicrotask,
            run => sleep(1).then(run),
            run => fs.stat('.', run),
        ];
        const late = [1, 2].flatMap(n =>
            during(n, () => schedulers.map(schedule => new Promise(resolve => schedule(() => resolve(read()))))),
        );
        assert.equal(target[key], original);
        assert.equal((await Promise.all(late)).join(''), '111111222222');
        assert.deepEqual([read(), target[key]], [real, original]);
    });

    it(`shows other code a swap of ${name} that lies under it, until that is off`, async () => {
        const { opened, open } = gate();
        const under = swap(target, { [key]: () => 'under' });
        const run = during(1, () => opened.then(read));
        assert.equal(read(), 'under');
        under.restore();
        assert.equal(read(), real);
        open();
        assert.deepEqual([await run, read()], [1, real]);
    });
}

it('nests across awaits, and an inner scope keeps the outer swaps of other names', async () => {
    const seen = await withSwap(clock, { hour: () => 1, tell: () => 1 }, async () => {
        const inner = withSwap(clock, { hour: () => 2 }, () => sleep(1).then(() => [user.read(), clock.tell()]));
        return [user.read(), await inner, user.read()];
    });
    assert.deepEqual(seen, [1, [2, 1], 1]);
});

it('keeps the outer swaps for an inner scope that outlives them', async () => {
    const { inner } = withSwap(clock, { hour: () => 1, tell: () => 1 }, () => ({
        inner: withSwap(clock, { hour: () => 2 }, () => sleep(1).then(() => [user.read(), clock.tell()])),
    }));
    assert.deepEqual([await inner, user.read()], [[2, 1], 15]);
});

it('gives each scope its own class, with its statics', async () => {
    const { Clock } = clock;
    const run = zone =>
        withSwap(
            clock,
            {
                Clock: class {
                    static zone = zone;
                    zone = zone;
                },
            },
            async () => {
                await sleep(1);
                return user.make().zone + clock.Clock.zone;
            },
        );
    const runs = [run('a'), run('b')];
    assert.deepEqual([user.make() instanceof Clock, clock.Clock.zone], [true, 'UTC']);
    assert.deepEqual(await Promise.all(runs), ['aa', 'bb']);
});

it('lets a fake call the function that it replaces while another scope is open', async () => {
    const run = n => {
        const { hour } = clock;
        return withSwap(clock, { hour: () => hour() + n }, () => sleep(1).then(user.read));
    };
    assert.deepEqual(await Promise.all([run(1), run(2)]), [16, 17]);
});

it('ends where the body rejects', async () => {
    const { hour } = clock;
    await assert.rejects(
        withSwap(clock, { hour: () => 9 }, () => sleep(1).then(() => assert.fail('no'))),
        /no/,
    );
    assert.equal(clock.hour, hour);
});

it('follows a thenable that the body returns', async () => {
    const query = { then: resolve => resolve(user.read()) };
    assert.equal(await withSwap(clock, { hour: () => 9 }, () => query), 9);
});

it('is ended for good by restoreAll, during the body or after it', async () => {
    const running = withSwap(clock, { hour: () => 1 }, () => sleep(1).then(user.read));
    const [late] = withSwap(clock, { hour: () => 2 }, () => [sleep(1).then(user.read)]);
    restoreAll();
    assert.deepEqual(await Promise.all([running, late]), [15, 15]);
});

it("doesn't cover the code that awaits it", async () => {
    const hour = Mock.fn(() => 9);
    await withSwap(clock, { hour }, () => sleep(1));
    await sleep(1);
    assert.deepEqual([user.read(), hour.mock.calls], [15, []]);
});
