import { handleOf, Mock, verifyThat, when } from 'mockswap';
import { Fake, fake } from 'mockswap/fake';
import { misuseOf } from '../misuse-of';

/** Applies a decorator to a member as compilers do under `experimentalDecorators`. */
function decorate(holder: object, key: string, decorator: any): void {
    Object.defineProperty(holder, key, decorator(holder, key, Object.getOwnPropertyDescriptor(holder, key)));
}

function createUsers(): any {
    return class Users {
        stored = 'real';
        find() {
            return 'real';
        }
        get name() {
            return this.stored;
        }
        set name(name: string) {
            this.stored = name;
        }
        get owner() {
            return 'real';
        }
        set note(note: string) {
            this.stored = note;
        }
    };
}

function usersWith(key: string, decorator: unknown): any {
    const Users = createUsers();
    decorate(Users.prototype, key, decorator);
    return new Users();
}

describe('@Fake as a legacy decorator', () => {
    it('fakes a method', () => {
        const users = usersWith(
            'find',
            Fake(() => 'fake'),
        );
        expect(users.find()).toBe('fake');
        verifyThat(handleOf<any>(users).withFunction('find')).wasCalledOnce();
    });

    it('gives an implementation that takes nothing to the getter, and keeps the setter real', () => {
        const users = usersWith(
            'name',
            Fake(() => 'fake'),
        );
        users.name = 'ada';
        expect([users.name, users.stored]).toEqual(['fake', 'ada']);
    });

    it('gives one that takes a value to the setter, and keeps the getter real', () => {
        const seen: string[] = [];
        const users = usersWith(
            'name',
            Fake((name: string) => void seen.push(name)),
        );
        users.name = 'ada';
        expect([users.name, seen]).toEqual(['real', ['ada']]);
    });

    it('gives any to the only half that there is', () => {
        expect(
            usersWith(
                'owner',
                Fake((_: unknown) => 'fake'),
            ).owner,
        ).toBe('fake');
        const users = usersWith(
            'note',
            Fake(() => {}),
        );
        users.note = 'ada';
        expect(users.stored).toBe('real');
    });

    it('with no implementation runs neither half', () => {
        const users = usersWith('name', Fake());
        users.name = 'ada';
        expect([users.name, users.stored]).toEqual([undefined, 'real']);
    });

    it('is refused on a parameter and on a field', () => {
        const decorator: any = Fake();
        expect(misuseOf(() => decorator({}, 'find', 0))).toBe(
            "@Fake can't go on a parameter.\nPut it on a class, a method, a getter, a setter or an accessor.",
        );
        for (const descriptor of [undefined, { value: 1 }])
            expect(misuseOf(() => decorator({}, 'size', descriptor))).toContain("can't go on size: it is a field");
    });
});

describe('a faked method', () => {
    const open = <T>(value: T) => ({ value, writable: true, enumerable: true, configurable: true });

    it('can be assigned over on one instance, as a plain field', () => {
        const users = usersWith('find', Fake());
        const find = Mock.fn();
        users.find = find;
        expect(Object.getOwnPropertyDescriptor(users, 'find')).toEqual(open(find));
        users.find();
        verifyThat(handleOf<any>(users).withFunction('find')).wasCalledOnce();
    });

    it('is as hidden and as open on its class as the real one, and in a mock of it', () => {
        const prototype = Object.getPrototypeOf(usersWith('find', Fake()));
        const { enumerable, configurable } = Object.getOwnPropertyDescriptor(prototype, 'find')!;
        expect([enumerable, configurable]).toEqual([false, true]);
        const { mock } = Mock.of(
            Object.defineProperty({ other() {} }, 'find', Object.getOwnPropertyDescriptor(prototype, 'find')!),
            { only: ['other'] },
        );
        expect({ ...Object.getOwnPropertyDescriptor(mock, 'find'), value: 0 }).toEqual({
            ...open(0),
            enumerable: false,
        });
    });

    it('is called on an instance through its prototype, as compiled `super` does', () => {
        const users = usersWith(
            'find',
            Fake(() => 'fake'),
        );
        when(users.find).isCalled.thenReturn('stubbed');
        const { find } = Object.getPrototypeOf(users);
        expect(find.call(users)).toBe('stubbed');
        expect(misuseOf(() => find())).toBe('find is faked for each instance, but was called on none. Call it on one.');
    });

    it("is no static of the class, whose handle points to an instance's", () => {
        const Users = createUsers();
        Users.find = Users.open = () => 'real';
        decorate(Users, 'open', Fake());
        decorate(Users, 'find', Fake());
        Users.find();
        const handle: any = handleOf(Users);
        verifyThat(handle.withStaticFunction('find')).wasCalledOnce();
        expect(misuseOf(() => verifyThat(handle.withGetter('owner')).wasCalled())).toContain('handleOf(new Service())');
    });
});

