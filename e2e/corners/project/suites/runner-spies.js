import { throws } from 'node:assert';
import os, { hostname } from 'node:os';
import { Mock, restoreAll, swap, verifyThat } from 'mockswap';
import { itIn, same } from '../support/checks.js';
import { HOST, load, requireFile } from '../support/programs.js';

const real = () => 'real';
const fake = () => 'fake';

/** Puts the host's own spy on a method or a getter, and gives the function that takes it off. */
function spyOn(holder, key, part) {
    if (HOST === 'node') {
        const { mock } = requireFile('node:test').mock.method(holder, key, () => 'spy', part && { getter: true });
        return () => mock.restore();
    }
    const spy = (HOST === 'jest' ? jest : globalThis.vi).spyOn(holder, key, part).mockImplementation(() => 'spy');
    return () => spy.mockRestore();
}

describe("the runner's spy over a swap", () => {
    const HOLDERS = {
        'an own method': () => ({ run: real }),
        'a hidden method': () => Object.defineProperty({}, 'run', { value: real, writable: true, configurable: true }),
        'an inherited method': () => Object.create({ run: real }),
    };
    for (const [kind, create] of Object.entries(HOLDERS)) {
        it(`on ${kind} does not write the fake back, once the swap is off`, () => {
            const holder = create();
            const [before, keys] = [Object.getOwnPropertyDescriptor(holder, 'run'), Object.keys(holder)];
            const swapped = swap(holder, { run: fake });
            const takeOff = spyOn(holder, 'run');
            swapped.restore();
            same([holder.run(), Object.keys(holder)], ['real', keys]);
            takeOff();
            if (HOST === 'node') restoreAll();
            same(Object.getOwnPropertyDescriptor(holder, 'run'), before);
        });
    }

    it('on a getter does not write the fake back', () => {
        const holder = Object.defineProperty({}, 'zone', { get: real, configurable: true });
        const swapped = swap(holder, Object.defineProperty({}, 'zone', { get: fake, enumerable: true }));
        const takeOff = spyOn(holder, 'zone', 'get');
        swapped.restore();
        same(Object.getOwnPropertyDescriptor(holder, 'zone').get, real);
        takeOff();
        if (HOST !== 'vitest') restoreAll();
        same(holder.zone, 'real');
    });

    it('leaves the property to other values meanwhile, and to a later swap of the same fake', () => {
        const open = value => ({ value, writable: true, enumerable: true, configurable: true });
        const holder = { run: real, other: 1 };
        const swapped = swap(holder, { run: fake });
        spyOn(holder, 'run');
        swapped.restore();
        Object.defineProperty(holder, 'other', { value: 2 });
        const heir = Object.assign(Object.create(holder), { run: 1 });
        same(Object.getOwnPropertyDescriptor(heir, 'run'), open(1));
        holder.run = 2;
        Object.defineProperty(holder, 'other', { value: 3 });
        same(Object.getOwnPropertyDescriptor(holder, 'run'), open(2));
        swap(holder, { run: fake });
        same(holder.run(), 'fake');
    });

    itIn('node')('on a builtin leaves its named import real', () => {
        const { hostname: before } = os;
        const swapped = swap(os, { hostname: fake });
        const takeOff = spyOn(os, 'hostname');
        swapped.restore();
        takeOff();
        restoreAll();
        same([os.hostname, hostname], [before, before]);
    });

    itIn('vitest')('leaves a plain property meanwhile, where the runner defines it back', () => {
        const holder = { run: real };
        const swapped = swap(holder, { run: fake });
        spyOn(holder, 'run');
        swapped.restore();
        same(Object.getOwnPropertyDescriptor(holder, 'run').value, real);
    });
});

