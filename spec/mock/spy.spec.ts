import { getCalls, isMock, Mock, restoreAll, swap, when } from 'mockswap';
import { misuseOf } from '../verify/thrown';

function makeClasses() {
    class Base {
        static connect() {
            return 'real connect';
        }
        ping() {
            return 'real ping';
        }
    }
    class Counter extends Base {
        #count = 0;
        step = 1;
        get count() {
            return this.#count;
        }
        set count(count) {
            this.#count = count;
        }
        next() {
            return (this.count += this.step);
        }
    }
    return { Base, Counter };
}

describe('Mock.spy on an object', () => {
    it('records in place, and calls through until stubbed', () => {
        const counter = new (makeClasses().Counter)();
        const spy = Mock.spy(counter);
        expect([spy.mock === counter, counter.next()]).toEqual([true, 1]);
        expect(spy.withSetter('count')).wasCalledOnceWith(1);
        when(counter.next).isCalled.once.thenReturn(9);
        expect([counter.next(), counter.next()]).toEqual([9, 2]);
        expect(counter.next).wasCalled(3);
    });

    it('shows no new keys, and leaves no own property for an inherited method', () => {
        const counter = new (makeClasses().Counter)();
        const before = Object.getOwnPropertyDescriptors(counter);
        {
            using _ = Mock.spy(counter);
            expect(Object.keys(counter)).toEqual(['step']);
        }
        expect(Object.getOwnPropertyDescriptors(counter)).toEqual(before);
    });

    it('keeps its calls after restore, and calls through again after reset', () => {
        const clock = { hour: () => 9 };
        const spy = Mock.spy(clock);
        spy.setupFunction('hour', () => 1);
        spy.reset();
        expect(clock.hour()).toBe(9);
        spy.restore();
        spy.restore();
        clock.hour();
        expect(spy.withFunction('hour')).wasCalledOnce();
    });

    it('takes overrides and setupProperty, and undoes them with restoreAll', () => {
        const clock = { zone: 'UTC', offset: 0, hour: () => 9 };
        Mock.spy(clock, { overrides: { zone: 'CET', hour: () => 10 } }).setupProperty('offset', 1);
        expect([clock.zone, clock.offset, clock.hour()]).toEqual(['CET', 1, 10]);
        restoreAll();
        expect([clock.zone, clock.offset, clock.hour()]).toEqual(['UTC', 0, 9]);
    });

    it('goes into nested objects with deep, and restores them all', () => {
        const client = { users: { find: () => 1, client: {} }, cache: new Map() };
        client.users.client = client;
        const spy = Mock.spy(client, { deep: true });
        expect([isMock(client.users.find), isMock(client.cache.get)]).toEqual([true, false]);
        spy.restore();
        expect(isMock(client.users.find)).toBe(false);
    });

    it('keeps new, instanceof and the statics of a class that it holds', () => {
        const { Counter } = makeClasses();
        const module = { Counter };
        Mock.spy(module);
        const counter = new module.Counter();
        expect([counter.next(), counter instanceof Counter, module.Counter.connect()]).toEqual([
            1,
            true,
            'real connect',
        ]);
        expect(module.Counter).wasCalledOnce();
    });

    it('calls through to whatever lies beneath it now', () => {
        const clock = { hour: () => 9 };
        const swapped = swap(clock, { hour: () => 1 });
        Mock.spy(clock);
        expect(clock.hour()).toBe(1);
        swapped.restore();
        expect(clock.hour()).toBe(9);
        expect(clock.hour).wasCalled(2);
    });

    it('restores nothing once it has been replaced', () => {
        const real = () => 'real';
        const timers = { setTimeout: () => 'fake' };
        const spy = Mock.spy(timers);
        timers.setTimeout = real;
        spy.restore();
        expect(timers.setTimeout).toBe(real);
    });

    it('can watch a built-in that mockswap itself uses', () => {
        const map = new Map([[1, 2]]);
        const spy = Mock.spy(Map, { only: ['get'] });
        const { get } = map;
        const found = map.get(1);
        spy.restore();
        expect([found, getCalls(get).map(call => call.args)]).toEqual([2, [[1]]]);
    });

    it('is named after the object, where that has a name', () => {
        expect(String(Mock.spy(Math, { only: ['random'] }).mock.random)).toBe('[Mock function Math.random]');
    });
});

describe('Mock.spy on a class', () => {
    it('records every instance, old and new, and the statics', () => {
        const { Base, Counter } = makeClasses();
        const old = new Counter();
        const spy = Mock.spy(Counter);
        expect([spy.mock === Counter.prototype, old.next(), new Counter().next(), Counter.connect()]).toEqual([
            true,
            1,
            1,
            'real connect',
        ]);
        expect(getCalls(spy.mock.next).map(call => call.thisValue === old)).toEqual([true, false]);
        expect(spy.withStaticFunction('connect')).wasCalledOnce();
        expect([isMock(Base.connect), isMock(Base.prototype.ping)]).toEqual([false, false]);
    });

    it('takes only, statics and inherited', () => {
        const membersWith = (options: object) => Mock.spy(makeClasses().Counter, options).members;
        expect([{ only: ['n*'] }, { statics: false }, { inherited: false }].map(membersWith)).toEqual([
            ['next'],
            ['next', 'ping', 'count'],
            ['next', 'count'],
        ]);
    });

    it('cannot see new, and points to swap', () => {
        const { Counter } = makeClasses();
        const spy = Mock.spy(Counter);
        for (const attempt of [
            () => spy.withConstructor(),
            () => spy.instances,
            () => Mock.spy(Counter, { perInstance: true }),
        ]) {
            expect(misuseOf(attempt)).toContain('Replace the class instead: swap(module, {');
        }
    });
});

describe('Mock.spy, misused', () => {
    it('refuses a frozen object, a lone function and callThrough: false', () => {
        expect(misuseOf(() => Mock.spy(Object.freeze({ find() {} })))).toContain('the object is frozen.\nUse Mock.of(');
        expect(misuseOf(() => Mock.spy(() => 1))).toContain('needs the module or the object that holds [Function]');
        expect(misuseOf(() => Mock.spy({ find() {} }, { callThrough: false }))).toContain('use Mock.of');
    });

    it('changes nothing when it fails', () => {
        const client = { find() {}, inner: Object.freeze({ find() {} }) };
        expect(misuseOf(() => Mock.spy(client, { deep: true }))).toContain('frozen');
        expect(misuseOf(() => Mock.spy(client, { only: ['find', 'fnd'] }))).toContain("Did you mean 'find'?");
        expect([isMock(client.find), isMock(client)]).toEqual([false, false]);
    });
});
