import {
    isParameterMatcher,
    Mock,
    registerMock,
    replacePropertiesBeforeEach,
    setupFunction,
    setupProperty,
    swap,
    toBe,
    toEqual,
    verifyThat,
} from 'mockswap';
import { failureOf, misuseOf, passes, thrownBy } from '../verify/thrown';
import { warningOf } from '../warning-of';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const withSend = (): any => Mock.create<any>().setup(setupFunction('send'));

describe('a lookup', () => {
    it('has its members, and what any object has', () => {
        const { functionCallLookup: lookup } = withSend();
        expect(['send', 'toString', 'other'].map(name => name in lookup)).toEqual([true, true, false]);
        expect(Object.getOwnPropertyDescriptor(lookup, 'send')!.writable).toBe(true);
        expect(lookup[INSPECT]()).toEqual({ send: [] });
    });

    it('ignores a write for a member that is not set up, or of the list that it has', () => {
        const handle = withSend();
        const { results } = handle.mock.send.mock;
        const { send } = handle.functionCallLookup;
        Object.assign(handle.functionCallLookup, { other: [], send });
        handle.functionReplacementLookup.function.other = () => 1;
        expect([Object.keys(handle.functionCallLookup), handle.mock.send.mock.results === results]).toEqual([
            ['send'],
            true,
        ]);
    });

    it('forgets the calls where it is given no list, or is itself unset', () => {
        const handle = withSend();
        for (const forget of [
            () => (handle.functionCallLookup.send = 7),
            () => (handle.functionCallLookup = undefined),
        ]) {
            handle.mock.send();
            forget();
            expect(handle.functionCallLookup.send).toEqual([]);
        }
    });

    it('is an ordinary property of the handle', () => {
        for (const name of ['functionCallLookup', 'functionReplacementLookup']) {
            const { enumerable, configurable } = Object.getOwnPropertyDescriptor(withSend(), name)!;
            expect([enumerable, configurable]).toEqual([true, true]);
        }
    });
});

describe("a handle's set-up", () => {
    it('takes a number as the name of its text', () => {
        const handle = withSend();
        handle.setupFunction(0);
        handle.mock[0]();
        verifyThat(handle.withFunction('0')).wasCalledOnce();
    });

    it('is how Mock.create made the member, and so outlasts a reset', () => {
        const handle = Mock.create<any>().setup(
            setupFunction('send', () => 9),
            setupProperty('host', 'here'),
        );
        handle.reset();
        expect([handle.mock.send(), handle.mock.host]).toEqual([9, 'here']);
    });

    it('names itself in a refusal, with an example', () => {
        const spy: any = Mock.spy(class {});
        expect(misuseOf(() => withSend().withFunction())).toContain("For example: withFunction('send')");
        expect(misuseOf(() => withSend().setup(7))).toMatch(/^setup needs a function/);
        expect(misuseOf(() => spy.setupConstructor())).toMatch(/^setupConstructor\(\) needs to see each `new`/);
        expect(misuseOf(() => spy.withConstructor())).toMatch(/^withConstructor\(\) needs/);
        expect(misuseOf(() => spy.instances)).toMatch(/^instances needs/);
    });
});

describe("a member's verifier", () => {
    const doubtOf = (handle: any) =>
        failureOf(() => verifyThat(handle.withFunction('send').withParameters(7)).wasNotCalled());

    it('takes its parameters once', () => {
        expect(misuseOf(() => withSend().withFunction('send').withParameters(1).withParameters(2))).toContain(
            'has its parameters already',
        );
    });

    it('names a constructor that was never set up', () => {
        expect(failureOf(() => verifyThat(withSend().withConstructor()).wasCalled())).toMatch(
            /^The constructor was never set up/,
        );
    });

    it('follows a recorded function that is assigned, unless all the calls came before it', () => {
        const handle = withSend();
        const count = () =>
            [0, 1, 2].find(times => passes(() => verifyThat(handle.withFunction('send')).wasCalled(times)));
        handle.mock.send();
        handle.mock.send();
        handle.mock.send = Mock.fn();
        const before = count();
        handle.mock.send();
        expect([before, count()]).toEqual([2, 1]);

        const idle = withSend();
        idle.mock.send = Mock.fn(undefined, { name: 'successor' });
        expect(failureOf(() => verifyThat(idle.withFunction('send')).wasCalled())).toContain('successor');
    });

    it('doubts any plain function that is assigned, except for a bound copy of its own', () => {
        const handle = withSend();
        handle.mock.send = handle.mock.send.bind(null);
        verifyThat(handle.withFunction('send')).wasNotCalled();
        for (const other of [function send() {}.bind(null), Mock.fn().bind(null)]) {
            handle.mock.send = other;
            expect(doubtOf(handle)).toContain("Use setupFunction('send', ...) instead, or assign a Mock.fn.");
        }
    });

    it('still says that a member was never set up, where a function was assigned', () => {
        const handle: any = Mock.create();
        handle.mock.send = () => {};
        expect(doubtOf(handle)).toContain('was never set up');
    });
});

