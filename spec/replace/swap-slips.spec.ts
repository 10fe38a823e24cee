import { swap } from 'mockswap';
import { misuseOf } from '../misuse-of';

describe('a swap on a function or a class', () => {
    function hour() {
        return 15;
    }
    class Users {
        find() {}
    }

    it('refuses the export in place of its module', () => {
        for (const name of ['hour', 'default']) {
            expect(misuseOf(() => swap(hour, { [name]: () => 9 }))).toContain(
                '[Function hour] is the export, not its module',
            );
        }
    });

    it('points to the prototype for a method of the instances', () => {
        expect(misuseOf(() => swap(Users, { find() {} } as object))).toContain('swap(Class.prototype, { name: fake })');
    });

    it('adds any other property, and removes it again', () => {
        const swapped = swap(hour, { zone: 'UTC' });
        expect(Object.keys(hour)).toEqual(['zone']);
        swapped.restore();
        expect(Object.keys(hour)).toEqual([]);
    });
});
