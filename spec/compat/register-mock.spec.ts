import { warningOf } from '../warning-of';
import { isWrappedModule, Mock, proxyModule, registerMock, reset, setupFunction, swap } from 'mockswap';
import { misuseOf } from '../misuse-of';

const load = () => ({ hour: () => 15, minute: () => 30, zone: 'UTC' });
type Clock = ReturnType<typeof load>;

function silenceWarnings() {
    const warn = Mock.fn();
    swap(console, { warn });
    return warn;
}

describe('proxyModule', () => {
    it("has the module's keys and no other", () => {
        expect(Object.keys(proxyModule(load()))).toEqual(['hour', 'minute', 'zone']);
    });

    it('keeps exports live', () => {
        const original = load();
        const proxy = proxyModule(original);
        const { hour } = proxy;
        Object.assign(original, { zone: 'CET', hour: () => 16 });
        expect([proxy.zone, hour()]).toEqual(['CET', 16]);
    });

    it('runs no getter until its export is read', () => {
        const log: string[] = [];
        const proxy = proxyModule({
            get lazy() {
                return log.push('read');
            },
            hour: () => 15,
        });
        expect(log).toEqual([]);
        expect(proxy.lazy).toBe(1);
    });

    it('proxies a module that is one function, as its default export', () => {
        const proxy = proxyModule(Object.assign(() => 'real', { version: () => 1 }));
        expect<unknown>([proxy(), proxy.version()]).toEqual(['real', 1]);
        registerMock(proxy, { default: () => 'fake', version: () => 2 } as any);
        expect<unknown>([proxy(), proxy.version()]).toEqual(['fake', 2]);
    });

    it('proxies the methods of a module that is an instance', () => {
        const proxy = proxyModule(
            new (class {
                #level = 'info';
                level() {
                    return this.#level;
                }
            })(),
        );
        expect(proxy.level()).toBe('info');
        registerMock(proxy, { level: () => 'debug' });
        expect(proxy.level()).toBe('debug');
    });

    it('refuses what is no module', () => {
        expect(misuseOf(() => proxyModule(null as any))).toContain(
            "proxyModule needs a module's exports, but got null",
        );
        expect(misuseOf(() => proxyModule(Promise.resolve({})))).toContain('await vi.importActual');
    });

    it('is known to isWrappedModule', () => {
        const proxy = proxyModule(load());
        expect([proxy, { ...proxy }, load(), null].map(isWrappedModule)).toEqual([true, true, false, false]);
    });
});

