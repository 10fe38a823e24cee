import { Mock, setupFunction } from 'mockswap';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const withSend = (): any => Mock.create<any>().setup(setupFunction('send'));

describe('a lookup', () => {
    it('has its members, and what any object has', () => {
        const { functionCallLookup: lookup } = withSend();
        expect(['send', 'toString', 'other'].map(name => name in lookup)).toEqual([true, true, false]);
        expect(Object.getOwnPropertyDescriptor(lookup, 'send')!.writable).toBe(true);
        expect(lookup[INSPECT]()).toEqual({ send: [] });
    });

    it('ignores a write for a member that is not set up, or of the list that it has', () => {
        const handle = withSend();
        const { results } = handle.mock.send.mock;
        const { send } = handle.functionCallLookup;
        Object.assign(handle.functionCallLookup, { other: [], send });
        handle.functionReplacementLookup.function.other = () => 1;
        expect([Object.keys(handle.functionCallLookup), handle.mock.send.mock.results === results]).toEqual([
            ['send'],
            true,
        ]);
    });

    it('forgets the calls where it is given no list, or is itself unset', () => {
        const handle = withSend();
        for (const forget of [
            () => (handle.functionCallLookup.send = 7),
            () => (handle.functionCallLookup = undefined),
        ]) {
            handle.mock.send();
            forget();
            expect(handle.functionCallLookup.send).toEqual([]);
        }
    });

    it('is an ordinary property of the handle', () => {
        for (const name of ['functionCallLookup', 'functionReplacementLookup']) {
            const { enumerable, configurable } = Object.getOwnPropertyDescriptor(withSend(), name)!;
            expect([enumerable, configurable]).toEqual([true, true]);
        }
    });
});
