import { isWrappedModule, Mock, proxyModule, registerMock, replaceProperties, reset, swap } from 'mockswap';
import { misuseOf, thrownBy } from '../verify/thrown';

const nine = () => 9;
const clock = (): any => ({ hour: () => 15, zone: 'UTC' });
const proxyOf = (original: object): any => proxyModule(original);

describe("a proxy's exports", () => {
    it('leave out the marks of interop, which it keeps as they are', () => {
        const proxy = proxyOf({ ...clock(), __esModule: true, ___moduleId: 'old', [Symbol.toStringTag]: 'Module' });
        expect(Object.keys(proxy)).toEqual(['hour', 'zone']);
        expect([proxy.__esModule, proxy.___moduleId, proxy[Symbol.toStringTag]]).toEqual([true, 'mockswap', undefined]);
        expect('__esModule' in proxyOf(clock())).toBe(false);
    });

    it("are an instance's methods too, but not its class", () => {
        const proxy = proxyOf(
            new (class Clock {
                hour() {
                    return 15;
                }
            })(),
        );
        expect([proxy.hour(), proxy.constructor]).toEqual([15, Object]);
    });

    it("are a function's members and its default, but not what every function has", () => {
        const proxy = proxyOf(Object.assign(function stamp() {}, { unit: 'ms' }));
        expect(misuseOf(() => swap(proxy, { caller: 1 } as any))).toMatch(
            / It has: 'default', 'unit'\.$|'default'.*'unit'/,
        );
        expect(misuseOf(() => swap(proxy, { name: 'x' } as any))).toContain("no export named 'name'");
        expect(Object.keys(proxyOf({ name: 'clock', length: 1 }))).toEqual(['name', 'length']);
    });

    it('take on one that the original gains, and keep their forwarders', () => {
        const original = clock();
        const proxy = proxyOf(original);
        const { hour } = proxy;
        original.minute = () => 30;
        swap(proxy, { minute: nine, hour: nine });
        expect([proxy.minute(), hour(), proxy.hour === hour]).toEqual([9, 9, true]);
    });

    it('can be deleted', () => {
        const proxy = proxyOf(clock());
        expect(delete proxy.zone).toBe(true);
    });

    it('are values where either side is no function', () => {
        const proxy = proxyOf(clock());
        registerMock(proxy, { hour: 9, zone: nine });
        expect([proxy.hour, proxy.zone]).toEqual([9, nine]);
    });

    it('give a spy the original to call', () => {
        const proxy = proxyOf(clock());
        const spy = Mock.spy(proxy);
        expect([proxy.hour(), spy.functionCallLookup.hour!.length]).toEqual([15, 1]);
    });

    it('stay as they are for a registered object that is given their own forwarder', () => {
        const proxy = proxyOf(clock());
        const mocks: any = { zone: 'CET' };
        swap(proxy, { hour: nine });
        registerMock(proxy, mocks);
        mocks.hour = proxy.hour;
        expect(proxy.hour()).toBe(9);
    });

    it("keep a describe's own replacement through reset", () => {
        const proxy = proxyOf(clock());
        const hooks: (() => void)[] = [];
        const take = (hook: any) => void hooks.push(hook);
        replaceProperties(proxy, { hour: nine }, { beforeAll: take, afterAll: take });
        hooks[0]!();
        reset(proxy);
        expect(proxy.hour()).toBe(9);
        hooks[1]!();
    });
});

