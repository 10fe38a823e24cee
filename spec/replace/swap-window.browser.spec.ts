import { m, swap } from 'mockswap';
import { misuseOf } from '../misuse-of';

describe('swap in a browser', () => {
    it("replaces the window's accessors and what the navigator inherits", () => {
        const { userAgent } = navigator;
        const swaps = [
            swap(window, { innerWidth: 1, localStorage: m.unsafe({ length: 7 }) }),
            swap(navigator, { userAgent: 'fake' }),
        ];
        expect([innerWidth, localStorage.length, navigator.userAgent]).toEqual([1, 7, 'fake']);
        swaps.forEach(swapped => swapped.restore());
        expect([localStorage instanceof Storage, navigator.userAgent]).toEqual([true, userAgent]);
    });

    it('refuses the location, since assigning it would leave the page', () => {
        expect(misuseOf(() => swap(window, { location: m.unsafe({}) }))).toContain('would leave the page');
        expect(misuseOf(() => swap(location, { hash: '#a' }))).toContain('would leave the page');
    });

    it('refuses a method of a Storage, which would store it as an item, and takes it on the prototype', () => {
        misuseOf(() => swap(sessionStorage, { getItem: () => 'fake' }));
        expect(sessionStorage.length).toBe(0);
        swap(Storage.prototype, { getItem: () => 'fake' });
        expect(sessionStorage.getItem('key')).toBe('fake');
    });
});
