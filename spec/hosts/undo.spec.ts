import { Mock, proxyModule, registerMock, swap } from 'mockswap';

describe('with a runner entry', () => {
    describe('what a test did', () => {
        const real = () => 'real';
        const [swapped, spied, proxy] = [{ real }, { real }, proxyModule({ real })];
        const state = () => [swapped.real(), spied.real === real, proxy.real()];
        afterEach(() => expect(state()).toEqual(['fake', false, 'fake']));
        afterAll(() => expect(state()).toEqual(['real', true, 'real']));

        for (const test of ['one test', 'another']) {
            it(`is seen by afterEach, and gone before ${test}`, async () => {
                expect(state()).toEqual(['real', true, 'real']);
                await Promise.resolve();
                swap(swapped, { real: () => 'fake' });
                registerMock(proxy, { real: () => 'fake' });
                Mock.spy(spied);
            });
        }
    });

    describe('what the hooks did', () => {
        const holder = { all: 0, each: 0, after: 0 };
        beforeAll(() => void swap(holder, { all: 1 }));
        beforeEach(() => void swap(holder, { each: holder.each + 1 }));
        afterEach(() => void swap(holder, { after: 1 }));
        afterAll(() => expect(holder).toEqual({ all: 1, each: 0, after: 0 }));

        for (const test of ['one test', 'another']) {
            it(`stays from beforeAll, and is fresh from beforeEach, in ${test}`, () => {
                expect(holder).toEqual({ all: 1, each: 1, after: 0 });
                swap(holder, { all: 2 });
            });
        }
    });
});
