import { Mock, setupFunction, setupProperty, verifyThat } from 'mockswap';
import { failureOf, misuseOf, passes } from '../verify/thrown';

const withSend = (): any => Mock.create<any>().setup(setupFunction('send'));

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
