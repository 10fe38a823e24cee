// e2e/fake also compiles this file with tsc, Babel and esbuild, as standard and as legacy decorators.
import { handleOf, isMock, Mock, mocked, verifyNoOtherCalls, verifyThat, when } from 'mockswap';
import { Fake, fake } from 'mockswap/fake';
import { misuseOf } from '../misuse-of';

const boom = new Error('boom');

class Users {
    prefix = 'user';
    stored: string[] = [];

    @Fake(fake.pattern(/id_[a-z]{5}/)) nextId(): string {
        return 'real';
    }
    @Fake(function (this: Users, id: number) {
        return `${this.prefix} ${id}`;
    })
    find(id: number): string {
        return `real ${this.prefix} ${id}`;
    }
    @Fake() remove(): string | undefined {
        return 'real';
    }
    @Fake(() => 'ada') get owner(): string {
        return 'real';
    }
    @Fake(function (this: Users, note: string) {
        this.stored.push(`faked ${note}`);
    })
    set note(note: string) {
        this.stored.push(note);
    }
    untouched() {
        return 'real';
    }
}

describe('@Fake on a member', () => {
    it('answers for a method, a getter and a setter, and leaves the rest real', () => {
        const users = new Users();
        users.note = 'a';
        expect(users.nextId()).toMatch(/^id_[a-z]{5}$/);
        expect([users.find(7), users.remove(), users.owner]).toEqual(['user 7', undefined, 'ada']);
        expect([users.stored, users.untouched()]).toEqual([['faked a'], 'real']);
    });

    it('answers for static members', () => {
        const written: number[] = [];
        class Config {
            @Fake(() => 1) static load(): number {
                return 0;
            }
            @Fake(() => 2) static get port(): number {
                return 0;
            }
            @Fake((level: number) => written.push(level)) static set level(_: number) {}
        }
        Config.level = 3;
        expect([Config.load(), Config.port, written]).toEqual([1, 2, [3]]);
        verifyThat(Config.load).wasCalledOnce();
        verifyThat(handleOf(Config).withStaticGetter('port')).wasCalledOnce();
    });

    it('leaves the other half of a getter and setter pair real', () => {
        class Box {
            kept = 0;
            @Fake(() => 1) get size(): number {
                return this.kept;
            }
            set size(size) {
                this.kept = size;
            }
            @Fake((_: number) => {}) set weight(weight: number) {
                this.kept = weight;
            }
            get weight() {
                return this.kept;
            }
        }
        const box = new Box();
        box.size = 5;
        box.weight = 6;
        expect([box.size, box.weight]).toEqual([1, 5]);
    });

    it('makes a recorded function, which when, verifyThat and the protocol of Jest take', () => {
        const users = new Users();
        when(users.find).isCalledWith(1).thenReturn('one');
        when(users.find).isCalledWith(2).thenPreserve();
        mocked(users.find).mockReturnValueOnce('first');
        expect([1, 1, 2, 3].map(id => users.find(id))).toEqual(['first', 'one', 'real user 2', 'user 3']);
        expect(mocked(users.find).mock.calls).toEqual([[1], [1], [2], [3]]);
        expect(users.find).wasCalled(4);
        mocked(users.find).mockReset();
        expect(users.find(1)).toBe('user 1');
    });

    it('gives the instance a handle, with its getters and setters', () => {
        const users = new Users();
        const handle = handleOf(users);
        verifyThat(handle.withGetter('owner')).wasNotCalled();
        handle.setupProperty('owner', 'bob');
        users.note = users.owner;
        verifyThat(handle.withSetter('note')).wasCalledOnceWith('bob');
        expect(() => verifyNoOtherCalls(users)).toThrow();
        handle.reset();
        verifyNoOtherCalls(users);
        expect([isMock(users), handle.mock === users, users.owner]).toEqual([true, true, 'ada']);
    });

    it('keeps the stubs and history of each instance apart', () => {
        const [first, second] = [new Users(), new Users()];
        when(first.find).isCalled.thenReturn('stubbed');
        expect([first.find(1), second.find(2), first.owner]).toEqual(['stubbed', 'user 2', 'ada']);
        verifyThat(second.find).wasCalledOnceWith(2);
        verifyThat(handleOf(second).withGetter('owner')).wasNotCalled();
    });

    it('adds no property to the instance, and works on a frozen one', () => {
        const users = Object.freeze(new Users());
        const { find } = users;
        expect([find(1), find === users.find, find.length]).toEqual(['user 1', true, 1]);
        expect(JSON.stringify(users)).toBe('{"prefix":"user","stored":[]}');
    });

    it('lets an instance bind its own method', () => {
        const [users, other] = [new Users(), new Users()];
        users.find = users.find.bind(users);
        expect([users.find(1), isMock(other.find)]).toEqual(['user 1', true]);
        verifyThat(handleOf(users).withFunction('find')).wasCalledOnce();
    });

    it('is a method to Mock.of', () => {
        new Users();
        const standIn = Mock.of(Users);
        when(standIn.mock.find).isCalled.thenReturn('stubbed');
        expect(standIn.mock.find(1)).toBe('stubbed');
    });

    it('goes above another decorator', () => {
        const shout = (method: any, _: unknown, descriptor?: PropertyDescriptor): any => {
            const inner = descriptor?.value ?? method;
            const value = () => inner().toUpperCase();
            return descriptor ? { ...descriptor, value } : value;
        };
        class Greeter {
            @Fake(() => 'faked') @shout greet(): string {
                return 'real';
            }
        }
        const greeter = new Greeter();
        when(greeter.greet).isCalled.once.thenPreserve();
        expect([greeter.greet(), greeter.greet()]).toEqual(['REAL', 'faked']);
    });
});