describe('@Fake on a class', () => {
    function faked(type: any, generator?: () => unknown): any {
        (Fake(generator) as any)(type);
        return type;
    }

    it('leaves the values, classes and built-in methods that it has, and stays open', () => {
        const Inner = class {};
        const Users = faked(
            class extends Map {
                static limit = 5;
                static Inner = Inner;
                static max = Math.max;
                find() {}
            },
        );
        expect([Users.limit, Users.Inner, new Users([[1, 2]]).get(1), Users.max(1, 2)]).toEqual([
            5,
            Inner,
            2,
            undefined,
        ]);
        expect(Object.getOwnPropertyDescriptor(Users.prototype, 'find')!.configurable).toBe(true);
    });

    it('draws no value for a setter, and adds no half', () => {
        const generator = Mock.fn(() => 'fake');
        const Users = faked(createUsers(), generator);
        new Users().name = 'ada';
        expect(generator.mock.calls.length).toBe(0);
        expect(Object.getOwnPropertyDescriptor(Users.prototype, 'owner')!.set).toBeUndefined();
    });
});

describe('a method that a compiler has made of an async one', () => {
    const resolves = (body: string) => {
        const holder = new Function(`return { find${body} };`)();
        decorate(holder, 'find', Fake());
        return Object.create(holder).find() instanceof Promise;
    };

    it('resolves, as the async one would', () => {
        const bodies = [
            '() { return __awaiter(this, void 0, void 0, function* () {}); }',
            '(id, other = 1){var _this = this;\n  return (0, tslib_1.__awaiter)(this, arguments); }',
            '()\n{ return __async2(this, null, function* () {}); }',
            '() { var _this = this; return /*#__PURE__*/ _asyncToGenerator(function* () {})(); }',
            '() { return _async_to_generator(function* () {}).apply(this, arguments); }',
            '(_x) { return _find.apply(this, arguments); }',
        ];
        expect(bodies.filter(body => !resolves(body))).toEqual([]);
    });

    it('is not one that only holds such a function', () => {
        const bodies = [
            '() { run(); return __awaiter(this, void 0); }',
            '() { return () => __awaiter(this, void 0); }',
            '() { return other.apply(this, arguments); }',
        ];
        expect(bodies.filter(resolves)).toEqual([]);
    });
});

describe("fake.instance's overrides", () => {
    it('cover a getter with a plain field', () => {
        const user = fake.instance<any>(createUsers(), { owner: 'ada' })();
        expect(Object.getOwnPropertyDescriptor(user, 'owner')).toEqual({
            value: 'ada',
            writable: true,
            enumerable: true,
            configurable: true,
        });
    });

    it('cover a setter that does not read back', () => {
        expect(fake.instance<any>(createUsers(), { note: 'ada' })().note).toBe('ada');
    });

    it('come after a constructor that needs no arguments', () => {
        class User {
            constructor(name: string) {
                name.trim();
            }
        }
        expect(misuseOf(fake.instance(User))).toContain('Write a generator that passes them: () => new User(...)');
    });
});
