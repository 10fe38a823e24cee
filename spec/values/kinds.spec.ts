import { differenceOf, matches } from '../verify/thrown';

describe('equality', () => {
    it('compares typed arrays by their items alone, and names the first that differs', () => {
        expect(matches(Object.assign(new Uint8Array([1]), { note: 1 }), new Uint8Array([1]))).toBe(true);
        expect(differenceOf(new Uint8Array([1, 2]), new Uint8Array([1, 3]))).toContain('[1] is 2, wanted 3');
    });

    it('tells an object with private state from one that shows a property', () => {
        class Secret {
            #value = 1;
            read() {
                return this.#value;
            }
        }
        const shown = () => Object.assign(new Secret(), { size: undefined });
        expect([matches(new Secret(), shown()), matches(shown(), new Secret())]).toEqual([false, false]);
    });

    it("counts the symbols of an object and of an error, and a URL's own names", () => {
        const KEY = Symbol('key');
        const makers = [() => ({}), () => new Error('a')];
        for (const make of makers) {
            const marked = () => Object.assign(make(), { [KEY]: 1 });
            expect([matches(marked(), make()), matches(make(), marked())]).toEqual([false, false]);
        }
        const url = (more: object) => Object.assign(new URL('http://127.0.0.1/'), more);
        const pairs = [
            [{ [KEY]: 1 }, {}],
            [{}, { [KEY]: 1 }],
            [{ note: 1 }, {}],
            [{}, { note: 1 }],
        ];
        expect(pairs.map(([a, b]) => matches(url(a!), url(b!)))).toEqual([true, true, false, false]);
    });

    it('gives an item of a set to one wanted item alone', () => {
        const shared = { id: 1 };
        expect(matches(new Set([shared, { id: 2 }]), new Set([shared, { id: 1 }]))).toBe(false);
    });

    it('says that two values print alike only where they are objects or symbols', () => {
        const long = (last: string) => BigInt(`${'1'.repeat(90)}${last}`);
        expect(differenceOf(long('1'), long('2'))).not.toContain('print alike');
    });

    it('takes an iterator for equal only to itself, and no class whose tag is like that of one', () => {
        const tagged = (tag: string) => Object.assign(Object.create({ [Symbol.toStringTag]: tag }), { size: 1 });
        const tags = [
            'Generator',
            'AsyncGenerator',
            'Map Iterator',
            'MyGenerator',
            'Generators',
            'Map Iterators',
            'My Iterator Helper',
            'Iterator Helpers',
        ];
        const isByParts = (tag: string) => {
            const first = tagged(tag);
            return matches(first, Object.assign(Object.create(Object.getPrototypeOf(first)), { size: 1 }));
        };
        expect(tags.filter(tag => !isByParts(tag))).toEqual(tags.slice(0, 3));
    });

    it("takes an instance of a web interface for equal only to itself, and no other tagged class's", () => {
        const isByParts = (tag: PropertyDescriptor, members: object, hasClass = true) => {
            const prototype = Object.defineProperty(
                Object.assign(hasClass ? class {}.prototype : {}, members),
                Symbol.toStringTag,
                tag,
            );
            const make = () => Object.assign(Object.create(prototype), { size: 1 });
            return matches(make(), make());
        };
        const [fixed, run] = [{ value: 'Widget' }, { run() {} }];
        expect([
            isByParts(fixed, run),
            isByParts(fixed, {}),
            isByParts({ ...fixed, writable: true }, run),
            isByParts(fixed, run, false),
        ]).toEqual([false, true, true, true]);
    });
});