describe('an assignment to a proxy', () => {
    it('of a value goes to the original', () => {
        const original = clock();
        const proxy = proxyOf(original);
        proxy.zone = 'CET';
        expect([original.zone, proxy.zone]).toEqual(['CET', 'CET']);
    });

    it('of a function stays on the proxy, until the forwarder is put back', () => {
        const original = clock();
        const proxy = proxyOf(original);
        const [forwarder, real] = [proxy.hour, original.hour];
        proxy.hour = nine;
        expect([proxy.hour, original.hour]).toEqual([nine, real]);
        const mocks: any = { zone: 'CET' };
        registerMock(proxy, mocks);
        proxy.hour = forwarder;
        mocks.hour = 8;
        expect(proxy.hour).toBe(8);
    });

    it('goes under the swap, where the original has been replaced with the proxy', () => {
        let stored = 'UTC';
        const withSetter = Object.defineProperty({}, 'zone', {
            get: () => stored,
            set: value => (stored = value),
            enumerable: true,
            configurable: true,
        });
        for (const original of [{ zone: 'UTC' }, withSetter] as any[]) {
            const proxy = proxyOf(original);
            const swapped = swap(original, proxy);
            proxy.zone = 'CET';
            expect(proxy.zone).toBe('CET');
            swapped.restore();
            expect(original.zone).toBe('CET');
        }
    });
});

describe('a proxy whose forwarder was assigned to the original', () => {
    it('goes on calling the real function', () => {
        const original = clock();
        const proxy = proxyOf(original);
        original.hour = proxy.hour;
        expect(original.hour()).toBe(15);
    });
});

describe('the receiver of a method on a proxy', () => {
    class Counter {
        #count = 1;
        read() {
            return this.#count;
        }
        self() {
            return this;
        }
    }

    it('is the instance only where the real method needs its private state', () => {
        const proxy = proxyOf(new Counter());
        expect([proxy.read(), proxy.self() === proxy]).toEqual([1, true]);
        const other = new (class extends Counter {
            mark = 1;
        })();
        expect(thrownBy(() => proxy.read.call({})).name).toBe('TypeError');
        expect(proxy.self.call(other)).toBe(other);
        registerMock(proxy, { read: Counter.prototype.self });
        expect(proxy.read() === proxy).toBe(true);
    });
});

describe('a copy of a proxy', () => {
    const isCopy = (copy: any, proxy: any) => {
        const { hour } = proxy;
        const swapped = swap(copy, { hour: nine });
        const isReached = hour() === 9;
        swapped.restore();
        return isReached;
    };
    const withGetters = (proxy: any, marks: object) =>
        Object.defineProperties(
            { ...marks },
            Object.fromEntries(
                Object.keys(proxy).map(key => [key, { get: () => proxy[key], enumerable: true, configurable: true }]),
            ),
        );

    it('may add a default and the marks of interop, but no other name', () => {
        const proxy = proxyOf(clock());
        const added = [{ default: 1 }, { __esModule: true }, { other: 1 }];
        expect(added.map(more => isCopy({ ...proxy, ...more }, proxy))).toEqual([true, true, false]);
    });

    it('is read through its getters only where it looks like a module', () => {
        const proxy = proxyOf(clock());
        const marks = [{ __esModule: true }, { [Symbol.toStringTag]: 'Module' }, { default: 1 }, {}];
        expect(marks.map(mark => isWrappedModule(withGetters(proxy, mark)))).toEqual([true, true, true, false]);
    });

    it('has no getter run under a name that no proxy exports', () => {
        const read = Mock.fn();
        const module = Object.defineProperty({ __esModule: true }, 'neverProxied', { get: read, enumerable: true });
        expect([isWrappedModule(module), read.mock.calls.length]).toEqual([false, 0]);
    });

    it('is known by its default, where that is the proxy of a module with no function', () => {
        const proxy = proxyOf({ zone: 'UTC' });
        const holders = [{ zone: 'UTC', default: proxy }, { zone: proxy }, { ...proxy }, { zone: 'UTC' }];
        expect(holders.map(isWrappedModule)).toEqual([true, false, true, false]);
    });

    it('carries no mark where it can be known by a forwarder', () => {
        const lazy = Object.defineProperty({ zone: 'UTC' }, 'hour', { get: () => nine, enumerable: true });
        for (const original of [clock(), lazy])
            expect(Object.getOwnPropertySymbols({ ...proxyOf(original) })).toEqual([]);
    });

    it('is made without running a getter, where a plain function is exported', () => {
        const read = Mock.fn();
        proxyOf(Object.assign(Object.defineProperty({}, 'lazy', { get: read, enumerable: true }), clock()));
        expect(read.mock.calls.length).toBe(0);
    });

    it('is not the original that was given its forwarders', () => {
        const original: any = { hour: () => 15 };
        original.hour = proxyOf(original).hour;
        expect([original, null, Mock.auto().mock, { ___moduleId: 'theirs' }].map(isWrappedModule)).toEqual([
            false,
            false,
            false,
            true,
        ]);
    });

    it('refuses a name that the module lacks', () => {
        expect(misuseOf(() => swap({ ...proxyOf(clock()) }, { huor: nine }))).toContain("Did you mean 'hour'?");
    });
});

