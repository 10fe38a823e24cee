import { explain, handleOf, isMock, Mock, swap, verifyNoOtherCalls, verifyThat, when } from 'mockswap';
import { misuseOf } from '../verify/thrown';

class Service {
    static open() {}
    run() {
        return 'real';
    }
}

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