describe("node:test's own restore, which comes after our undo and can't be seen", () => {
    const [holder, inNode] = [{ run: real }, itIn('node')];

    inNode('writes the fake back as a test ends', test => {
        swap(holder, { run: fake });
        test.mock.method(holder, 'run');
    });

    inNode('is undone before the next one', () => same(holder.run, real));

    inNode('is undone before a new swap takes the fake for the original', () => {
        const swapped = swap(holder, { run: fake });
        const takeOff = spyOn(holder, 'run');
        swapped.restore();
        takeOff();
        swap(holder, { run: () => 'second' }).restore();
        same(holder.run, real);
    });

    inNode('is not taken for a new swap of the same fake', () => {
        const other = { run: real, stop: real };
        const swapped = swap(holder, { run: fake });
        const takeOff = spyOn(holder, 'run');
        swapped.restore();
        const second = swap(holder, { run: fake });
        swap(other, { run: fake });
        same(holder.run, fake);
        takeOff();
        second.restore();
    });
});

describe('a value that was assigned over a swap', () => {
    it('is simply replaced by the undo', () => {
        const holder = { run: real };
        const swapped = swap(holder, { run: fake });
        holder.run = Object.assign(() => 'other', { mock: { callCount() {} } });
        swapped.restore();
        same(Object.getOwnPropertyDescriptor(holder, 'run').value, real);
    });
});

describe("a swap over the runner's spy", () => {
    it('leaves the real method, where the spy came off first', () => {
        const holder = { run: real };
        const takeOff = spyOn(holder, 'run');
        const swapped = swap(holder, { run: fake });
        takeOff();
        swapped.restore();
        same(holder.run, real);
    });
});

describe("the runner's mock in the place of a member", () => {
    itIn('jest', 'vitest')('is doubted once it has had more calls than ours', () => {
        const service = Mock.of({ send() {} });
        const check = () => verifyThat(service.withFunction('send').withParameters('never')).wasNotCalled();
        service.mock.send();
        service.mock.send = (HOST === 'jest' ? jest : globalThis.vi).fn();
        check();
        service.mock.send();
        check();
        service.mock.send();
        throws(check, /was replaced by.*\nUse setupFunction\('send', \.\.\.\) instead, or assign a Mock\.fn\.$/);
    });
});

describe("Vitest's spy on an export", () => {
    const inVitest = itIn('vitest');
    const loadClock = () =>
        load({
            'clock.js':
                "export function hour() { return 'real'; } export let count = 0; export const raise = () => count++;",
            'user.js': "import { hour } from './clock.js'; export const read = () => hour();",
        });

    inVitest('is covered by later swaps, and is there again after them', async () => {
        const { clock, user } = await loadClock();
        const takeOff = spyOn(clock, 'hour');
        const first = swap(clock, { hour: fake });
        const second = swap(clock, { hour: () => 'second' });
        const seen = [user.read()];
        for (const step of [second.restore, first.restore, takeOff]) seen.push((step(), user.read()));
        same(seen, ['second', 'fake', 'spy', 'real']);
    });

    inVitest('comes off with a swap that it went over', async () => {
        const { clock, user } = await loadClock();
        const swapped = swap(clock, { hour: fake });
        spyOn(clock, 'hour');
        const seen = [user.read()];
        swapped.restore();
        same([...seen, user.read()], ['spy', 'real']);
    });

    inVitest('stays off where it came off under a swap', async () => {
        const { clock, user } = await loadClock();
        const takeOff = spyOn(clock, 'hour');
        const swapped = swap(clock, { hour: fake });
        takeOff();
        same(user.read(), 'fake');
        swapped.restore();
        same(user.read(), 'real');
    });

    inVitest('is not needed for a swapped variable to stay live', async () => {
        const { clock } = await loadClock();
        const { get } = Object.getOwnPropertyDescriptor(clock, 'hour');
        swap(clock, { count: 5, hour: globalThis.vi.fn() });
        clock.raise();
        same([clock.count, Object.getOwnPropertyDescriptor(clock, 'hour').get], [6, get]);
    });
});
