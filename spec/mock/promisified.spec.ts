import { Mock, verifyThat, when } from 'mockswap';

const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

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
