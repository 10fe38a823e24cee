import { isMock, Mock, swap } from 'mockswap';

describe('what counts as a class', () => {
    function WithMethod() {}
    WithMethod.prototype.run = () => 1;
    function Heir() {}
    Object.setPrototypeOf(Heir.prototype, WithMethod.prototype);
    function bare() {}
    function orphan() {}
    Object.setPrototypeOf(orphan.prototype, null);
    function withoutPrototype() {}
    withoutPrototype.prototype = null;

    const FUNCTIONS: [name: string, value: unknown, isClass: boolean][] = [
        ['an empty class', class {}, true],
        ['a function with a method', WithMethod, true],
        ['a function that only inherits methods', Heir, true],
        ['a bare function', bare, false],
        ['a function whose prototype has no parent', orphan, false],
        ['a function whose prototype is null', withoutPrototype, false],
        ['a bound class', class {}.bind(null), false],
    ];
    for (const [name, value, isClass] of FUNCTIONS) {
        it(`is ${isClass ? '' : 'not '}${name}`, () => {
            expect(typeof Mock.of(value as object).mock).toBe(isClass ? 'object' : 'function');
        });
    }
});

describe('what every object inherits', () => {
    it('does not include a method of a parent that has no prototype itself', () => {
        const parent = Object.assign(Object.create(null), { run: () => 1 });
        expect(isMock(Mock.of(Object.create(parent)).mock.run)).toBe(true);
    });

    it('does not include the methods of a class that has one named isPrototypeOf', () => {
        class Tree {
            isPrototypeOf() {
                return false;
            }
            grow() {}
        }
        expect(isMock(Mock.of(new Tree()).mock.grow)).toBe(true);
    });

    it('does not include the statics of a parent that has one named apply', () => {
        class Rule {
            static apply() {}
            static check() {}
        }
        expect(isMock(Mock.of(class extends Rule {}).mockConstructor.check)).toBe(true);
    });

    it('stays real on a mock of a class that has its own conversions', () => {
        class Money {
            add() {}
            valueOf() {
                return 5;
            }
            toLocaleString() {
                return 'five';
            }
        }
        expect(Mock.spy(new Money()).members).toEqual(['add']);
    });
});

describe('a setter with no getter', () => {
    it('can stand in for a field', () => {
        const [box, seen] = [{ size: 1 }, [] as number[]];
        swap(box, {
            set size(value: number) {
                seen.push(value);
            },
        });
        box.size = 2;
        expect(seen).toEqual([2]);
    });
});
