import { explain, handleOf, isMock, Mock, swap, verifyNoOtherCalls, verifyThat, when } from 'mockswap';
import { failureOf, misuseOf, thrownBy } from '../verify/thrown';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');
const open = (value: unknown) => ({ value, writable: true, enumerable: true, configurable: true });

class Service {
    static open() {}
    run() {
        return 'real';
    }
}

describe('the names in a mock', () => {
    it('are those of its methods and its class', () => {
        const handle: any = Mock.auto(
            {
                get size() {
                    return 1;
                },
            },
            { name: 'users' },
        );
        const { get } = Object.getOwnPropertyDescriptor(handle.mock, 'size')!;
        expect([handle.mock.find.name, get!.name === 'size', handle.mockConstructor.name]).toEqual([
            'find',
            false,
            'users',
        ]);
        const { mockConstructor }: any = Mock.auto();
        expect([mockConstructor.name, mockConstructor.getMockName()]).toEqual(['MockConstructor', 'the mocked class']);
    });

    it('are what Node prints', () => {
        const handle: any = Mock.of(Service);
        expect([handle, handle.mock, handle.mockConstructor].map(value => value[INSPECT]())).toEqual([
            '[Handle of Service]',
            '[Mock Service]',
            '[Mock function Service]',
        ]);
    });

    it('are none for what has none', () => {
        const renamed = Object.defineProperty(() => {}, 'name', { value: 7 });
        for (const fn of [renamed, (() => () => {})()])
            expect((Mock.of(fn).mock as any).getMockName()).toBe('Mock.fn()');
        const module = { [Symbol.toStringTag]: 'Module', run() {} };
        expect((Mock.of(module).mock.run as any).getMockName()).toBe('run');
        expect(
            (
                Mock.of(Object.assign(Object.create(null), { [Symbol.toStringTag]: 'Tag', run() {} })).mock as any
            ).run.getMockName(),
        ).toBe('Tag.run');
    });

    it('say that a function is called', () => {
        expect(failureOf(() => verifyThat(Mock.of(function send() {}).mock).wasCalled())).toContain(
            'send to be called',
        );
    });
});

describe("a mock's class", () => {
    it('has the mock and its heirs as instances, but a subclass has not its own prototype', () => {
        const { mock, mockConstructor: Base }: any = Mock.auto();
        class Child extends Base {}
        expect([mock instanceof Base, Child.prototype instanceof Child, new Child() instanceof Child]).toEqual([
            true,
            false,
            true,
        ]);
    });

    it("gives the mock for a call with no new, and a subclass's own instance where that is compiled to ES5", () => {
        const { mock, mockConstructor: Base }: any = Mock.auto();
        const heir = Object.create(mock);
        expect([Base() === mock, Base.call({}) === mock, Base.call(heir) === heir]).toEqual([true, true, true]);
    });

    it('lists no instance for a new that threw', () => {
        const handle = Mock.of(Service);
        when(handle.mockConstructor as any).isCalled.thenThrow(new Error('No.'));
        thrownBy(() => new handle.mockConstructor());
        expect(handle.instances).toEqual([]);
    });

    it("keeps its own test for instances, whatever the real class's is", () => {
        class Anything {
            static [Symbol.hasInstance]() {
                return true;
            }
            static [Symbol.iterator]() {}
            static toString() {
                return 'real';
            }
        }
        const { mock, mockConstructor }: any = Mock.of(Anything);
        expect([{} instanceof mockConstructor, mock instanceof mockConstructor]).toEqual([false, true]);
        expect([isMock(mockConstructor[Symbol.iterator]), String(mockConstructor)]).toEqual([true, 'real']);
    });

    it('is not cleared with the mock whose field it is', () => {
        const [outer, inner] = [Mock.create<any>(), Mock.of(Service)];
        outer.mock.Service = inner.mockConstructor;
        new inner.mockConstructor();
        outer.clear();
        expect(inner.instances.length).toBe(1);
    });
});

