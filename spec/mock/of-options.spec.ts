import { handleOf, isMock, Mock, swap, verifyThat, when } from 'mockswap';
import { misuseOf } from '../verify/thrown';

class Service {
    static open() {}
    run() {
        return 'real';
    }
}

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
