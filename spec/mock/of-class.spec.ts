import { handleOf, isMock, Mock, verifyNoOtherCalls, when } from 'mockswap';
import { failureOf, misuseOf, thrownBy } from '../verify/thrown';

const CLOSE = Symbol('close');

class Base {
    static connect() {
        return 'real connect';
    }
    ping() {
        return 'real ping';
    }
}

class Users extends Base {
    static version = 2;
    static made = 0;
    table = 'users';
    describe = () => `table ${this.table}`;

    constructor(public prefix = '') {
        super();
        Users.made++;
    }
    static open() {
        return 'real open';
    }
    get size(): number {
        throw new Error('The getter ran.');
    }
    getName(id: number) {
        return `${this.prefix}${id}`;
    }
    getSecret() {
        return 'real secret';
    }
    greet(id: number) {
        return `Hi ${this.getName(id)}`;
    }
    async load() {
        return 'real load';
    }
    [CLOSE]() {
        return 'real close';
    }
}

describe('Mock.of a class', () => {
    it('has its inherited, static and symbol members, and runs none of them', () => {
        const { mock, mockConstructor, members } = Mock.of(Users);
        const results = [
            mock.getName(1),
            mock.ping(),
            mock[CLOSE](),
            mock.size,
            mockConstructor.open(),
            mockConstructor.connect(),
        ];
        expect(results.filter(result => result !== undefined)).toEqual([]);
        expect(members).toEqual(['getName', 'getSecret', 'greet', 'load', CLOSE, 'ping', 'size', 'open', 'connect']);
        expect([mockConstructor.name, mockConstructor.version, mock.getName.length]).toEqual(['Users', 2, 1]);
    });

    it('leaves the class untouched', () => {
        when(Mock.of(Users).mock.ping).isCalled.thenReturn('fake');
        expect([new Users().ping(), Users.open(), isMock(Users)]).toEqual(['real ping', 'real open', false]);
    });

    it('gives a resolved promise where the real method is async', async () => {
        expect(
            await Mock.of(Users)
                .mock.load()
                .then(value => [value as unknown]),
        ).toEqual([undefined]);
    });

    it('is an instance of the class, of its parent and of the stand-in', () => {
        const { mock, mockConstructor } = Mock.of(Users);
        for (const value of [mock, new mockConstructor()]) {
            expect([Users, Base, mockConstructor].map(type => value instanceof type)).toEqual([true, true, true]);
            expect(value.constructor).toBe(mockConstructor);
        }
        expect(new Users() instanceof mockConstructor).toBe(false);
    });

    it('records new without running the constructor, and its instances share stubs and history', () => {
        const [users, made] = [Mock.of(Users), Users.made];
        when(users.mock.getName).isCalled.thenReturn('Ada');
        const [first, second] = [new users.mockConstructor('a'), new users.mockConstructor('b')];
        expect([first.getName(1), second.getName(2), Users.made - made]).toEqual(['Ada', 'Ada', 0]);
        expect(users.instances.map(instance => [first, second].indexOf(instance))).toEqual([0, 1]);
        expect(users.mock.getName).wasCalled(2);
        expect(users.withConstructor()).wasLastCalledWith('b');
    });

    it('can be extended', () => {
        const users = Mock.of(Users);
        class Admins extends users.mockConstructor {
            override greet(id: number) {
                return `Hello ${super.getName(id)}`;
            }
        }
        when(users.mock.getName).isCalled.thenReturn('Ada');
        const admins = new Admins('x');
        expect([admins.greet(1), admins instanceof Admins, users.mock instanceof Admins]).toEqual([
            'Hello Ada',
            true,
            false,
        ]);
        expect(users.withConstructor()).wasCalledOnceWith('x');
        expect(isMock(Admins.open)).toBe(true);
    });

    it('mocks a class written as a function', () => {
        function Legacy() {}
        Legacy.prototype.run = () => 'real';
        const legacy = Mock.of(Legacy as any as new () => { run(): unknown });
        expect(new legacy.mockConstructor().run()).toBeUndefined();
        expect(legacy.mock.run).wasCalledOnce();
    });

    it('takes setup* like any other mock', () => {
        const users = Mock.of(Users);
        users.setupProperty('size', 3);
        users.setupStaticFunction('open', () => 'fake');
        expect([users.mock.size, users.mockConstructor.open()]).toEqual([3, 'fake']);
        expect(users.withStaticFunction('open')).wasCalledOnce();
    });

    it('needs something real', () => {
        expect(misuseOf(() => Mock.of(undefined as any))).toContain('Mock.of needs a real class, object or function');
    });
});