describe('a field that is set up as a property', () => {
    it('is assigned as a field again after a reset, on the mock or on an heir', () => {
        const handle: any = Mock.of({ size: 1 });
        handle.setupProperty('size', 2);
        handle.reset();
        const heir = Object.create(handle.mock);
        heir.size = 3;
        handle.mock.size = 4;
        const { set } = Object.getOwnPropertyDescriptor(handle.mock, 'size')!;
        expect([Object.getOwnPropertyDescriptor(heir, 'size'), handle.mock.size]).toEqual([open(3), 4]);
        set!(5);
        expect(handle.mock.size).toBe(5);
    });

    it('takes no assignment where it was read-only', () => {
        const handle: any = Mock.create();
        Object.defineProperty(handle.mock, 'size', { value: 1, configurable: true });
        handle.defineProperty('size', () => 2);
        expect(handle.mock.size).toBe(2);
        const spied: any = Mock.of({});
        Object.defineProperty(spied.mock, 'size', { value: 1, configurable: true });
        spied.setupProperty('size', 2);
        spied.reset();
        spied.mock.size = 3;
        expect(spied.mock.size).toBe(1);
    });

    it('is refused on a frozen mock', () => {
        const handle: any = Mock.create({ name: 'users' });
        Object.freeze(handle.mock);
        expect(misuseOf(() => handle.setupProperty('size'))).toBe(
            "Can't set up users.size: the mock is frozen, or the language fixes that name.\nSet a member up before the code under test freezes the mock.",
        );
    });
});

describe('a mock as JSON', () => {
    it('has a toJSON of ours only for getters that are listed', () => {
        const hidden = new (class {
            get size() {
                return 1;
            }
        })();
        const mocks = [
            Mock.of({ run() {}, inner: {} }),
            Mock.of(hidden),
            Mock.of({
                get size() {
                    return 1;
                },
            }),
        ];
        expect(mocks.map(({ mock }) => 'toJSON' in mock)).toEqual([false, false, true]);
        const { mockConstructor, setupStaticProperty }: any = Mock.create();
        setupStaticProperty('size');
        expect('toJSON' in mockConstructor).toBe(false);
    });

    it('leaves out a getter that throws, and names a mock above it by its label', () => {
        const [outer, inner]: any[] = ['outer', 'inner'].map(name => Mock.create({ name }));
        outer.setupProperty('inner', inner.mock);
        outer.defineProperty('broken', () => JSON.parse('{'));
        inner.setupProperty('outer', outer.mock);
        expect(JSON.stringify(outer.mock)).toBe('{"inner":{"outer":"[Mock outer]"}}');
    });
});

describe('given members', () => {
    it('are listed fields, setters alone and async functions as they were given', () => {
        const set = Mock.fn();
        const handle: any = Mock.auto<any>(
            Object.defineProperty({ size: 1, async load() {} }, 'note', { set, enumerable: true }),
        );
        handle.mock.note = 2;
        handle.setupFunction('load');
        expect([Object.keys(handle.mock), set.mock.calls.length, handle.mock.load() instanceof Promise]).toEqual([
            ['size', 'load', 'note'],
            1,
            true,
        ]);
    });

    it('are a recorded function itself, unless that goes over a real method', () => {
        const run = Mock.fn(() => 'given');
        const [auto, of] = [Mock.auto<Service>({ run }), Mock.of(Service, { overrides: { run } })];
        expect([auto.mock.run === run, of.mock.run === run, auto.mock.run(), of.mock.run()]).toEqual([
            true,
            false,
            'given',
            'given',
        ]);
    });

    it('make up no getter', () => {
        const handle: any = Mock.auto();
        expect(failureOf(() => verifyThat(handle.withGetter('size')).wasCalled())).toContain('was never set up');
    });

    it('are for the mocked class alone, and its statics for no instance', () => {
        class Inner {
            run() {
                return 'inner';
            }
        }
        class Outer extends Service {
            static Inner = Inner;
        }
        const overrides: any = { run: () => 'given', open: () => 'static' };
        const { mockConstructor: Mocked }: any = Mock.of(Outer, { perInstance: true, overrides });
        class Child extends Mocked {
            run() {
                return 'child';
            }
        }
        expect([new Mocked.Inner().run(), new Mocked().open, new Child().run()]).toEqual([
            undefined,
            undefined,
            'child',
        ]);
    });
});

describe('the members that Mock.of leaves real', () => {
    class Counter {
        #count = 1;
        read() {
            return this.#count;
        }
        plain() {}
        mocked() {}
    }

    it('are inherited as they are, unless they need the real instance', () => {
        const { mock } = Mock.of(new Counter(), { only: ['mocked'] });
        expect([mock.read(), Object.getOwnPropertyNames(mock)]).toEqual([1, ['read', 'mocked']]);
        expect([new Counter().read.call(new Counter()), Reflect.deleteProperty(mock, 'read')]).toEqual([1, true]);
        expect(Object.getOwnPropertyNames(Mock.of(Counter, { only: ['mocked'] }).mock)).not.toContain('plain');
    });

    it('run on another instance where they are given one', () => {
        const { mock } = Mock.of(new Map([[1, 'mine']]), { only: ['set'] });
        expect([mock.get(1), mock.get.call(new Map([[1, 'other']]), 1)]).toEqual(['mine', 'other']);
    });

    it('run on the mock where the object is an ordinary one', () => {
        const { mock } = Mock.of({ has: Object.prototype.hasOwnProperty, run() {} }, { only: ['run'] });
        expect(Object.assign(mock, { added: 1 }).has('added')).toBe(true);
    });

    it('say what they lack on a mock of the class', () => {
        expect(misuseOf(() => Mock.of(Counter, { only: ['mocked'] }).mock.read())).toContain(
            'Mock an instance, Mock.of(new Service())',
        );
    });

    it('are its conversions only under callThrough, and its tag always', () => {
        class Tagged {
            toString() {
                return 'real';
            }
            get [Symbol.toStringTag]() {
                return 'Tag';
            }
        }
        expect([{}, { callThrough: true }].map(options => String(Mock.of(Tagged, options).mock))).toEqual([
            '[object Tag]',
            'real',
        ]);
    });
});

