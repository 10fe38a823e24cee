import { isNative } from '../../src/reflection/functions';
import { membersOf } from '../../src/reflection/members';
import { gettersOfPrivateState, isAllPrivate } from '../../src/reflection/private-state';
import { hasPrivateSyntax } from '../../src/reflection/private-syntax';
import { isRunnersFake, isRunnersSpy } from '../../src/reflection/runner-fakes';
import { Mock } from 'mockswap';

/** Whether a method with this body is taken to use a private name. */
const usesPrivate = (body: string) =>
    hasPrivateSyntax(new Function(`return class { #x; m() {\n${body}\n} }`)().prototype.m);

describe('private syntax', () => {
    it('is found in code, also beside text and inside a template', () => {
        const bodies = [
            'this.#x',
            '`${this.#x}`',
            '`a ${1} b ${1 + this.#x}`',
            "'a\\'' + this.#x + 'b'",
            '"a\\"" + this.#x + "b"',
            '`a\\`` + this.#x + `b`',
            '/* a */ this.#x /* b */',
            'a / this.#x / b',
            'f(/[/]/, this.#x, /b/)',
            'f(/\\//, this.#x, /b/)',
        ];
        expect(bodies.filter(body => !usesPrivate(body))).toEqual([]);
    });

    it('is not found in text', () => {
        const bodies = [
            "'a#b'",
            "'a\\'#'",
            '"a#b"',
            '"a\\"#"',
            '`a#b`',
            '`a\\`#${1}#`',
            '// a # b',
            '/* a\n# b */',
            'f(/#a/)',
            'f(  /a#/)',
            'return /#/',
            'f(/\\/#/)',
            'f(/[a/]#/)',
            'f(/[\\]/]#/)',
            "'__privateGet(this)'",
        ];
        expect(bodies.filter(usesPrivate)).toEqual([]);
    });

    it("is found in each compiler's helpers", () => {
        const bodies = [
            '__privateGet(this)',
            '__privateMethod12(this)',
            '(0, tslib_1.__classPrivateFieldGet)(this)',
            'tslib.__classPrivateFieldSet(this)',
            '_classPrivateFieldGet2(this)',
            '_classStaticPrivateFieldSpecGet(this)',
            '_class_static_private_method_get(this)',
            '(0, _class_private_field_get._)(this)',
            '(0, _classPrivateGetter2.default)(this)',
            '_assertClassBrand(this)',
        ];
        expect(bodies.filter(body => !usesPrivate(body))).toEqual([]);
    });

    it("is not found in the user's names that are like them", () => {
        const bodies = [
            'this.__privateGet(1)',
            'my__privateGet(1)',
            '$__privateGet(1)',
            '__privateGet.length',
            '__privateGetter(1)',
            'classPrivateField(1)',
            'isPrivate(1)',
        ];
        expect(bodies.filter(usesPrivate)).toEqual([]);
    });
});

describe('private state', () => {
    class Secret {
        #value = 1;
        read() {
            return this.#value;
        }
    }

    it('is all that an instance has only where it has no property', () => {
        class Child extends Secret {}
        const values = [new Secret(), new Child(), Object.assign(new Secret(), { shown: 1 }), {}, new (class {})()];
        expect(values.map(isAllPrivate)).toEqual([true, true, false, false, false]);
    });

    it('is shown by the getters that find nothing on a look-alike', () => {
        const hidden = new WeakMap<object, number>();
        class Box extends Map {
            width = 1;
            get twice() {
                return this.width;
            }
            get secret() {
                return hidden.get(this);
            }
            get covered() {
                return hidden.get(this);
            }
        }
        const box = Object.defineProperty(new Box(), 'covered', { value: undefined, enumerable: true });
        expect(gettersOfPrivateState(box)).toEqual(['secret']);
    });
});

describe('a native function', () => {
    it('is told from one that only quotes such a source', () => {
        const quoting = new Function("'{ [native code] }'; return 1;") as () => number;
        expect([Math.max, isNative.bind(null), quoting].map(isNative)).toEqual([true, true, false]);
    });
});

describe('the members of a value', () => {
    const namesOf = (value: object) => [...membersOf(value).keys()];

    it("are the nearest owner's", () => {
        expect(membersOf(Object.assign(Object.create({ size: 1 }), { size: 2 })).get('size')!.value).toBe(2);
    });

    it("leave out our marks, and no symbol of the user's", () => {
        const theirs = [Symbol(), Symbol('not mockswap.')];
        expect(namesOf({ [Symbol.for('mockswap.label')]: 1, [theirs[0]!]: 1, [theirs[1]!]: 1 })).toEqual(theirs);
    });

    it("leave out a prototype's link to its class, and no other constructor", () => {
        function Old() {}
        Old.prototype = { constructor: Old };
        const values = [class {}.prototype, Old.prototype, { constructor: Old }, { constructor: null }];
        expect(values.map(namesOf)).toEqual([[], [], ['constructor'], ['constructor']]);
    });

    it("leave out a function's name and length, unless they are its statics", () => {
        const hidden = (...names: string[]) =>
            Object.defineProperties(() => {}, Object.fromEntries(names.map(name => [name, { value: 1 }])));
        expect(namesOf(hidden('names', 'rename'))).toEqual(['names', 'rename']);
        expect(namesOf(Object.defineProperty(() => {}, 'name', { value: () => 1 }))).toEqual(['name']);
        expect(namesOf(Object.defineProperty(() => {}, 'name', { value: 'a', enumerable: true }))).toEqual(['name']);
    });
});

describe("a runner's fake", () => {
    it("is the running one's own spy, and none of ours", () => {
        const { jasmine } = globalThis as any;
        const spy = jasmine === undefined ? jest.fn() : jasmine.createSpy();
        expect([spy, Mock.fn(), () => 1].map(isRunnersSpy)).toEqual([true, false, false]);
    });

    it('has a whole clock of its own, where it is a timer', () => {
        const clock = { tick() {}, uninstall() {} };
        const timers = [
            Object.assign(() => 1, { clock }),
            Object.assign(() => 1, { clock: { tick() {} } }),
            Object.setPrototypeOf(() => 1, { clock }),
            { clock },
        ];
        expect(timers.map(isRunnersFake)).toEqual([true, false, false, false]);
    });
});