describe('registerMock', () => {
    it('switches an export that an importer already holds, until reset', () => {
        const original = load();
        const proxy = proxyModule(original);
        const { hour, minute } = proxy;
        registerMock(proxy, { hour: () => 9 });
        expect([hour(), minute(), original.hour()]).toEqual([9, 30, 15]);
        reset(proxy);
        expect(hour()).toBe(15);
    });

    it('replaces values that are no functions', () => {
        const proxy = proxyModule(load());
        for (const zone of ['CET', null, undefined]) {
            registerMock(proxy, { zone: zone as string });
            expect(proxy.zone).toBe(zone as string);
        }
    });

    it('lets the newest registration of each name win', () => {
        const proxy = proxyModule(load());
        registerMock(proxy, { hour: () => 1, minute: () => 1 });
        registerMock(proxy, { hour: () => 2 });
        expect([proxy.hour(), proxy.minute()]).toEqual([2, 1]);
    });

    it('asks only the newest of 1,000 registrations at a call', () => {
        const proxy = proxyModule(load());
        let asked = 0;
        const counting: ProxyHandler<object> = {
            get: (mocks, key) => (asked++, Reflect.get(mocks, key)),
            has: (mocks, key) => (asked++, key in mocks),
            getOwnPropertyDescriptor: (mocks, key) => (asked++, Reflect.getOwnPropertyDescriptor(mocks, key)),
        };
        for (let round = 0; round < 999; round++) registerMock(proxy, new Proxy({ hour: () => 1 }, counting));
        registerMock(proxy, { hour: () => 9 });
        asked = 0;
        expect([proxy.hour(), proxy.minute(), asked]).toEqual([9, 30, 0]);
    });

    it('counts a member that is set up later, also on an older mock', () => {
        const proxy = proxyModule(load());
        const [older, newer] = [Mock.create<Clock>(), Mock.create<Clock>()];
        registerMock(proxy, older.mock);
        registerMock(proxy, newer.mock);
        newer.setupFunction('hour', () => 2);
        older.setup(
            setupFunction('hour', () => 1),
            setupFunction('minute', () => 1),
        );
        expect([proxy.hour(), proxy.minute()]).toEqual([2, 1]);
    });

    it('does not count a member that is set up after the reset', () => {
        const proxy = proxyModule(load());
        const handle = Mock.create<Clock>();
        registerMock(proxy, handle.mock);
        reset(proxy);
        handle.setupFunction('hour', () => 9);
        expect(proxy.hour()).toBe(15);
    });

    it("records one read of a mock's property for one read of the export", () => {
        const proxy = proxyModule(load());
        const handle = Mock.create<Clock>();
        const { getter } = handle.setupProperty('zone', 'CET');
        registerMock(proxy, handle.mock);
        expect(proxy.zone).toBe('CET');
        expect(getter).wasCalledOnce();
    });

    it('reads a plain object at call time: changed, added and deleted members', () => {
        const proxy = proxyModule(load());
        const mocks: Partial<Clock> = { hour: () => 1 };
        registerMock(proxy, mocks);
        Object.assign(mocks, { hour: () => 2, minute: () => 2 });
        expect([proxy.hour(), proxy.minute()]).toEqual([2, 2]);
        delete mocks.hour;
        expect(proxy.hour()).toBe(15);
    });

    it('asks only the newest plain object for a new key', () => {
        const proxy = proxyModule(load());
        const older: Partial<Clock> = {};
        registerMock(proxy, older);
        registerMock(proxy, {});
        older.hour = () => 9;
        expect(proxy.hour()).toBe(15);
    });

    it('takes every function from an auto mock', () => {
        const proxy = proxyModule(load());
        registerMock(proxy, Mock.auto<Clock>({ hour: () => 9 }).mock);
        expect<unknown>([proxy.hour(), proxy.minute(), proxy.zone]).toEqual([9, undefined, 'UTC']);
    });

    it('takes a spread of the proxy with one export changed', () => {
        const proxy = proxyModule(load());
        registerMock(proxy, { ...proxy, hour: () => 9 });
        expect([proxy.hour(), proxy.minute()]).toEqual([9, 30]);
    });

    it('wins over a function that was assigned to the proxy before', () => {
        const proxy = proxyModule(load());
        proxy.hour = () => 1;
        expect(proxy.hour()).toBe(1);
        registerMock(proxy, { hour: () => 9 });
        expect(proxy.hour()).toBe(9);
    });

    it('refuses a name that is not exported, and switches nothing', () => {
        const proxy = proxyModule(load());
        expect(warningOf(() => registerMock(proxy, { minute: () => 0, huor: () => 9 } as any))).toContain(
            "Did you mean 'hour'?",
        );
        expect(proxy.minute()).toBe(30);
    });

    it('warns of a null target and of missing mocks, and refuses the proxy as its own mock', () => {
        const proxy = proxyModule(load());
        expect(warningOf(() => registerMock(null, {} as any))).toContain('null is not a proxied module');
        expect(warningOf(() => registerMock(proxy, undefined as any))).toContain('replacements by name');
        expect(misuseOf(() => registerMock(proxy, proxy))).toContain('use reset(proxy)');
    });

    it('warns and goes on where the target is no proxy', () => {
        const warn = silenceWarnings();
        const original = load();
        registerMock(original, { hour: () => 9 });
        expect(original.hour()).toBe(15);
        expect(warn.mock.calls[0]![0]).toContain('is not a proxied module');
    });

    it('does not throw on a hand-made proxy, or on an object that throws for absent keys', () => {
        const warn = silenceWarnings();
        const strict = new Proxy(load(), {
            get(module, key) {
                if (key in module || key === Symbol.toStringTag) return Reflect.get(module, key);
                throw new Error(`No ${String(key)} export`);
            },
        });
        for (const target of [{ ___moduleId: 'x' }, strict]) {
            registerMock(target, {});
            reset(target);
        }
        expect(warn).wasCalled(2);
    });
});

describe('reset', () => {
    it('leaves other proxies of the same module alone', () => {
        const original = load();
        const proxies = [proxyModule(original), proxyModule(original)];
        for (const proxy of proxies) registerMock(proxy, { hour: () => 9 });
        reset(proxies[0]);
        expect(proxies.map(proxy => proxy.hour())).toEqual([15, 9]);
    });

    it('points from a handle to handle.reset()', () => {
        expect(warningOf(() => reset(Mock.create()))).toContain('Use handle.reset()');
    });
});

describe('a copy of a proxy', () => {
    for (const [name, replace] of Object.entries({ registerMock, swap }) as [string, typeof registerMock][]) {
        it(`is taken by ${name}, for functions and values`, () => {
            const proxy = proxyModule(load());
            const copy = { ...proxy };
            replace(copy, { hour: () => 9, zone: 'CET' });
            expect([proxy.hour(), proxy.zone, copy.hour(), copy.zone]).toEqual([9, 'CET', 9, 'CET']);
        });

        it(`is taken by ${name} where the module has no function`, () => {
            const proxy = proxyModule({ zone: 'UTC' });
            replace({ ...proxy }, { zone: 'CET' });
            expect(proxy.zone).toBe('CET');
        });

        it(`is switched back by reset after ${name}`, () => {
            const copy = { ...proxyModule(load()) };
            replace(copy, { hour: () => 9, zone: 'CET' });
            reset(copy);
            expect([copy.hour(), copy.zone]).toEqual([15, 'UTC']);
        });

        it(`is taken by ${name} with members of its own`, () => {
            const copy = { extra: () => 0, ...proxyModule(load()), minute: () => 0 };
            replace(copy, { hour: () => 9 });
            expect(copy.hour()).toBe(9);
        });
    }

    it('has a member that it overrides swapped in place', () => {
        const copy = { ...proxyModule(load()), minute: () => 0 };
        swap(copy, { minute: () => 1 });
        expect(copy.minute()).toBe(1);
    });

    it('is not just any object that holds one of its functions', () => {
        const proxy = proxyModule(load());
        const dependencies = { hour: proxy.hour };
        swap(dependencies, { hour: () => 9 });
        expect([dependencies.hour(), proxy.hour()]).toEqual([9, 15]);
    });
});