describe('the option only', () => {
    it('mocks the names that its globs choose, and the rest stay real', () => {
        const users = Mock.of(Users, { only: ['get*', '!getSecret', 'p?ng'] });
        when(users.mock.getName).isCalled.thenReturn('Ada');
        expect(users.members).toEqual(['getName', 'ping']);
        expect([users.mock.greet(1), users.mock.getSecret(), users.mockConstructor.open()]).toEqual([
            'Hi Ada',
            'real secret',
            'real open',
        ]);
    });

    it('may only leave names out', () => {
        expect(Mock.of(Base, { only: ['!ping'] }).members).toEqual(['connect']);
    });

    it('takes other characters as they stand', () => {
        expect(Mock.of({ $get() {}, 'a.b'() {}, axb() {} }, { only: ['$get', 'a.b'] }).members).toEqual([
            '$get',
            'a.b',
        ]);
    });

    it('must select something', () => {
        expect(misuseOf(() => Mock.of(Base, { only: ['find*'] }))).toBe(
            "The option only: ['find*'] of Mock.of selects nothing. It has 'ping', 'connect'.\n" +
                "For example: { only: ['get*', '!getSecret'] }. A class's arrow-function fields exist only on an instance.",
        );
        expect(misuseOf(() => Mock.of(Base, { only: [] }))).toContain('selects nothing');
        expect(misuseOf(() => Mock.of(Base, { only: ['connect', 'pong'] }))).toContain(
            "names 'pong', which is no method or accessor. Did you mean 'ping'?",
        );
    });

    it('is checked at new where the real constructor may bring the name', () => {
        const construct = (name: string) => new (Mock.of(Users, { only: [name], callThrough: true }).mockConstructor)();
        expect(isMock(construct('describe').describe)).toBe(true);
        expect(misuseOf(() => construct('descibe'))).toContain("Did you mean 'describe'?");
    });
});

describe('the options statics and inherited', () => {
    it('leave those members real when false', () => {
        const noStatics = Mock.of(Users, { statics: false });
        expect<unknown>([noStatics.mockConstructor.open(), noStatics.mock.ping()]).toEqual(['real open', undefined]);
        const { mock, mockConstructor } = Mock.of(Users, { inherited: false });
        expect<unknown>([mock.ping(), mockConstructor.connect(), mock.getSecret()]).toEqual([
            'real ping',
            'real connect',
            undefined,
        ]);
    });
});

describe('the option overrides', () => {
    it('gives fields, getters, methods, arrow-function fields and statics, which a reset keeps', () => {
        const users = Mock.of(Users, {
            overrides: {
                table: 'people',
                size: 3,
                describe: () => 'fake',
                getName() {
                    return this.table;
                },
                open: () => 'fake open',
            },
        });
        users.reset();
        const instance = new users.mockConstructor();
        expect([instance.getName(1), instance.size, instance.describe(), users.mockConstructor.open()]).toEqual([
            'people',
            3,
            'fake',
            'fake open',
        ]);
        expect(users.mock.describe).wasCalledOnce();
        expect(users.withGetter('size')).wasCalledOnce();
    });

    it("wins over the real constructor's fields", () => {
        const users = Mock.of(Users, { callThrough: true, overrides: { table: 'people' } });
        expect(new users.mockConstructor().describe()).toBe('table people');
    });
});

