import { Mock, swap, verifyThat } from 'mockswap';
import { misuseOf } from '../misuse-of';

describe('localStorage', () => {
    afterEach(() => localStorage.clear());

    it('refuses a swap or a spy on itself, and stores nothing', () => {
        expect(misuseOf(() => swap(localStorage, { getItem: () => 'a' }))).toContain('on Storage.prototype');
        expect(misuseOf(() => Mock.spy(localStorage, { only: ['setItem'] }))).toContain('on Storage.prototype');
        expect(localStorage.length).toBe(0);
    });

    it('is spied on through its class', () => {
        const storage = Mock.spy(Storage, { only: ['setItem'] });
        localStorage.setItem('a', 'b');
        verifyThat(storage.withFunction('setItem')).wasCalledOnceWith('a', 'b');
    });
});