describe("ts-mocking-bird's equality", () => {
    const isEqual = (actual: unknown, wanted: unknown) => toEqual(wanted).isExpectedValue(actual);

    it('sees nothing of private state, but tells two promises apart', () => {
        class Secret {
            #value;
            constructor(value: number) {
                this.#value = value;
            }
            read() {
                return this.#value;
            }
        }
        expect([isEqual(new Secret(1), new Secret(2)), isEqual(Promise.resolve(), Promise.resolve())]).toEqual([
            true,
            false,
        ]);
    });

    it("counts only an array's items, also after a hole", () => {
        const withHole = (name: string, last = 1) => Object.assign(new Array(2), { 1: last, name });
        expect([isEqual(withHole('a'), withHole('b')), isEqual(withHole('a'), withHole('a', 2))]).toEqual([
            true,
            false,
        ]);
    });

    it('takes a revoked proxy for different, and -0 for 0', () => {
        const { proxy, revoke } = Proxy.revocable({}, {});
        revoke();
        expect([isEqual(proxy, {}), toBe(0).isExpectedValue(-0)]).toEqual([false, true]);
    });

    it('has no matcher in a mock or in nothing', () => {
        const mock = Mock.auto<any>({ isExpectedValue: () => true, expectedDisplayValue: '' }).mock;
        expect([mock, null].map(isParameterMatcher)).toEqual([false, false]);
    });
});

describe('a wrong call of the old functions', () => {
    it('of registerMock is told both ways out', () => {
        expect(warningOf(() => registerMock({}, {}))).toContain(
            "Use swap(module, mocks), or proxy the module first: jest.mock('./clock', () => require('mockswap').proxyJestModule('./clock'))",
        );
    });

    it('of replacePropertiesBeforeEach is told which hooks it needs', () => {
        expect(misuseOf(() => replacePropertiesBeforeEach(() => [], { afterEach() {} } as any)).split('\n')).toEqual([
            "replacePropertiesBeforeEach needs the runner's beforeEach and afterEach, but the hooks that it was given lack one.",
            'Pass them as its last argument: replacePropertiesBeforeEach(..., { beforeEach, afterEach }). Inside a test, use swap(target, mocks).',
        ]);
        expect(misuseOf(() => replacePropertiesBeforeEach(7 as any))).toContain(
            'For example: replacePropertiesBeforeEach(() => [{ package',
        );
    });

    function hookFor(callback: () => any): () => void {
        let hook: any;
        replacePropertiesBeforeEach(callback, { beforeEach: given => void (hook = given), afterEach() {} });
        return hook;
    }

    it("in its callback keeps the user's own error as it is, and passes over an empty entry", () => {
        const error = Object.assign(new Error('mine'), { stack: 'its own' });
        expect(thrownBy(hookFor(Mock.fn().mockThrow(error))).stack).toBe('its own');
        expect(warningOf(hookFor(() => [undefined]))).toContain('This call is ignored.');
    });

    it('in its callback is still refused where errors have no frames', () => {
        const swapped = swap(Error, { stackTraceLimit: undefined } as any);
        const hook = hookFor(() => 7);
        swapped.restore();
        expect(misuseOf(hook)).toContain('needs a callback that returns a list');
    });
});
