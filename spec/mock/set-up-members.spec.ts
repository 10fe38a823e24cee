import { handleOf, Mock, verifyInOrder, verifyNoOtherCalls, verifyThat, when } from 'mockswap';
import { Fake } from 'mockswap/fake';
import { failureOf } from '../chain/failure-of';
import { misuseOf } from '../misuse-of';

class Service {
    port = 1;
    onTick = () => 'real';
    send(_to?: string) {
        return 'real';
    }
}

describe("a constructor's field", () => {
    it("can't be set up on a spy of the class, which stays as it was", () => {
        const { send } = Service.prototype;
        expect(misuseOf(() => Mock.spy(Service, { overrides: { port: 9 } }))).toContain('Spy on an instance');
        expect(Service.prototype.send).toBe(send);
        const spy = Mock.spy(Service);
        expect(misuseOf(() => spy.setupFunction('onTick'))).toContain("Can't set up Service.onTick");
        expect(misuseOf(() => spy.setupProperty('port', 9))).toContain("Can't set up Service.port");
        expect(Object.getOwnPropertyNames(Service.prototype)).toEqual(['constructor', 'send']);
    });

    it('gives way to setupProperty under callThrough, until a reset', () => {
        const service = Mock.of(Service, { callThrough: true });
        service.setupProperty('port', 9);
        expect(new service.mockConstructor().port).toBe(9);
        verifyThat(service.withGetter('port')).wasCalledOnce();
        service.reset();
        const [first, second] = [new service.mockConstructor(), new service.mockConstructor()];
        first.port = 2;
        expect([first.port, second.port]).toEqual([2, 1]);
    });
});

describe('a plain field after setupProperty and a reset', () => {
    const KINDS: Record<string, () => any> = {
        auto: () => Mock.auto({ port: 1 }),
        overrides: () => Mock.of(Service, { overrides: { port: 1 } }),
        object: () => Mock.of({ port: 1 }),
        spy: () => Mock.spy(new Service()),
    };
    for (const [kind, make] of Object.entries(KINDS)) {
        it(`has its value, and reads back what is written (${kind})`, () => {
            const handle = make();
            handle.setupProperty('port', 5);
            handle.mock.port = 6;
            expect(handle.mock.port).toBe(5);
            handle.reset();
            expect(handle.mock.port).toBe(1);
            handle.mock.port++;
            handle.mock.port++;
            expect(handle.mock.port).toBe(3);
        });
    }
});

describe('a member that was assigned', () => {
    const KINDS: Record<string, () => any> = {
        auto: () => Mock.auto(),
        create: () => Mock.create(),
        of: () => Mock.of(Service),
        spy: () => Mock.spy(new Service()),
    };
    for (const [kind, make] of Object.entries(KINDS)) {
        it(`is followed by the handle if it is a recorded function (${kind})`, () => {
            const handle = make();
            handle.mock.send = Mock.fn();
            handle.mock.send('ada');
            expect(failureOf(() => verifyNoOtherCalls(handle)).join()).toContain('1 call');
            verifyThat(handle.withFunction('send')).wasCalledOnceWith('ada');
            handle.clear();
            verifyThat(handle.mock.send).wasNotCalled();
        });

        it(`fails a check that finds no call if it is another function (${kind})`, () => {
            const handle = make();
            const send = handle.setupFunction('send');
            handle.mock.send = () => 'other';
            handle.mock.send();
            expect(failureOf(() => verifyThat(send).wasNotCalled()).join()).toContain('was replaced by');
            expect(failureOf(() => verifyInOrder(send)).join()).toContain('was replaced by');
        });
    }

    it('still shows the calls from before, and those that are passed on', () => {
        const service = Mock.of(Service);
        const { send } = service.mock;
        send('ada');
        service.mock.send = Mock.fn();
        verifyThat(service.withFunction('send')).wasCalledOnceWith('ada');
        service.mock.send = to => send(to);
        service.mock.send('bob');
        verifyThat(service.withFunction('send')).wasCalled(2);
    });

    it('is not doubted where it is a bound copy or no function', () => {
        const service = Mock.of(Service);
        for (const value of [service.mock.send.bind(service.mock), undefined]) {
            service.mock.send = value as any;
            verifyThat(service.withFunction('send')).wasNotCalled();
        }
    });

    it('is no business of a spy that is off', () => {
        const service = new Service();
        const spy = Mock.spy(service);
        spy.restore();
        service.send = () => 'other';
        verifyThat(spy.withFunction('send')).wasNotCalled();
    });
});

describe("the handle of a class, asked about an instance's member", () => {
    it('points to the instances under perInstance, after a clear too', () => {
        const service = Mock.of(Service, { perInstance: true });
        const instance = new service.mockConstructor();
        service.clear();
        instance.send();
        expect(misuseOf(() => verifyThat(service.mock.send).wasNotCalled())).toContain('handleOf(instance)');
        expect(misuseOf(() => verifyThat(service.withFunction('send')).wasNotCalled())).toContain('instances[0]');
        verifyThat(service.withConstructor()).wasNotCalled();
    });

    it('points to an instance under @Fake', () => {
        @Fake()
        class Faked {
            static get size() {
                return 1;
            }
            send() {}
        }
        const handle: any = handleOf(Faked);
        expect(misuseOf(() => handle.setupFunction('send'))).toContain('Faked.send belongs to each instance');
        expect('send' in Faked).toBe(false);
        verifyThat(handle.withStaticGetter('size')).wasNotCalled();
    });
});

describe('a slip of the pen', () => {
    it('in a name that `only` leaves out is refused', () => {
        const real = { getName() {}, getSecret() {} };
        expect(misuseOf(() => Mock.of(real, { only: ['get*', '!getSecrt'] }))).toContain("names 'getSecrt'");
        expect(Mock.of(real, { only: ['get*', '!getSecret', '!set*'] }).members).toEqual(['getName']);
    });

    it('that leaves out isCalled gets the right spelling', () => {
        const stubbing: any = when(Mock.fn());
        expect(misuseOf(() => stubbing.thenReturn(1))).toContain('when(fn).isCalled.thenReturn');
        expect(misuseOf(() => stubbing.once)).toContain('when(fn).isCalled.once');
    });

    it('that names something near a recorded function is told what that is', () => {
        expect(misuseOf(() => when(Mock.fn().bind(null)))).toContain('a bound copy of a mock');
        expect(misuseOf(() => when(Mock.auto().mock.onModuleInit))).toContain('put it in the partial');
        const spy = Mock.spy(Service);
        expect(misuseOf(() => verifyThat(spy.mockConstructor))).toContain("can't see `new`");
        spy.restore();
        expect(misuseOf(() => verifyThat(spy.mock.send))).toContain('After restore(), ask the handle');
    });
});
