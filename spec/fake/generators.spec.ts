import { Mock, when } from 'mockswap';
import { Fake, fake } from 'mockswap/fake';
import { misuseOf } from '../misuse-of';

const distinct = (generator: () => unknown) => [...new Set(fake.many(generator, 200)())].sort();

describe('a generator', () => {
    it('fits thenBehaveLike, setupFunction and Mock.fn, whatever their arguments', () => {
        const users = Mock.auto<{ nextId(prefix: string): string; role(id: number): string }>();
        when(users.mock.nextId).isCalled.thenBehaveLike(fake.pattern(/user_[a-z]{5}/));
        users.setupFunction('role', fake.oneOf(['admin']));
        expect(users.mock.nextId('x')).toMatch(/^user_[a-z]{5}$/);
        expect(users.mock.role(7)).toBe('admin');
        expect(Mock.fn(fake.many(() => 1, 2))()).toEqual([1, 1]);
    });
});

describe('fake.oneOf', () => {
    it('gives each item of a list, as the list was', () => {
        const list = [0, 'a', null, undefined];
        const item = fake.oneOf(list);
        list.length = 0;
        expect(distinct(item)).toEqual([0, 'a', null, undefined]);
    });

    it('gives only the values of an enum', () => {
        enum Text {
            Admin = 'admin',
            Guest = 'Admin',
        }
        enum Level {
            Low = -1,
            None,
            High = 2.5,
        }
        enum Mixed {
            No = 0,
            Yes = 'No',
        }
        expect(distinct(fake.oneOf(Text))).toEqual(['Admin', 'admin']);
        expect(distinct(fake.oneOf(Level))).toEqual([-1, 0, 2.5]);
        expect(distinct(fake.oneOf(Mixed))).toEqual([0, 'No']);
    });

    it('refuses nothing to choose from, and what is no list', () => {
        expect(misuseOf(() => fake.oneOf([]))).toContain('nothing to choose from');
        expect(misuseOf(() => fake.oneOf({}))).toContain('nothing to choose from');
        expect(misuseOf(() => fake.oneOf('ab' as never))).toContain("needs a list or an enum, but got 'ab'");
    });
});

describe('fake.many', () => {
    it('draws a new list each time, and passes the generator nothing', () => {
        let next = 0;
        const list = fake.many((...args: unknown[]) => args.length + next++, 2);
        expect([list(), list()]).toEqual([
            [0, 1],
            [2, 3],
        ]);
        expect(fake.many(list, 0)()).toEqual([]);
    });

    it('refuses a count that is none, and a value for a generator', () => {
        for (const count of [-1, 1.5, NaN, Infinity, '2', undefined]) {
            expect(misuseOf(() => fake.many(() => 1, count as number))).toContain('needs a whole number, 0 or more');
        }
        expect(misuseOf(() => fake.many(1 as never, 2))).toContain('needs a function, but got 1');
    });
});

describe('fake.instance', () => {
    class User {
        id = 0;
        active = false;
        #email = '';
        get email() {
            return this.#email;
        }
        set email(email) {
            this.#email = email;
        }
        get age() {
            return 0;
        }
        greet() {
            return `hi ${this.id}`;
        }
    }

    it('makes a new instance each time, and draws each override that is a generator', () => {
        let next = 1;
        const [first, second] = fake.many(fake.instance(User, { id: () => next++, active: true }), 2)();
        expect(first).toBeInstanceOf(User);
        expect([{ ...first }, { ...second }]).toEqual([
            { id: 1, active: true },
            { id: 2, active: true },
        ]);
        expect(fake.instance(User)().greet()).toBe('hi 0');
    });

    it('goes through a setter, covers a getter, and replaces a method', () => {
        const user = fake.instance(User, { email: 'ada@example.org', age: 36, greet: () => 'yo' })();
        expect([user.email, user.age, user.greet()]).toEqual(['ada@example.org', 36, 'yo']);
        expect(Object.keys(user)).not.toContain('email');
    });

    it('wins over a faked getter', () => {
        class Account {
            @Fake(() => 'faked') get owner(): string {
                return 'real';
            }
        }
        expect(fake.instance(Account, { owner: 'ada' })().owner).toBe('ada');
    });

    it('says why it can make none', () => {
        class Needy {
            constructor(name: string) {
                name.trim();
            }
        }
        class Frozen {
            id = 0;
            constructor() {
                Object.freeze(this);
            }
        }
        expect(misuseOf(fake.instance(Needy))).toContain('runs new Needy() with no arguments, which threw TypeError');
        expect(misuseOf(fake.instance(Frozen, { id: 1 }))).toContain("can't set 'id': the instance is frozen");
        expect(misuseOf(() => fake.instance((() => 1) as never))).toContain('needs a class');
        expect(misuseOf(() => fake.instance(User, null as never))).toContain('needs an object, but got null');
    });
});

describe('fake.using', () => {
    it('refuses what is no faker, and a value for a function', () => {
        expect(misuseOf(() => fake.using({} as never, () => 1))).toContain('needs a faker, with its seed method');
        expect(misuseOf(() => fake.using({ seed() {} }, 'ada' as never))).toContain("needs a function, but got 'ada'");
    });
});