describe('@Fake on an async method', () => {
    class Base {
        async ping() {
            return 'pong';
        }
    }
    class Api extends Base {
        @Fake(() => 'a') async plain(): Promise<string> {
            return 'real';
        }
        @Fake(() => 'b') async withParameters({ id } = { id: 1 }, ..._: unknown[]): Promise<string> {
            return `${id} ${await this.plain()}`;
        }
        @Fake(() => 'c') async withSuper(): Promise<string> {
            return super.ping();
        }
        @Fake(async () => 'd') async ready(): Promise<string> {
            return 'real';
        }
        @Fake(() => 'e') static async connect(): Promise<string> {
            return 'real';
        }
        @Fake() async nothing(): Promise<void> {}
        @Fake(() => {
            throw boom;
        })
        async failing(): Promise<void> {}

        @Fake(() => []) loadAll(ids: number[]): Promise<number>[] {
            return ids.map(async id => id);
        }
        @Fake(() => null) handler(): (() => Promise<void>) | null {
            return async () => {};
        }
    }

    it('answers with a promise', async () => {
        const api = new Api();
        const answers = [api.plain(), api.withParameters(), api.withSuper(), api.ready(), Api.connect(), api.nothing()];
        expect(answers.map(answer => answer instanceof Promise)).toEqual([true, true, true, true, true, true]);
        expect(await Promise.all<unknown>(answers)).toEqual(['a', 'b', 'c', 'd', 'e', undefined]);
    });

    it('rejects where the generator throws', async () => {
        expect(await new Api().failing().catch(error => error)).toBe(boom);
    });

    it('can run the real one', async () => {
        const api = new Api();
        when(api.withParameters).isCalled.thenPreserve();
        expect(await api.withParameters({ id: 2 })).toBe('2 a');
    });

    it('is not assumed of a method that only holds an async function', () => {
        expect([new Api().loadAll([1]), new Api().handler()]).toEqual([[], null]);
    });
});