describe('Mock.of', () => {
    it("goes into a function's members only under deep", () => {
        const module = { run: Object.assign(() => 1, { inner: () => 2 }), plain() {} };
        const innerOf = (deep: boolean) => (Mock.of(module, { deep }).mock.run as any).inner;
        expect([innerOf(false), isMock(innerOf(true))]).toEqual([undefined, true]);
    });

    it('stands for its object, and an instance with a handle of its own for that instance', () => {
        const [ofObject, { mockConstructor }] = [Mock.of({ run() {} }), Mock.of(Service, { perInstance: true })];
        const instance = new mockConstructor();
        const target: any = {};
        swap(target, { object: ofObject, instance: handleOf(instance) });
        expect([target.object === ofObject.mock, target.instance === instance]).toEqual([true, true]);
    });

    it("leaves an instance's own mock out of the class's, without perInstance", () => {
        const [handle, other] = [Mock.of(Service), Mock.of(Service)];
        when(handle.mockConstructor as any).isCalled.thenBehaveLike(() => other.mock);
        new handle.mockConstructor().run();
        handle.clear();
        verifyThat(other.mock.run).wasCalledOnce();
    });

    it("with perInstance stubs and checks the class's own mock once that is in use", () => {
        const handle = Mock.of(Service, { perInstance: true });
        new handle.mockConstructor();
        when(handle.mock.run).isCalled.thenReturn('stubbed');
        expect(misuseOf(() => verifyThat(handle.mock.run).wasNotCalled())).toMatch(
            /^With perInstance, Service\.run of the class's handle sees no call/,
        );
        verifyThat(handle.mockConstructor.open).wasNotCalled();
        handle.mock.run();
        verifyThat(handle.mock.run).wasCalledOnce();
    });

    it('takes perInstance for an object with a class among other things, and shows how to use it', () => {
        Mock.of({ Service, size: 1 }, { perInstance: true });
        expect(misuseOf(() => Mock.of({}, { perInstance: true }))).toContain(
            'For example: Mock.of(Service, { perInstance: true })',
        );
    });

    it('refuses a list for only that has no strings', () => {
        expect(misuseOf(() => Mock.of(Service, { only: [1] as any }))).toContain('a list of names or globs');
    });

    it('records an arrow field that is set up, also where only leaves it out', () => {
        class Timer {
            tick = () => 'real';
            stop = () => 'real';
            run() {}
        }
        const handle = Mock.of(Timer, { callThrough: true, only: ['run'] });
        handle.setupFunction('tick', () => 'fake');
        const timer = new handle.mockConstructor();
        expect([timer.tick(), isMock(timer.stop)]).toEqual(['fake', false]);
        const all = Mock.of(Timer, { callThrough: true, inherited: false });
        expect(isMock(new all.mockConstructor().stop)).toBe(true);
        expect(misuseOf(() => all.mock.stop())).toContain('Call it on new handle.mockConstructor(), or stub it.');
    });
});

describe('the promisified form of a stand-in', () => {
    const exec = (): any =>
        Object.assign((_: string, done: any) => done(null, 'plain'), {
            [PROMISIFY]: async (text: string) => `custom ${text}`,
        });

    it("is the real one's until it is stubbed, and never bypasses a stub", async () => {
        const shell = { exec: exec() };
        Mock.spy(shell);
        const run = shell.exec[PROMISIFY];
        when(shell.exec).isCalled.once.thenBehaveLike((_: string, done: any) => done(null, 'stubbed'));
        expect([await run('a'), await run('b'), await run('c')]).toEqual(['stubbed', 'custom b', 'custom c']);
        shell.exec('d', (_: unknown, text: string) => expect(text).toBe('plain'));
        verifyThat(shell.exec).wasCalled(4);
    });

    it('runs nothing real on a mock that does not call through', async () => {
        const given = Mock.of({ exec: exec() }, { overrides: { exec: (_: string, done: any) => done(null, 'given') } });
        expect(await given.mock.exec[PROMISIFY]('a')).toBe('given');
        const waiting = Mock.of({ exec: exec() }).mock.exec[PROMISIFY]('a');
        expect(await Promise.race([waiting, Promise.resolve('waiting')])).toBe('waiting');
        expect(PROMISIFY in Mock.of({ run() {} }).mock.run).toBe(false);
    });
});

