import { mock as nodeMock } from 'node:test';
import { Mock, swap, verifyThat } from 'mockswap';
import sinon from 'sinon';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as barrel from './app/index';
import * as mail from './app/mail';
import { notify } from './app/notify';

afterEach(() => vi.restoreAllMocks());

const SPIES = {
    'vi.spyOn and mockRestore'(holder) {
        const spy = vi.spyOn(holder, 'send').mockReturnValue('spy');
        return () => spy.mockRestore();
    },
    'vi.spyOn and restoreAllMocks'(holder) {
        vi.spyOn(holder, 'send').mockReturnValue('spy');
        return () => vi.restoreAllMocks();
    },
};
const ON_OBJECTS = { ...SPIES, 'a Sinon stub': holder => sinon.stub(holder, 'send').returns('spy').restore };

const real = () => 'real';
const ofObject = holder => [holder, () => holder.send()];
const TARGETS = [
    ['a module', () => [mail, notify], SPIES],
    ['an object', () => ofObject({ send: real }), ON_OBJECTS],
    ['an heir', () => ofObject(Object.create({ send: real })), ON_OBJECTS],
];

describe.each(TARGETS)('a swap and a spy on %s', (_, make, spies) => {
    describe.each(Object.entries(spies))('with %s', (_, spyOn) => {
        const putOn = { spy: spyOn, fake: holder => swap(holder, { send: () => 'fake' }).restore };

        it.each([
            ['spy', 'fake', 'fake', 'spy'],
            ['spy', 'fake', 'spy', 'fake'],
            ['fake', 'spy', 'spy', 'fake'],
            ['fake', 'spy', 'fake', 'real'],
        ])('%s, then %s; with the %s off, it gives %s', (first, second, offFirst, left) => {
            const [holder, use] = make();
            const takeOff = { [first]: putOn[first](holder), [second]: putOn[second](holder) };
            expect(use()).toBe(second);
            takeOff[offFirst]();
            const between = use();
            takeOff[offFirst === 'spy' ? 'fake' : 'spy']();
            expect(use()).toBe('real');
            // A spy that is under the swap puts the real function back on an object, over the swap.
            expect(between).toBe(first === 'spy' && offFirst === 'spy' && holder !== mail ? 'real' : left);
        });
    });
});

it("does not bring back node:test's mock, which came off first", () => {
    const holder = { send: real };
    const { mock } = nodeMock.method(holder, 'send');
    const swapped = swap(holder, { send: () => 'fake' });
    mock.restore();
    swapped.restore();
    expect(holder.send).toBe(real);
});

it("puts our spy over Vitest's", () => {
    vi.spyOn(mail, 'send');
    const spy = Mock.spy(mail);
    expect(notify()).toBe('real');
    verifyThat(spy.withFunction('send')).wasCalledOnce();
});

describe.each([
    ['a module', mail],
    ['its barrel', barrel],
])('a spy on %s', (_, spied) => {
    it('is covered by a swap on the barrel, and comes back after it', () => {
        const spy = vi.spyOn(spied, 'send').mockReturnValue('spy');
        const swapped = swap(barrel, { send: () => 'fake' });
        expect([notify(), barrel.send()]).toEqual(['fake', 'fake']);
        swapped.restore();
        expect(barrel.send()).toBe('spy');
        spy.mockRestore();
        expect([notify(), barrel.send()]).toEqual(['real', 'real']);
    });
});