describe('@Fake on a class', () => {
    @Fake(() => 'class')
    class Store {
        field = 'field';
        static create() {
            return 'real';
        }
        read() {
            return 'real';
        }
        async load() {
            return 'real';
        }
        get name() {
            return 'real';
        }
        set name(_) {
            throw boom;
        }
        @Fake(() => 'own') own(): string {
            return 'real';
        }
        @Fake(() => 'own') get title(): string {
            return 'real';
        }
        @Fake(() => 'own') static open(): string {
            return 'real';
        }
        toString() {
            return 'store';
        }
    }

    it('fakes its methods and accessors, static or not', async () => {
        const store = new Store();
        store.name = 'new';
        expect([Store.create(), store.read(), store.name]).toEqual(['class', 'class', 'class']);
        expect(await store.load().then(text => text)).toBe('class');
        verifyThat(store.read).wasCalledOnce();
        verifyThat(new Store().read).wasNotCalled();
        verifyThat(handleOf(store).withSetter('name')).wasCalledOnceWith('new');
    });

    it('keeps its name, its constructor and its toString', () => {
        const store = new Store();
        expect([Store.name, store.field, String(store)]).toEqual(['Store', 'field', 'store']);
    });

    it("gives way to a member's own", () => {
        expect([new Store().own(), new Store().title, Store.open()]).toEqual(['own', 'own', 'own']);
    });

    it('fakes inherited members, and leaves the base as it was', () => {
        class Mailer {
            send(): string | undefined {
                return 'real';
            }
        }
        @Fake()
        class FakeMailer extends Mailer {}
        expect([new FakeMailer().send(), new Mailer().send(), isMock(new Mailer())]).toEqual([
            undefined,
            'real',
            false,
        ]);
    });

    it("wins over a base class's, but not over an inherited member's own", () => {
        @Fake(() => 'sub')
        class Sub extends Store {}
        const sub = new Sub();
        when(sub.read).isCalled.once.thenPreserve();
        expect([sub.read(), sub.read(), sub.name, Sub.create()]).toEqual(['real', 'sub', 'sub', 'sub']);
        expect([sub.own(), new Store().read()]).toEqual(['own', 'class']);
    });
});

describe('@Fake and subclasses', () => {
    it('keeps their instances and their statics apart', () => {
        class Base {
            @Fake(() => 1) static count(): number {
                return 0;
            }
            @Fake(() => 1) size(): number {
                return 0;
            }
        }
        class Sub extends Base {}
        const [sub, other, base] = [new Sub(), new Sub(), new Base()];
        when(sub.size).isCalled.thenReturn(2);
        when(Sub.count).isCalled.thenReturn(2);
        expect([sub.size(), other.size(), base.size(), Sub.count(), Base.count()]).toEqual([2, 1, 1, 2, 1]);
        verifyThat(base.size).wasCalledOnce();
    });

    it('lets an override reach the fake through super', () => {
        class Admins extends Users {
            override find(id: number) {
                return `admin ${super.find(id)}`;
            }
        }
        const admins = new Admins();
        expect(admins.find(1)).toBe('admin user 1');
        verifyThat(handleOf(admins).withFunction('find')).wasCalledOnceWith(1);
    });

    it('lets a subclass fake a member again', () => {
        class Guests extends Users {
            @Fake(() => 'guest') override find(id: number): string {
                return super.find(id);
            }
        }
        const guests = new Guests();
        when(guests.find).isCalledWith(2).thenPreserve();
        expect([guests.find(1), guests.find(2), new Users().find(1)]).toEqual(['guest', 'user 2', 'user 1']);
        verifyThat(handleOf(guests).withFunction('find')).wasCalled(2);
    });

    it("records a call from the base's constructor", () => {
        class Base {
            constructor() {
                this.start();
            }
            start() {}
        }
        class Job extends Base {
            @Fake() override start() {
                throw boom;
            }
            @Fake() stop() {}
        }
        const job = new Job();
        verifyThat(job.start).wasCalledOnce();
        verifyThat(handleOf(job).withFunction('stop')).wasNotCalled();
    });
});

describe('@Fake refuses', () => {
    const Loose: any = Fake;

    it('a field', () => {
        const define = () => {
            class User {
                @Loose(() => 'ada') name = 'real';
            }
            return User;
        };
        expect(misuseOf(define)).toBe(
            "@Fake can't go on name: it is a field, whose reads no code sees.\n" +
                'Put it on a class, a method, a getter, a setter or an accessor: @Fake(generator) accessor name',
        );
    });

    it('a static field that holds a function', () => {
        const define = () => {
            class User {
                @Loose() static load = () => 1;
            }
            return User;
        };
        expect(misuseOf(define)).toContain('it is a field');
    });

    it('to go without its brackets', () => {
        const onMethod = () => {
            class User {
                @Loose load() {}
            }
            return User;
        };
        const onClass = () => {
            @Loose
            class User {
                load() {}
            }
            return User;
        };
        for (const define of [onMethod, onClass]) expect(misuseOf(define)).toContain('@Fake needs its brackets');
    });

    it('a value for a generator', () => {
        expect(misuseOf(() => Loose('ada'))).toContain("@Fake needs a function, but got 'ada'");
    });
});