describe('a spy', () => {
    it("passes reads and writes of the function's own members on", () => {
        const real = Object.assign(() => 1, { unit: 'ms', mockClear: 'theirs', apply: 'theirs' });
        const holder: any = { real };
        Mock.spy(holder);
        holder.real.unit = 's';
        expect([real.unit, holder.real.apply, typeof holder.real.mockClear, delete holder.real.unit]).toEqual([
            's',
            'theirs',
            'function',
            true,
        ]);
    });

    it('adds no half to an accessor that does anything', () => {
        const written: unknown[] = [];
        const holder: any = Object.defineProperties(
            { size: 1 },
            {
                read: { get: () => 1, configurable: true },
                write: { set: value => written.push(value), configurable: true },
            },
        );
        const spy: any = Mock.spy(holder);
        for (const name of ['read', 'write']) spy.defineProperty(name);
        spy.reset();
        holder.read = holder.write = 2;
        expect([holder.read, holder.write, written]).toEqual([1, undefined, [2]]);
        expect(
            misuseOf(() => when(Object.getOwnPropertyDescriptor(holder, 'read')!.set!).isCalled.thenPreserve()),
        ).toContain('has none');
        expect(
            misuseOf(() => when(Object.getOwnPropertyDescriptor(holder, 'write')!.get!).isCalled.thenPreserve()),
        ).toContain('has none');
    });

    it('calls the real member through a function that was kept past it', () => {
        const holder = {
            run: () => 'real',
            get size() {
                return 1;
            },
        };
        const spy = Mock.spy(holder);
        const [{ run }, { get }] = [holder, Object.getOwnPropertyDescriptor(holder, 'size')!];
        spy.restore();
        expect([run(), get!()]).toEqual(['real', 1]);
    });

    it('keeps its place under a later swap, when its member is set up again', () => {
        const holder = { run: () => 'real' };
        const spy = Mock.spy(holder);
        const { run } = holder;
        swap(holder, { run: () => 'fake' });
        spy.setupFunction('run');
        expect(holder.run()).toBe('fake');
        verifyThat(spy.withFunction('run')).wasNotCalled();
        expect(run()).toBeUndefined();
    });

    it('adds a member to an instance, and takes one member off alone', () => {
        const holder: any = { run() {}, stop() {} };
        const spy: any = Mock.spy(holder);
        spy.setupFunction('added', () => 1);
        holder.run.mockRestore();
        expect([holder.added(), isMock(holder.run), isMock(holder.stop), isMock(holder)]).toEqual([
            1,
            false,
            true,
            true,
        ]);
    });

    it('under deep takes a nested object off alone, and goes round a cycle once', () => {
        const outer: any = { run() {}, inner: { run() {} } };
        outer.inner.outer = outer;
        const spy = Mock.spy(outer, { deep: true });
        handleOf(outer.inner).restore();
        expect([isMock(outer.inner.run), isMock(outer.run), isMock(outer)]).toEqual([false, true, true]);
        outer.run();
        expect(explain(spy)).toContain('1 call');
    });

    it('leaves the hooks by which the language tells and makes instances', () => {
        class List {
            static [Symbol.hasInstance]() {}
            static get [Symbol.species]() {
                return List;
            }
            static open() {}
        }
        expect(Mock.spy(List).members).toEqual(['open']);
    });

    it('takes a getter of a function for a getter', () => {
        const spy: any = Mock.spy({
            get Date() {
                return Date;
            },
        });
        spy.mock.Date;
        verifyThat(spy.withGetter('Date')).wasCalledOnce();
    });

    it('takes an object with no method, or a function with one', () => {
        verifyNoOtherCalls(Mock.spy({}), Mock.spy(Object.assign(() => {}, { run() {} })));
        expect(misuseOf(() => Mock.spy(() => {}))).toContain('For a recorded copy of a function, use Mock.fn(fn).');
    });

    it('names itself in a refusal', () => {
        expect(misuseOf(() => Mock.spy(Service, { only: ['missing'] }))).toContain('of Mock.spy selects nothing');
        expect(misuseOf(() => Mock.spy(Service, { perInstance: true }))).toMatch(/^The option perInstance needs/);
    });
});