describe("a proxy's forwarder", () => {
    function forwarderOf(real: object) {
        const proxy = proxyOf({ real });
        return { forwarder: proxy.real, replace: (fake: unknown) => registerMock(proxy, { real: fake }) };
    }

    it('passes on a deletion and a new prototype', () => {
        const real = Object.assign(() => 1, { unit: 'ms' });
        const { forwarder } = forwarderOf(real);
        const parent = Object.assign(() => 2, { inherited: true });
        delete forwarder.unit;
        Object.setPrototypeOf(forwarder, parent);
        expect(['unit' in real, Object.getPrototypeOf(real) === parent]).toEqual([false, true]);
    });

    it("lists the function's own names, except for its prototype", () => {
        const { forwarder, replace } = forwarderOf(class Real {});
        replace(Object.assign(Object.setPrototypeOf(class {}, Function.prototype), { unit: 'ms' }));
        expect(Reflect.ownKeys(forwarder).filter(key => key !== 'name')).toEqual(['length', 'unit']);
        expect(Object.getOwnPropertyDescriptor(forwarder, 'missing')).toBeUndefined();
    });

    it('leaves a property that is not fixed with the function that it was defined on', () => {
        const { forwarder, replace } = forwarderOf(() => 1);
        Object.defineProperty(forwarder, 'loose', { value: 1, configurable: true });
        Object.defineProperty(forwarder, 'fixed', { value: 1, writable: true, configurable: false });
        forwarder.fixed = 2;
        replace(() => 2);
        expect([forwarder.loose, forwarder.fixed]).toEqual([undefined, 2]);
    });

    it('is the receiver of no static, but a subclass of it is', () => {
        class Real {
            static get self() {
                return this;
            }
            static #count = 1;
            static count() {
                return this.#count;
            }
        }
        const { forwarder } = forwarderOf(Real);
        class Child extends forwarder {}
        expect([forwarder.self === Real, (Child as any).self === Child]).toEqual([true, true]);
        expect(forwarder.count).toBe(forwarder.count);
    });

    it('shows the class itself as new.target', () => {
        class Real {
            target: unknown;
            constructor() {
                this.target = new.target;
            }
        }
        expect(new (forwarderOf(Real).forwarder)().target === Real).toBe(true);
    });

    it("still knows the real class's instances, where the fake is no class or no function", () => {
        class Real {}
        const { forwarder, replace } = forwarderOf(Real);
        for (const fake of [() => 1, undefined]) {
            replace(fake);
            expect([new Real() instanceof forwarder, {} instanceof forwarder]).toEqual([true, false]);
        }
    });

    it('keeps its prototype once it is frozen', () => {
        class Real {}
        expect((Object.freeze(forwarderOf(Real).forwarder) as any).prototype).toBe(Real.prototype);
    });

    it('has a promisified form that follows the fake, only where the real function has one', async () => {
        const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');
        expect(forwarderOf(() => 1).forwarder[PROMISIFY]).toBeUndefined();
        const { forwarder, replace } = forwarderOf(
            Object.assign(() => 1, { [PROMISIFY]: async (text: string) => `real ${text}` }),
        );
        const promisified = forwarder[PROMISIFY];
        expect(await promisified('a')).toBe('real a');
        replace((text: string, done: any) => done(null, `fake ${text}`));
        expect(await promisified('b')).toBe('fake b');
    });
});
