import { expect as importedExpect } from '@jest/globals';
import { Mock, swap } from 'mockswap';

const pause = (ms: number) => new Promise(resolve => setTimeout(resolve, ms));

const fromTopLevel = { value: 'real' };
swap(fromTopLevel, { value: 'fake' });
afterAll(() => expect(fromTopLevel.value).toBe('fake'));

describe('with mockswap/jest', () => {
    it("leaves what the file's top level swapped", () => expect(fromTopLevel.value).toBe('fake'));

    it('gives the matchers to the expect of @jest/globals', () => void importedExpect(Mock.fn()).wasNotCalled());

    describe('a test that throws', () => {
        const holder = { value: 'real' };
        afterAll(() => expect(holder.value).toBe('real'));

        it.failing('has its swap undone', () => {
            swap(holder, { value: 'fake' });
            throw new Error('on purpose');
        });
    });

    describe('concurrent tests', () => {
        const holder = { quick: 'real', slow: 'real' };
        afterAll(() => expect(holder).toEqual({ quick: 'real', slow: 'real' }));

        it.concurrent('keep the swap of the one that ends first', async () => {
            swap(holder, { quick: 'fake' });
            await pause(5);
            expect(holder.quick).toBe('fake');
        });

        it.concurrent('until the last has ended', async () => {
            swap(holder, { slow: 'fake' });
            await pause(50);
            expect(holder).toEqual({ quick: 'fake', slow: 'fake' });
        });
    });
});
