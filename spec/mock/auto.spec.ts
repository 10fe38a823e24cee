import { isMock, Mock, verifyThat, when } from 'mockswap';
import { failureOf, lines, misuseOf } from '../verify/thrown';

interface Mailer {
    host: string;
    port: number;
    send(to: string): boolean;
    address(): string;
    retry?(): void;
}

describe('Mock.auto', () => {
    it('makes each member when it is first touched, and keeps it', () => {
        const mailer = Mock.auto<Mailer>();
        expect(mailer.members).toEqual([]);
        expect(mailer.mock.send('ada')).toBeUndefined();
        verifyThat(mailer.mock.send).wasCalledOnceWith('ada');
        expect(mailer.members).toEqual(['send']);
    });

    it('can verify a member that was never touched', () => {
        expect(Mock.auto<Mailer>().withFunction('send')).wasNotCalled();
    });

    it('takes fields, accessors and methods from a partial, with the mock as this', () => {
        const mailer = Mock.auto<Mailer>({
            host: 'localhost',
            retry: undefined,
            get port() {
                return this.host.length;
            },
            set port(port) {
                this.host = 'x'.repeat(port);
            },
            address() {
                return `${this.host}:${this.port}`;
            },
        });
        const { address } = mailer.mock;
        expect([address(), mailer.mock.retry]).toEqual(['localhost:9', undefined]);
        mailer.mock.port = 2;
        expect(address()).toBe('xx:2');
        expect(address).wasCalled(2);
        expect(mailer.withGetter('port')).wasCalled(2);
        expect(mailer.withSetter('port')).wasCalledOnceWith(2);
    });

    it('leaves the partial untouched, and takes the methods that it inherits', () => {
        class Local {
            host = 'localhost';
            address() {
                return this.host;
            }
        }
        const partial = new Local();
        const { mock } = Mock.auto<Mailer>(partial);
        mock.host = 'remote';
        expect([mock.address(), partial.address(), isMock(partial.address)]).toEqual(['remote', 'localhost', false]);
    });

    it('keeps a recorded function, a mock or a class that the partial holds', () => {
        const given = { send: Mock.fn(), inner: Mock.auto().mock, Type: class {} };
        const { mock } = Mock.auto<typeof given>(given);
        expect([mock.send === given.send, mock.inner === given.inner, mock.Type === given.Type]).toEqual([
            true,
            true,
            true,
        ]);
    });

    it('goes back to the partial on reset, and keeps the stubs on clear', () => {
        const mailer = Mock.auto<Mailer>({ address: () => 'partial' });
        mailer.setupFunction('address', () => 'set up');
        mailer.mock.address();
        mailer.clear();
        expect(mailer.mock.address).wasNotCalled();
        expect(mailer.mock.address()).toBe('set up');
        mailer.reset();
        expect(mailer.mock.address).wasNotCalled();
        expect(mailer.mock.address()).toBe('partial');
    });

    it('still makes members once the code under test has frozen it', () => {
        const mailer = Mock.auto<Mailer>();
        Object.freeze(mailer.mock).send('ada');
        expect(mailer.mock.send).wasCalledOnce();
        expect(mailer.withFunction('send')).wasCalledOnce();
    });

    it('points to Mock.of for a class', () => {
        expect(misuseOf(() => Mock.auto(class {} as any))).toContain('or Mock.of(Mailer)');
    });
});

describe('a strict auto mock', () => {
    const advice = 'If the call is right, stub it: when(mock.member).isCalledWith(...args).thenReturn(value)';

    it('throws on a call that nothing stubbed, and shows the stubs', () => {
        const { mock } = Mock.auto<Mailer>({}, { strict: true, name: 'mailer' });
        expect(failureOf(() => mock.send('bob'))).toBe(
            lines("Unexpected call to a strict mock: mailer.send('bob')", 'It has no stubs.', advice),
        );
        when(mock.send).isCalledWith('ada').thenReturn(true);
        expect(failureOf(() => mock.send('bob'))).toBe(
            lines(
                "Unexpected call to a strict mock: mailer.send('bob')",
                'Its stubs are:',
                "  1. with ('ada'): returns true",
                advice,
            ),
        );
    });

    it('answers from a stub or the partial, and can be awaited', async () => {
        const { mock } = Mock.auto<Mailer>({ address: () => 'here' }, { strict: true });
        when(mock.send).isCalled.once.thenReturn(true);
        expect([(await mock).address(), mock.send('ada')]).toEqual(['here', true]);
        expect(failureOf(() => mock.send('ada'))).toContain('Unexpected call');
    });
});
