import { inspect, promisify } from 'node:util';
import { m, Mock, when } from 'mockswap';
import { matches } from '../verify/thrown';

describe("Node's printer", () => {
    it('shows a matcher, a recorded function and its .mock by what they hold', () => {
        const send = Mock.fn(undefined, { name: 'send' });
        send(7);
        expect(inspect([m.not(1), send])).toBe('[ m.not(1), [Mock function send] ]');
        expect(inspect(send.mock)).toContain("results: [ { type: 'return', value: undefined } ]");
    });
});

describe('util.promisify on a stand-in for a function with a promisify.custom', () => {
    it("settles as the stub's callback says", async () => {
        const exec = Object.assign((_command: string, _done: (error: unknown, out?: string) => void) => {}, {
            [promisify.custom]: async (_command: string) => 'real',
        });
        const shell = Mock.of({ exec }).mock;
        when(shell.exec)
            .isCalledWith('ls', m.anyFunction())
            .thenBehaveLike((_, done) => done(null, 'a.txt'));
        when(shell.exec)
            .isCalledWith('rm', m.anyFunction())
            .thenBehaveLike((_, done) => done('busy'));
        const run = promisify(shell.exec) as (command: string) => Promise<unknown>;
        expect(await Promise.allSettled([run('ls'), run('rm')])).toEqual([
            { status: 'fulfilled', value: 'a.txt' },
            { status: 'rejected', reason: 'busy' },
        ]);
    });
});

describe('shared memory', () => {
    it('compares by its bytes', () => {
        const holding = (byte: number) => new Uint8Array(new SharedArrayBuffer(1)).fill(byte).buffer;
        expect([matches(holding(1), holding(1)), matches(holding(1), holding(2))]).toEqual([true, false]);
    });
});
