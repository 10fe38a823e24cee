import 'reflect-metadata';
import { Mock, proxyModule, registerMock, reset, setupConstructor, setupFunction, setupStaticFunction } from 'mockswap';

const TAG = Symbol('tag');

function load() {
    class Account {
        static #opened = 0;
        static currency = 'EUR';
        static [TAG] = 'tagged';
        static open() {
            this.#opened++;
            return new this(0);
        }
        static get opened() {
            return this.#opened;
        }
        #balance;
        constructor(balance: number) {
            this.#balance = balance;
        }
        balance() {
            return this.#balance;
        }
    }
    function add(a: number, b: number) {
        return a + b;
    }
    const original = {
        Account,
        add,
        self(this: unknown) {
            return this;
        },
    };
    return { original, proxy: proxyModule(original) };
}

describe('a proxied function', () => {
    it('has the name, length and source of the original', () => {
        const { proxy, original } = load();
        expect([proxy.add.name, proxy.add.length, String(proxy.add)]).toEqual(['add', 2, String(original.add)]);
    });

    it('passes on this, and works with call, apply and bind', () => {
        const { proxy } = load();
        const bound = proxy.add.bind(undefined, 2);
        expect([proxy.self.call('this'), proxy.add.apply(undefined, [2, 3]), bound(3)]).toEqual(['this', 5, 5]);
        registerMock(proxy, { add: (a, b) => a * b });
        expect(bound(3)).toBe(6);
    });

    it('is the same function before, during and after a registration', () => {
        const { proxy } = load();
        const { add } = proxy;
        registerMock(proxy, { add: () => 0 });
        expect(proxy.add).toBe(add);
        reset(proxy);
        expect(proxy.add).toBe(add);
    });

    it('says what replaced it when that is no function', () => {
        const { proxy } = load();
        const { add } = proxy;
        registerMock(proxy, { add: undefined });
        expect(() => add(1, 2)).toThrow(new TypeError('add is not a function: it was replaced with undefined'));
    });

    it('still forwards after it was frozen, and leaves the original unfrozen', () => {
        const { proxy, original } = load();
        const { add, Account } = proxy;
        [add, Account].forEach(Object.freeze);
        registerMock(proxy, { add: () => 0 });
        expect([add(1, 2), Object.isFrozen(add), Object.isFrozen(original.add)]).toEqual([0, true, false]);
        expect([new Account(1) instanceof Account, Account.currency]).toEqual([true, 'EUR']);
    });

    it('takes a fixed property', () => {
        const { proxy } = load();
        Object.defineProperty(proxy.add, 'id', { value: 7, enumerable: true, configurable: false });
        registerMock(proxy, { add: () => 0 });
        expect(Object.entries(proxy.add)).toEqual([['id', 7]]);
    });
});

describe('a proxied class', () => {
    it('makes real instances, private state included', () => {
        const { proxy, original } = load();
        const account = new proxy.Account(5);
        expect([account.balance(), account instanceof original.Account]).toEqual([5, true]);
        expect([new original.Account(1) instanceof proxy.Account, {} instanceof proxy.Account]).toEqual([true, false]);
    });

    it('can be extended', () => {
        const { proxy } = load();
        class Savings extends proxy.Account {
            override balance() {
                return super.balance() + 1;
            }
        }
        const savings = new Savings(5);
        expect([savings.balance(), Savings.currency]).toEqual([6, 'EUR']);
        expect([
            savings instanceof Savings,
            savings instanceof proxy.Account,
            new proxy.Account(1) instanceof Savings,
        ]).toEqual([true, true, false]);
    });

    it('has the statics of the original: fields, symbols and those with private state', () => {
        const { proxy, original } = load();
        expect([proxy.Account.open().balance(), proxy.Account.opened, proxy.Account[TAG]]).toEqual([0, 1, 'tagged']);
        proxy.Account.currency = 'USD';
        expect([original.Account.currency, Object.keys(proxy.Account).includes('currency')]).toEqual(['USD', true]);
    });

    it('carries the Reflect metadata of the original', () => {
        class Service {}
        Reflect.defineMetadata('role', 'service', Service);
        expect(Reflect.getMetadata('role', proxyModule({ Service }).Service)).toBe('service');
    });

    it("goes to a mock's constructor and statics", () => {
        const { proxy } = load();
        const { Account } = proxy;
        const handle = Mock.create<InstanceType<typeof Account>, typeof Account>().setup(
            setupConstructor(),
            setupFunction('balance', () => 9),
            setupStaticFunction('open'),
        );
        registerMock(proxy, { Account: handle.mockConstructor });
        Account.open();
        expect(new Account(5)).toBe(handle.mock);
        expect(handle.mock instanceof Account).toBe(true);
        expect(handle.withConstructor().withParameters(5)).wasCalledOnce();
        expect(handle.withStaticFunction('open')).wasCalledOnce();
    });

    it('takes a handle for its class', () => {
        const { proxy } = load();
        const handle = Mock.create<InstanceType<typeof proxy.Account>>();
        registerMock(proxy, { Account: handle });
        expect(new proxy.Account(5)).toBe(handle.mock);
    });

    it('takes an arrow function that returns the instance', () => {
        const { proxy } = load();
        registerMock(proxy, { Account: (() => ({ balance: () => 9 })) as any });
        expect(new proxy.Account(5).balance()).toBe(9);
    });
});
