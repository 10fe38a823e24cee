import { Mock, restoreAll, swap } from 'mockswap';
import { misuseOf } from '../misuse-of';

describe('swap with bad input', () => {
    for (const [target, printed] of [
        [null, 'null'],
        [undefined, 'undefined'],
        ['./clock', "'./clock'"],
        [7, '7'],
    ]) {
        it(`refuses the target ${printed}, and shows the right spelling`, () => {
            const message = misuseOf(() => swap(target as any, { hour: 9 }));
            expect(message).toContain(`swap needs a module or an object to work on, but got ${printed}.`);
            expect(message).toContain("import * as clock from './clock'");
        });
    }

    it('refuses an import() that was not awaited', () => {
        expect(misuseOf(() => swap(Promise.resolve({}) as any, { hour: 9 }))).toContain('needs a module or an object');
    });

    it('refuses replacements that have no names', () => {
        for (const replacements of [undefined, null, 'hour', () => 9, [() => 9], new Map([['hour', 9]])]) {
            expect(misuseOf(() => swap({ hour: 1 }, replacements as any))).toContain('replacements by name');
        }
    });

    it('points from a handle to its mock', () => {
        expect(misuseOf(() => swap({ hour: 1 }, Mock.create() as any))).toContain('Give it handle.mock');
    });

    it('refuses a mock that has no members yet', () => {
        expect(misuseOf(() => swap({ hour: 1 }, Mock.create<any>().mock))).toContain('Set them up first');
    });

    it('says that the object is frozen, and what to swap instead', () => {
        expect(misuseOf(() => swap(Object.freeze({ a: 1 }), { a: 2 }))).toBe(
            "Can't replace 'a': the object is frozen.\nSwap the export or the property that holds this object instead.",
        );
    });

    it('says that the object takes no new member', () => {
        expect(misuseOf(() => swap(Object.preventExtensions({ a: 1 }), { b: 2 } as any))).toContain('not extensible');
    });

    it('leaves the first key unchanged when the second is fixed', () => {
        const holder = Object.defineProperty({ a: 1, b: 1 }, 'b', { writable: false, configurable: false });
        expect(misuseOf(() => swap(holder, { a: 2, b: 2 }))).toContain("Can't replace 'b'");
        expect(holder).toEqual({ a: 1, b: 1 });
    });

    it('takes back the first key when the object refuses the second', () => {
        const holder = new Proxy(
            { a: 1, b: 1 },
            { defineProperty: (real, key, descriptor) => key !== 'b' && Reflect.defineProperty(real, key, descriptor) },
        );
        expect(misuseOf(() => swap(holder, { a: 2, b: 2 }))).toContain('the object refused it');
        expect({ ...holder }).toEqual({ a: 1, b: 1 });
    });

    it('notices an object that accepts a change and ignores it', () => {
        const holder = new Proxy({ a: 1 }, { get: () => 1 });
        expect(misuseOf(() => swap(holder, { a: 2 }))).toContain('ignored the new value');
    });

    it('says to load the patch first when a module has fixed exports', () => {
        const exports = Object.defineProperty({ __esModule: true }, 'hour', { get: () => 15, configurable: false });
        const message = misuseOf(() => swap(exports as any, { hour: 9 }));
        expect(message).toContain('the module was loaded before mockswap');
        expect(message).toContain('mockswap/patch');
    });

    it('reports an object that was frozen while swapped, and still restores the others', () => {
        const [frozen, other] = [{ a: 1 }, { a: 1 }];
        swap(other, { a: 2 });
        swap(frozen, { a: 2 });
        Object.freeze(frozen);
        expect(misuseOf(restoreAll)).toContain("Don't freeze an object while it is swapped");
        expect(other.a).toBe(1);
    });

    it("starts the error's stack at the caller", () => {
        function theCaller() {
            swap(null as any, {});
        }
        let stack = '';
        try {
            theCaller();
        } catch (error) {
            stack = (error as Error).stack!;
        }
        expect(stack.split('\n').find(line => /^\s+at /.test(line))).toContain('theCaller');
    });
});