describe('the option callThrough', () => {
    it('runs the real constructor and methods, and records their calls to each other', () => {
        const users = Mock.of(Users, { callThrough: true });
        const instance = new users.mockConstructor('#');
        expect([instance.greet(1), users.mockConstructor.open()]).toEqual(['Hi #1', 'real open']);
        when(users.mock.getName).isCalled.thenReturn('Ada');
        expect(instance.greet(1)).toBe('Hi Ada');
        expect(users.mock.getName).wasCalled(2);
    });

    it('records arrow-function fields, each of which keeps its instance', () => {
        const users = Mock.of(Users, { callThrough: true });
        const [first, second] = [new users.mockConstructor(), new users.mockConstructor()];
        second.table = 'people';
        expect([first.describe, second.describe].map(describe => describe())).toEqual(['table users', 'table people']);
        expect(users.withFunction('describe')).wasCalled(2);
        expect(misuseOf(() => users.mock.describe())).toContain(
            'Users.describe is a field, which only the real constructor makes.',
        );
    });
});

describe('the option perInstance', () => {
    for (const callThrough of [false, true]) {
        it(`gives each instance its own stubs, history and handle, with callThrough ${callThrough}`, () => {
            const users = Mock.of(Users, { perInstance: true, callThrough, overrides: { getSecret: () => 'fake' } });
            const [first, second] = [new users.mockConstructor('a'), new users.mockConstructor('b')];
            when(first.getName).isCalled.thenReturn('Ada');
            const { getName } = second;
            expect<unknown>([first.getName(1), getName(2), second.getSecret()]).toEqual([
                'Ada',
                callThrough ? 'b2' : undefined,
                'fake',
            ]);
            expect(handleOf(first).mock).toBe(first);
            expect(handleOf(second).withFunction('getName')).wasCalledOnceWith(2);
            expect(users.functionCallLookup.getName).toEqual([]);
        });
    }

    it("counts the instances' calls among the handle's", () => {
        const users = Mock.of(Users, { perInstance: true });
        const instance = new users.mockConstructor();
        instance.ping();
        expect(failureOf(() => verifyNoOtherCalls(users))).toContain('2. Users.ping()');
        users.clear();
        expect(instance.ping).wasNotCalled();
    });

    it("leaves a subclass's own methods", () => {
        class Admins extends Mock.of(Users, { perInstance: true }).mockConstructor {
            override ping() {
                return 'admin';
            }
        }
        expect([new Admins().ping(), isMock(new Admins().greet)]).toEqual(['admin', true]);
    });

    it('needs a class, and runs no getter to look for one', () => {
        const { mock } = Mock.of({ Users }, { perInstance: true });
        expect(new mock.Users().ping === new mock.Users().ping).toBe(false);
        const classless = {
            get size() {
                throw new Error('The getter ran.');
            },
        };
        expect(misuseOf(() => Mock.of(classless, { perInstance: true }))).toContain('perInstance is for a class');
    });
});

describe('a class with #private state', () => {
    class Account {
        static #opened = 5;
        #balance = 1;
        static opened() {
            return this.#opened;
        }
        balance(limit = 1) {
            if (this.#balance > limit) throw new RangeError('Over the limit.');
            return this.#balance;
        }
    }

    it('is explained where the constructor has not run', () => {
        expect(misuseOf(() => Mock.of(Account, { callThrough: true }).mock.balance())).toContain(
            '[Function balance] uses #private state, which only the real constructor makes',
        );
    });

    it('works through new, through an instance and in statics', () => {
        const { mockConstructor } = Mock.of(Account, { callThrough: true });
        expect([new mockConstructor().balance(), mockConstructor.opened()]).toEqual([1, 5]);
        expect(thrownBy(() => new mockConstructor().balance(0))).toBeInstanceOf(RangeError);
        expect(Mock.of(new Account(), { callThrough: true }).mock.balance()).toBe(1);
    });
});
