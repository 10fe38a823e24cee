import { Mock, verifyThat, when } from 'mockswap';

describe('a spy on globalThis', () => {
    it('takes a global function that the host defines by a getter for a method', () => {
        const globals = globalThis as typeof globalThis & { lazily(): number };
        const before = { get: () => () => 1, set: undefined, enumerable: false, configurable: true };
        Object.defineProperty(globals, 'lazily', before);
        try {
            const spy = Mock.spy(globals, { only: ['lazily'] });
            expect(globals.lazily()).toBe(1);
            when(globals.lazily).isCalled.thenReturn(2);
            expect(globals.lazily()).toBe(2);
            verifyThat(spy.withFunction('lazily')).wasCalled(2);
            spy.restore();
            expect(Object.getOwnPropertyDescriptor(globals, 'lazily')).toEqual(before);
        } finally {
            Reflect.deleteProperty(globals, 'lazily');
        }
    });

    it('can stub fetch', async () => {
        using _ = Mock.spy(globalThis, { only: ['fetch'] });
        when(fetch).isCalled.thenResolve(new Response('stubbed'));
        expect(await (await fetch('data:,real')).text()).toBe('stubbed');
    });
});
